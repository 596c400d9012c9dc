//! Whole products of polynomials modulo one prime, in transforms no longer than they need be.
//!
//! A lopsided product is cut into blocks of the long factor, which share the short one's transform
//! (overlap and add). A product that is a little longer than a power of two is let wrap around: its
//! first few terms are found apart, and tell what has landed on them.
//!
//! Needs: `lanes`, `ntt`, `transform_primes`.

use super::lanes::LANES;
use super::ntt::{Ntt, SHORTEST_NTT};
use super::transform_primes::LONGEST_NTT;
use std::cell::Cell;

/// The transform size for a product of these lengths.
pub(super) fn block_size(short: usize, long: usize) -> usize {
    // Past this, longer blocks of the long factor save little.
    let worthwhile = 8 * short + 256;
    let size =
        (short + long - 1).min(worthwhile).clamp(SHORTEST_NTT, LONGEST_NTT).next_power_of_two();
    if size > SHORTEST_NTT && wrapped_terms(short, long, size / 2).is_some() {
        size / 2
    } else {
        size
    }
}

/// How many terms of a product wrap around in this size, if so few that they are best found apart.
fn wrapped_terms(short: usize, long: usize, size: usize) -> Option<usize> {
    let count = (short + long - 1).saturating_sub(size);
    (long <= size && count <= size / 4).then_some(count)
}

/// The coefficients of `factor` times the whole product modulo the transform's prime, and then
/// zeros up to a whole row. `word` gives a coefficient as a number below 8p.
pub(super) fn product_by_blocks<T>(
    ntt: &Ntt,
    (short, long): (&[T], &[T]),
    word: &impl Fn(&T) -> u32,
    factor: u32,
) -> Vec<u32> {
    // This buffer outlives the call, as fresh memory takes as long as the transform.
    thread_local!(static SPARE: Cell<Vec<u32>> = Cell::default());
    let mut of_piece = SPARE.with(Cell::take);
    let rows = (short.len() + long.len() - 2) / LANES + 1;
    let wrapped = wrapped_terms(short.len(), long.len(), ntt.size);
    let piece_length = if wrapped.is_some() { ntt.size } else { ntt.size / 2 };
    let (mut sums, mut words) = (Vec::new(), Vec::new());
    for (i, piece) in short.chunks(piece_length).enumerate() {
        ntt.transform(&mut of_piece, piece.iter().map(word));
        // No longer block fits beside the piece, unless it is meant to wrap around.
        let block_length = if wrapped.is_some() { long.len() } else { ntt.size + 1 - piece.len() };
        for (j, block) in long.chunks(block_length).enumerate() {
            ntt.transform(&mut words, block.iter().map(word));
            ntt.multiply(&mut words, &of_piece, factor);
            if sums.is_empty() {
                sums = std::mem::take(&mut words);
                sums.resize(rows * LANES, 0);
            } else {
                add_residues(&mut sums[i * piece_length + j * block_length..], &words, ntt.p);
            }
        }
    }
    SPARE.with(|spare| spare.set(of_piece));
    if let Some(count @ 1..) = wrapped {
        let smaller = Ntt::new(ntt.p, block_size(count, count)).expect("it has a longer one");
        let first = product_by_blocks(&smaller, (&short[..count], &long[..count]), word, factor);
        unwrap_terms(&mut sums, &first[..count], ntt);
    }
    sums
}

/// Moves what has wrapped around onto the `first` terms to its place at the end.
fn unwrap_terms(sums: &mut [u32], first: &[u32], ntt: &Ntt) {
    for (i, &term) in first.iter().enumerate() {
        let difference = sums[i].wrapping_sub(term);
        sums[ntt.size + i] = difference.min(difference.wrapping_add(ntt.p));
        sums[i] = term;
    }
}

fn add_residues(sums: &mut [u32], terms: &[u32], p: u32) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        let whole = *sum + term;
        *sum = whole.min(whole.wrapping_sub(p));
    }
}
