//! The factors of every number in a window, by a segmented sieve.
//!
//! Needs: `bounds`, `factorize`, `integer_root`, `linear_sieve`.

use super::bounds::inclusive_bounds;
use super::factorize::factorize;
use super::integer_root::isqrt;
use super::linear_sieve::LinearSieve;
use std::ops::RangeBounds;

const WINDOW_BLOCK: u64 = 1 << 15;
const LONGEST_SIEVE: u64 = 1 << 21;
/// A narrow window would not repay a longer sieve than this for each of its numbers.
const SIEVE_PER_NUMBER: u64 = 256;

/// Each number in `range` with its factors as [`factorize`] gives them, ascending and lazily.
/// Time: O(log log n) a number in a wide window below 2^42, and less than `factorize` above.
///
/// # Panics
/// If the range holds 0.
///
/// # Examples
/// ```
/// let all: Vec<_> = ntlib::factorize_in(8..=10).collect();
/// assert_eq!(all, [(8, vec![(2, 3)]), (9, vec![(3, 2)]), (10, vec![(2, 1), (5, 1)])]);
/// ```
#[doc(alias("range_factorization", "segmented_factorization", "kukan_soinsuu", "qujian_fenjie"))]
#[track_caller]
pub fn factorize_in(range: impl RangeBounds<u64>) -> impl Iterator<Item = (u64, Vec<(u64, u32)>)> {
    let (first, last) = inclusive_bounds(range);
    assert!(first != 0, "the range must not hold 0, which has no factorisation");
    let width = last.abs_diff(first).min(LONGEST_SIEVE);
    let limit = isqrt(last).min(SIEVE_PER_NUMBER * width).min(LONGEST_SIEVE);
    let sieve = LinearSieve::new(limit as usize);
    (first..=last).step_by(WINDOW_BLOCK as usize).flat_map(move |start| {
        let end = start + (last - start).min(WINDOW_BLOCK - 1);
        let finish = move |(n, primes): (u64, SievedPrimes)| (n, primes.factors_of(n, limit));
        (start..=end)
            .zip(sieved_block(start, (end - start) as usize + 1, sieve.primes()))
            .map(finish)
    })
}

/// A `u64` has at most 15 primes.
#[derive(Clone, Default)]
struct SievedPrimes {
    count: u32,
    primes: [u32; 15],
}

fn sieved_block(start: u64, length: usize, primes: &[u32]) -> Vec<SievedPrimes> {
    let mut block = vec![SievedPrimes::default(); length];
    for &p in primes {
        let first = p as usize - 1 - ((start - 1) % u64::from(p)) as usize;
        for found in block.iter_mut().skip(first).step_by(p as usize) {
            found.primes[found.count as usize] = p;
            found.count += 1;
        }
    }
    block
}

impl SievedPrimes {
    fn factors_of(&self, mut n: u64, limit: u64) -> Vec<(u64, u32)> {
        let mut factors = Vec::with_capacity(self.count as usize + 1);
        for p in self.primes[..self.count as usize].iter().map(|&p| u64::from(p)) {
            let mut exponent = 0;
            while n % p == 0 {
                n /= p;
                exponent += 1;
            }
            factors.push((p, exponent));
        }
        if n >= (limit + 1).pow(2) {
            factors.extend(factorize(n));
        } else if n > 1 {
            factors.push((n, 1));
        }
        factors
    }
}
