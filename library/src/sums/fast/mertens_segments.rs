//! Tables the Mertens function by a segmented sieve, as Deléglise and Rivat do.
//!
//! Each segment fits the cache. Only the primes up to the square root sieve it: each number keeps the
//! signed product of those that divide it, and if that falls short of the number, one large prime is left.
//!
//! Needs: `integer_root`, `linear_sieve`.

use super::integer_root::isqrt;
use super::linear_sieve::LinearSieve;

/// As `mertens_table`.
pub(super) fn mertens_by_segments(limit: usize) -> Vec<i16> {
    const SEGMENT: usize = 1 << 14;
    let (mut table, mut sum) = (vec![0; limit + 1], 0);
    let primes = LinearSieve::new(isqrt(limit as u64) as usize).primes().to_vec();
    for (i, segment) in table[1..].chunks_mut(SEGMENT).enumerate() {
        let start = 1 + i * SEGMENT;
        let mut products = [1i32; SEGMENT];
        let first_multiple = |d: usize| d - 1 - (start - 1) % d;
        for p in primes.iter().map(|&p| p as usize) {
            for product in products.iter_mut().skip(first_multiple(p)).step_by(p) {
                *product *= -(p as i32);
            }
            for product in products.iter_mut().skip(first_multiple(p * p)).step_by(p * p) {
                *product = 0;
            }
        }
        for ((entry, product), n) in segment.iter_mut().zip(&products).zip(start as i32..) {
            let has_large_prime = product.abs() != n;
            let mobius = if has_large_prime { -product.signum() } else { product.signum() };
            sum += mobius as i16;
            *entry = sum;
        }
    }
    table
}
