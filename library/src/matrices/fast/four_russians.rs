//! Adds combinations of 64 rows of bits to many others, by the method of the four Russians
//! (Arlazarov, Dinic, Kronrod and Faradzhev, 1970; as in Albrecht, Bard and Hart's M4RI).
//!
//! The sources are taken six at a time, and all 64 sums of each six are tabled. A target then adds
//! one entry of each table, where it would have added up to six rows. The tables hold a strip of
//! the columns at a time, so that they stay in the first cache.
//!
//! Needs: `bit_words`.

use super::bit_words::{add_words, WORD_BITS};
use std::ops::Range;

/// The words that are tabled at once: a cache line.
const STRIP_WORDS: usize = 8;
/// A table has the sums that this many bits of a selector can choose.
const TABLE_BITS: usize = 6;
const TABLES: usize = (WORD_BITS + TABLE_BITS - 1) / TABLE_BITS;
/// For fewer rows, building tables costs more than it saves.
pub(super) const FEWEST_ROWS_FOR_TABLES: usize = 64;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Strip([u64; STRIP_WORDS]);

/// As `add_selected_rows`.
pub(super) fn add_by_tables(
    targets: &mut [u64],
    stride: usize,
    words: Range<usize>,
    selectors: &[u64],
    sources: &[&[u64]; WORD_BITS],
) {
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
