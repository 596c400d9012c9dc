//! The least common multiple of many numbers, where it is too large to hold.
//!
//! Needs: `factorize`, `modular`.

use super::factorize::factorize;
use super::modular::{check_modulus, mul_mod};
use std::collections::HashMap;

/// The least common multiple of the values, modulo `m`: 1 if there are none, and 0 if one is 0.
/// Time: one factorisation for each distinct value.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::lcm_mod(&[4, 6, 10], 7), 60 % 7);
/// ```
#[doc(alias("lcm_of_array_modulo", "permutation_order"))]
#[track_caller]
pub fn lcm_mod(values: &[u64], m: u64) -> u64 {
    check_modulus(m);
    if values.contains(&0) {
        return 0;
    }
    let mut values = values.to_vec();
    values.sort_unstable();
    values.dedup();
    let (mut exponents, mut lcm) = (HashMap::new(), 1 % m);
    for (prime, exponent) in values.into_iter().flat_map(factorize) {
        let known = exponents.entry(prime).or_insert(0);
        if exponent > *known {
            lcm = mul_mod(lcm, prime.pow(exponent - *known), m);
            *known = exponent;
        }
    }
    lcm
}
