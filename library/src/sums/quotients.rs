//! The distinct values of ⌊n/i⌋.
//!
//! Needs: `integer_root`.

use super::integer_root::isqrt;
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
#[doc(alias("floor_division_blocks", "distinct_quotients", "harmonic_sum"))]
pub fn quotient_blocks(n: u64) -> impl Iterator<Item = (u64, RangeInclusive<u64>)> {
    // Up to the root, each i has a block of its own. From there on, each quotient has one.
    let root = isqrt(n);
    let last_alone = n / (root + 1);
    let alone = (1..last_alone + 1).map(move |i| (n / i, i..=i));
    let mut end = last_alone;
    let shared = (1..root + 1).rev().map(move |quotient| {
        let start = end + 1;
        end = n / quotient;
        (quotient, start..=end)
    });
    alone.chain(shared)
}
