//! The levels of the number-theoretic transform, for an odd modulus p below 2^30.
//!
//! A polynomial modulo x^2k − w² *splits* into its remainders modulo x^k − w and x^k + w, which are
//! low + w·high and low − w·high. The top level is one block, modulo x^n − 1. Each level splits block
//! i, with root i, into blocks 2i and 2i + 1 of the next, until the blocks have eight words. So no
//! step mixes the lanes of a row. *Joining* undoes a split with the inverse root, and doubles the result.
//!
//! Two levels go in one pass over the words, which halves the loads and stores. Words are reduced
//! only as far as the next step needs (Harvey). Root 0 is 1 and takes no product, which spares as
//! much work as two levels; below, it is `None`.
//!
//! Needs: `lanes`.

use super::lanes::{Lanes, LANES};

/// The smallest block that a pass of two levels splits has 2^5 words.
const SMALLEST_BITS: u32 = 5;
/// So many words go through all their levels while they are in the first cache.
const CHUNK: usize = 2048;

/// A residue w with ⌊2^32·w / p⌋, which makes a product with it cheap (Shoup).
#[derive(Clone, Copy)]
pub(super) struct Multiplier {
    pub residue: u32,
    quotient: u32,
}

impl Multiplier {
    pub fn new(residue: u32, p: u32) -> Self {
        Self { residue, quotient: ((u64::from(residue) << 32) / u64::from(p)) as u32 }
    }

    /// Takes any words, and gives their products below 2p.
    #[inline(always)]
    pub fn scale<L: Lanes>(&self, x: L, p: L) -> L {
        let quotient = x.times_high(L::all(self.quotient));
        x.times(L::all(self.residue)).minus(quotient.times(p))
    }
}

/// Takes and gives words below 4p. With `is_lone_level_done`, it leaves out that one.
#[inline(always)]
pub(super) fn split_all_levels<L: Lanes>(
    words: &mut [u32],
    roots: &[Multiplier],
    p: L,
    is_lone_level_done: bool,
) {
    let (n, passes) = (words.len(), pass_count(words.len()));
    if has_lone_level(n) && !is_lone_level_done {
        for (low, high) in row_pairs(words) {
            let (sum, difference) = split_rows(L::load(low), L::load(high), None, p);
            sum.store(low);
            difference.store(high);
        }
    }
    for start in (0..n).step_by(CHUNK) {
        let end = n.min(start + CHUNK);
        for bits in (0..passes).rev().map(|pass| SMALLEST_BITS + 2 * pass) {
            // The blocks that start in this chunk: a large one is split before its first chunk.
            let round_up = (1 << bits) - 1;
            let (first, last) = ((start + round_up) >> bits, (end + round_up) >> bits);
            let blocks = words[first << bits..last << bits].chunks_exact_mut(1 << bits);
            for (block, index) in blocks.zip(first..) {
                if index == 0 {
                    split_twice(block, [None, None, Some(roots[1])], p);
                } else {
                    let (left, right) = (roots[2 * index], roots[2 * index + 1]);
                    split_twice(block, [Some(roots[index]), Some(left), Some(right)], p);
                }
            }
        }
    }
}

/// Takes words below 2p, and gives words below p. The result is `scale` times n / 8 times what was split.
#[inline(always)]
pub(super) fn join_all_levels<L: Lanes>(
    words: &mut [u32],
    roots: &[Multiplier],
    p: L,
    scale: Multiplier,
) {
    let (n, passes) = (words.len(), pass_count(words.len()));
    for start in (0..n).step_by(CHUNK) {
        let end = n.min(start + CHUNK);
        for bits in (0..passes).map(|pass| SMALLEST_BITS + 2 * pass) {
            // The blocks that end in this chunk: a large one is joined after its last chunk.
            let (first, last) = (start >> bits, end >> bits);
            let blocks = words[first << bits..last << bits].chunks_exact_mut(1 << bits);
            for (block, index) in blocks.zip(first..) {
                if index == 0 {
                    join_twice(block, [None, None, Some(roots[1])], p);
                } else {
                    let mirror = mirrored(index);
                    let (left, right) = (roots[2 * mirror + 1], roots[2 * mirror]);
                    join_twice(block, [Some(roots[mirror]), Some(left), Some(right)], p);
                }
            }
        }
    }
    if has_lone_level(n) {
        for (left, right) in row_pairs(words) {
            let (low, high) = join_rows(L::load(left), L::load(right), None, p);
            scale.scale(low, p).reduce_once(p).store(left);
            scale.scale(high, p).reduce_once(p).store(right);
        }
    } else {
        for row in words.chunks_exact_mut(LANES) {
            scale.scale(L::load(row), p).reduce_once(p).store(row);
        }
    }
}

/// Minus the inverse of a root is the root whose index has all but its top bit flipped.
#[inline(always)]
fn mirrored(index: usize) -> usize {
    index ^ (usize::MAX >> index.leading_zeros() >> 1)
}

fn pass_count(n: usize) -> u32 {
    (n / LANES).trailing_zeros() / 2
}

/// Of an odd number of levels, the top one has a pass to itself.
pub(super) fn has_lone_level(n: usize) -> bool {
    (n / LANES).trailing_zeros() % 2 == 1
}

#[inline(always)]
fn split_twice<L: Lanes>(block: &mut [u32], roots: [Option<Multiplier>; 3], p: L) {
    let [root, left_root, right_root] = roots;
    let (left, right) = block.split_at_mut(block.len() / 2);
    for ((first, second), (third, fourth)) in row_pairs(left).zip(row_pairs(right)) {
        let (a, c) = split_rows(L::load(first), L::load(third), root, p);
        let (b, d) = split_rows(L::load(second), L::load(fourth), root, p);
        let (a, b) = split_rows(a, b, left_root, p);
        let (c, d) = split_rows(c, d, right_root, p);
        a.store(first);
        b.store(second);
        c.store(third);
        d.store(fourth);
    }
}

#[inline(always)]
fn join_twice<L: Lanes>(block: &mut [u32], roots: [Option<Multiplier>; 3], p: L) {
    let [root, left_root, right_root] = roots;
    let (left, right) = block.split_at_mut(block.len() / 2);
    for ((first, second), (third, fourth)) in row_pairs(left).zip(row_pairs(right)) {
        let (a, b) = join_rows(L::load(first), L::load(second), left_root, p);
        let (c, d) = join_rows(L::load(third), L::load(fourth), right_root, p);
        let (a, c) = join_rows(a, c, root, p);
        let (b, d) = join_rows(b, d, root, p);
        a.store(first);
        b.store(second);
        c.store(third);
        d.store(fourth);
    }
}

#[inline(always)]
fn split_rows<L: Lanes>(low: L, high: L, root: Option<Multiplier>, p: L) -> (L, L) {
    let twice_p = p.plus(p);
    let low = low.reduce_once(twice_p);
    let high = match root {
        Some(root) => root.scale(high, p),
        None => high.reduce_once(twice_p),
    };
    (low.plus(high), low.plus(twice_p).minus(high))
}

#[inline(always)]
fn join_rows<L: Lanes>(left: L, right: L, mirrored_root: Option<Multiplier>, p: L) -> (L, L) {
    let twice_p = p.plus(p);
    let low = left.plus(right).reduce_once(twice_p);
    match mirrored_root {
        Some(root) => (low, root.scale(right.plus(twice_p).minus(left), p)),
        None => (low, left.plus(twice_p).minus(right).reduce_once(twice_p)),
    }
}

/// Each row of the first half, with its like in the second.
fn row_pairs(words: &mut [u32]) -> impl Iterator<Item = (&mut [u32], &mut [u32])> {
    let (left, right) = words.split_at_mut(words.len() / 2);
    left.chunks_exact_mut(LANES).zip(right.chunks_exact_mut(LANES))
}
