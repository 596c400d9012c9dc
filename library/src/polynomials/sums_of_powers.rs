//! The sums of the powers of given values.
//!
//! Needs: `modint`, `polynomial`, `series`, `series_terms`.

use super::modint::ModInt;
use super::polynomial::poly_product;
use super::series::quotient;
use super::series_terms::check_terms;

/// With no more values, or no more terms, than these, taking each power is quicker.
const MOST_POWERS_ONE_BY_ONE: usize = 64;

/// For each k below `terms`, the sum of the k-th powers of the values, for any modulus.
/// Time: O(n log² n + terms · log terms).
///
/// The sums are the terms of Σ 1 / (1 − value·x). With p the product of those denominators, that is
/// (n·p − x·p') / p (Newton's identities).
///
/// # Panics
/// If `terms` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let values = [1, 2, 3].map(ModInt998244353::new);
/// assert_eq!(sums_of_powers(&values, 4), [3, 6, 14, 36].map(ModInt::new));
/// ```
#[doc(alias("newton_identities", "power_sums_of_values", "moments", "dengmihe"))]
#[track_caller]
pub fn sums_of_powers<const M: u32>(values: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    check_terms(terms);
    let mut sums = vec![ModInt::new(0); terms];
    if values.len().min(terms) <= MOST_POWERS_ONE_BY_ONE {
        let mut powers = vec![ModInt::<M>::new(1); values.len()];
        for sum in &mut sums {
            *sum = powers.iter().sum();
            powers.iter_mut().zip(values).for_each(|(power, value)| *power *= value);
        }
        return sums;
    }
    // A product of more values than there are terms would only add levels.
    for group in values.chunks(terms) {
        let factors: Vec<_> = group.iter().map(|value| [ModInt::new(1), -value]).collect();
        let p = poly_product(&factors);
        let numerator: Vec<_> = p.iter().enumerate().map(|(i, c)| c * (group.len() - i)).collect();
        sums.iter_mut().zip(quotient(&numerator, &p, terms)).for_each(|(sum, x)| *sum += x);
    }
    sums
}
