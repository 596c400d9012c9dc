//! Counting multisets by their weight.
//!
//! Needs: `modint`, `prime_modulus`, `series`.

use super::modint::ModInt;
use super::prime_modulus::reciprocals;
use super::series::{check_integrable, series_exp};

/// The first `terms` coefficients of the product of (1 − x^i)^−a\[i\] over i ≥ 1. Term n counts the
/// multisets of weight n, where there are `a[i]` kinds of weight i. `a[0]` is not read.
/// Time: O(terms · log terms).
///
/// # Panics
/// If the modulus is not prime, or `terms` exceeds it or 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let partitions = euler_transform(&[ModInt998244353::new(1); 7], 7);
/// assert_eq!(partitions, [1, 1, 2, 3, 5, 7, 11].map(ModInt::new));
/// ```
#[doc(alias("multiset_construction", "mset", "polya_exponential", "unbounded_knapsack_count"))]
#[track_caller]
pub fn euler_transform<const M: u32>(a: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    check_integrable::<ModInt<M>>(&[], 0, terms);
    // The logarithm of 1 / (1 - x^i) is the sum of x^(ij) / j.
    let (inverses, mut log) = (reciprocals::<ModInt<M>>(terms), vec![ModInt::new(0); terms]);
    for (i, &kinds) in a.iter().enumerate().take(terms).skip(1) {
        log.iter_mut().step_by(i).zip(&inverses).for_each(|(x, &inverse)| *x += kinds * inverse);
    }
    series_exp(&log, terms)
}
