//! The distinct values of ⌊n/i⌋.
//!
//! Needs: no other module.

use std::ops::RangeInclusive;

/// Each value of ⌊n/i⌋ for 1 ≤ i ≤ n, descending, with the block of i that give it.
/// Time: O(1) for each of at most 2√n blocks.
///
/// # Examples
/// ```
/// assert!(ntlib::quotient_blocks(7).eq([(7, 1..=1), (3, 2..=2), (2, 3..=3), (1, 4..=7)]));
/// ```
#[doc(alias("enumerate_quotients", "harmonic_lemma", "shou_rekkyo", "zhengchu_fenkuai"))]
#[doc(alias = "shulun_fenkuai")]
pub fn quotient_blocks(n: u64) -> impl Iterator<Item = (u64, RangeInclusive<u64>)> {
    let block_after =
        move |end: u64| (end < n).then(|| (n / (end + 1), end + 1..=n / (n / (end + 1))));
    std::iter::successors(block_after(0), move |(_, block)| block_after(*block.end()))
}
