//! Adds combinations of 64 rows of bits to many others, by the method of the four Russians.
//!
//! Needs: no other module.

use std::ops::Range;

pub(super) const WORD_BITS: usize = 64;

/// The words that are tabled at once: a cache line.
const STRIP_WORDS: usize = 8;
/// A table has the sums that this many bits of a selector can choose.
const TABLE_BITS: usize = 6;
const TABLES: usize = (WORD_BITS + TABLE_BITS - 1) / TABLE_BITS;
/// For fewer rows, building tables costs more than it saves.
const FEWEST_ROWS_FOR_TABLES: usize = 64;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Strip([u64; STRIP_WORDS]);

/// Adds `sources[b]` to each row of `targets` whose selector has bit b, within `words`. An empty
/// source is all 0.
pub(super) fn add_selected_rows(
    targets: &mut [u64],
    stride: usize,
    words: Range<usize>,
    selectors: &[u64],
    sources: &[&[u64]; WORD_BITS],
) {
    if selectors.len() < FEWEST_ROWS_FOR_TABLES {
        for (row, &selector) in targets.chunks_exact_mut(stride).zip(selectors) {
            for source in set_bits(selector).filter_map(|bit| sources[bit].get(words.clone())) {
                add_words(&mut row[words.clone()], source);
            }
        }
        return;
    }
    let mut tables = vec![[Strip::default(); 1 << TABLE_BITS]; TABLES];
    for start in words.clone().step_by(STRIP_WORDS) {
        let strip = start..words.end.min(start + STRIP_WORDS);
        for (table, sources) in tables.iter_mut().zip(sources.chunks(TABLE_BITS)) {
            tabulate_sums(table, sources, strip.clone());
        }
        for (row, selector) in targets.chunks_exact_mut(stride).zip(selectors) {
            let mut sum = [0; STRIP_WORDS];
            for (i, table) in tables[..TABLES].iter().enumerate() {
                add_words(
                    &mut sum,
                    &table[(selector >> (i * TABLE_BITS)) as usize % table.len()].0,
                );
            }
            // With a known length there is no loop, and the next rows are fetched meanwhile.
            match row[start..words.end].get_mut(..STRIP_WORDS) {
                Some(whole) => add_words(whole, &sum),
                None => add_words(&mut row[strip.clone()], &sum),
            }
        }
    }
}

fn tabulate_sums(table: &mut [Strip], sources: &[&[u64]], strip: Range<usize>) {
    for (bit, source) in sources.iter().enumerate() {
        let mut words = [0; STRIP_WORDS];
        add_words(&mut words, source.get(strip.clone()).unwrap_or_default());
        let (without, with) = table.split_at_mut(1 << bit);
        for (sum, earlier) in with.iter_mut().zip(without) {
            *sum = *earlier;
            add_words(&mut sum.0, &words);
        }
    }
}

#[inline(always)]
pub(super) fn add_words(target: &mut [u64], source: &[u64]) {
    for (x, y) in target.iter_mut().zip(source) {
        *x ^= y;
    }
}

/// Their places, ascending.
#[inline]
fn set_bits(word: u64) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}
