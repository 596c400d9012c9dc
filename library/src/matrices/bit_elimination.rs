//! Gaussian elimination modulo 2, on rows of words, 64 columns at a time.
//!
//! Needs: `bit_words`.

use super::bit_words::{add_words, set_bits, WORD_BITS};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Clearing {
    /// Enough for the rank.
    Below,
    /// A pivot is then the only 1 of its column.
    AboveAndBelow,
}

/// Moves the independent rows to the top, and returns each one's pivot. The other rows end up 0 in
/// the first `columns`, and the bits after those are only carried along.
pub(super) fn eliminate_bits(
    rows: &mut [u64],
    stride: usize,
    columns: usize,
    clearing: Clearing,
) -> Vec<usize> {
    let mut pivots = Vec::new();
    for start in (0..columns).step_by(WORD_BITS) {
        let word = start / WORD_BITS;
        let mask = u64::MAX >> (WORD_BITS - WORD_BITS.min(columns - start));
        let (above, rest) = rows.split_at_mut(pivots.len() * stride);
        let bits = gather_pivots(rest, stride, word, mask);
        if bits.is_empty() {
            continue;
        }
        let (block, below) = rest.split_at_mut(bits.len() * stride);
        let mut sources: [&[u64]; WORD_BITS] = [&[]; WORD_BITS];
        bits.iter().zip(block.chunks(stride)).for_each(|(&bit, row)| sources[bit] = row);
        let clear = |targets: &mut [u64]| {
            let selectors: Vec<u64> = targets.chunks(stride).map(|row| row[word]).collect();
            add_selected_rows(targets, stride, word..stride, &selectors, &sources);
        };
        clear(below);
        if clearing == Clearing::AboveAndBelow {
            clear(above);
        }
        pivots.extend(bits.iter().map(|bit| start + bit));
    }
    pivots
}

/// Moves to the top rows that span the `mask`ed bits of one word. Returns for each a bit that it
/// alone among them has.
fn gather_pivots(rows: &mut [u64], stride: usize, word: usize, mask: u64) -> Vec<usize> {
    let mut bits: Vec<usize> = Vec::new();
    for start in (0..rows.len()).step_by(stride) {
        if bits.len() == mask.count_ones() as usize {
            break;
        }
        let (block, rest) = rows.split_at_mut(bits.len() * stride);
        let place = start - block.len();
        let own = rest[place + word];
        let needed = || block.chunks(stride).zip(&bits).filter(|&(_, bit)| own >> bit & 1 == 1);
        let left = needed().fold(own, |left, (row, _)| left ^ row[word]) & mask;
        if left == 0 {
            continue;
        }
        (word..stride).for_each(|j| rest.swap(j, place + j));
        // Before `word`, all these rows are 0.
        let new = &mut rest[word..stride];
        needed().for_each(|(row, _)| add_words(new, &row[word..]));
        let bit = left.trailing_zeros() as usize;
        for row in block.chunks_mut(stride).filter(|row| row[word] >> bit & 1 == 1) {
            add_words(&mut row[word..], new);
        }
        bits.push(bit);
    }
    bits
}

/// Adds `sources[b]` to each row of `targets` whose selector has bit b, within `words`. An empty
/// source is all 0.
pub(super) fn add_selected_rows(
    targets: &mut [u64],
    stride: usize,
    words: Range<usize>,
    selectors: &[u64],
    sources: &[&[u64]; WORD_BITS],
) {
    #[cfg(feature = "fast-bits")]
    if selectors.len() >= super::four_russians::FEWEST_ROWS_FOR_TABLES {
        return super::four_russians::add_by_tables(targets, stride, words, selectors, sources);
    }
    for (row, &selector) in targets.chunks_exact_mut(stride).zip(selectors) {
        for source in set_bits(selector).filter_map(|bit| sources[bit].get(words.clone())) {
            add_words(&mut row[words.clone()], source);
        }
    }
}
