//! Sums that rest on the Möbius function: Mertens, totients and squarefree numbers.
//!
//! Needs: `integer_root`, `quotients`.

use super::integer_root::{iroot, isqrt};
use super::quotients::quotient_blocks;

/// μ(1) + … + μ(n), the Mertens function. Time: O(n^(2/3)) up to 10^12. Memory: under 100 MiB there.
///
/// # Panics
/// If `n` exceeds 2^50.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::mobius_sum(1_000_000), 212);
/// ```
#[doc(alias("mertens", "sum_of_mu", "mobiwusi_qianzhuihe"))]
#[track_caller]
pub fn mobius_sum(n: u64) -> i64 {
    mertens_of_quotients(n)(n)
}

/// φ(1) + … + φ(n). Time: O(n^(2/3)) up to 10^12. Memory: under 100 MiB there.
///
/// # Panics
/// If `n` exceeds 2^50.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::totient_sum(100), 3044);
/// ```
#[doc(alias("sum_of_phi", "phi_sum", "farey_length", "oula_qianzhuihe"))]
#[doc(alias("totient_prefix_sum", "count_coprime_pairs"))]
#[track_caller]
pub fn totient_sum(n: u64) -> u128 {
    let mertens = mertens_of_quotients(n);
    let terms = quotient_blocks(n).map(|(quotient, block)| {
        let triangle = i128::from(quotient) * i128::from(quotient + 1) / 2;
        triangle * i128::from(mertens(*block.end()) - mertens(*block.start() - 1))
    });
    terms.sum::<i128>() as u128
}

/// How many of 1..=n no square above 1 divides. Time and memory: O(n^(2/5)).
///
/// It sums μ(d)·⌊n/d²⌋, and groups the large d by their quotient (Pawlewicz).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::squarefree_count(10), 7);
/// ```
#[doc(alias("counting_squarefrees", "muheihou", "wupingfang_yinzi"))]
pub fn squarefree_count(n: u64) -> u64 {
    let groups = iroot(n, 5).max(1);
    let small = mertens_table(isqrt(n / groups) as usize);
    let mut count = 0;
    for (pair, d) in small.windows(2).zip(1u64..) {
        let mobius = pair[1] - pair[0];
        count += i128::from(mobius) * i128::from(n / (d * d));
    }
    // At i, the Mertens function of the square root of n / i.
    let mut large = vec![0; groups as usize];
    let last_small = i64::from(small[small.len() - 1]);
    for i in (1..groups).rev() {
        large[i as usize] = mertens_step(isqrt(n / i), &small, |d| large[(i * d * d) as usize]);
        count += i128::from(large[i as usize] - last_small);
    }
    count as u64
}

/// The Mertens function, for arguments of the form ⌊n/i⌋ and 0.
#[track_caller]
fn mertens_of_quotients(n: u64) -> impl Fn(u64) -> i64 {
    assert!(n <= 1 << 50, "n = {} is above the limit 2^50", n);
    const LONGEST_TABLE: u64 = 1 << 25;
    let balanced = iroot(n, 3).pow(2) / 2;
    let limit = balanced.max(isqrt(n)).clamp(1, LONGEST_TABLE);
    let small = mertens_table(limit as usize);
    let mut large = vec![0; (n / (limit + 1)) as usize + 1];
    for i in (1..large.len() as u64).rev() {
        large[i as usize] = mertens_step(n / i, &small, |d| large[(i * d) as usize]);
    }
    move |v| if v <= limit { small[v as usize].into() } else { large[(n / v) as usize] }
}

/// M(v) from M(v) + M(v/2) + … = 1, by the hyperbola method. `large(d)` is M(v/d) where that is beyond the table.
fn mertens_step(v: u64, small: &[i16], large: impl Fn(u64) -> i64) -> i64 {
    let root = isqrt(v);
    let mut sum = 1 + root as i64 * i64::from(small[root as usize]) - v as i64;
    for d in 2..=root {
        let quotient = v / d;
        let in_table = quotient < small.len() as u64;
        let at_quotient = if in_table { small[quotient as usize].into() } else { large(d) };
        let mobius = small[d as usize] - small[d as usize - 1];
        sum -= at_quotient + i64::from(mobius) * quotient as i64;
    }
    sum
}

/// M(0) to M(limit). It stays within 16 bits up to 7·10^9.
fn mertens_table(limit: usize) -> Vec<i16> {
    #[cfg(feature = "fast-sums")]
    return super::mertens_segments::mertens_by_segments(limit);
    #[cfg(not(feature = "fast-sums"))]
    mertens_by_divisors(limit)
}

/// The μ of a number's divisors add up to 0, unless it is 1. So each μ is taken from its multiples.
#[cfg(not(feature = "fast-sums"))]
fn mertens_by_divisors(limit: usize) -> Vec<i16> {
    let mut table = vec![0; limit + 1];
    for d in 1..=limit {
        let mobius = table[d] + i16::from(d == 1);
        if mobius != 0 {
            table.iter_mut().step_by(d).skip(2).for_each(|multiple| *multiple -= mobius);
        }
        table[d] = table[d - 1] + mobius;
    }
    table
}
