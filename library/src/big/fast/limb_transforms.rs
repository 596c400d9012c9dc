//! Products of long numbers with whole limbs as the coefficients, where the plain form halves them.
//!
//! That takes five primes in place of three, but transforms of half the length. The columns' sums
//! come in the mixed radix of Garner's method. The digits of one place, across all columns, are the
//! limbs of a number; so Horner's rule on those numbers does all the carrying.
//!
//! Needs: `limbs`, `mixed_radix`.

use super::limbs::{add_limbs, scale_limbs};
use super::mixed_radix::MixedRadix;

pub(super) fn product_in_mixed_radix(short: &[u64], long: &[u64]) -> Vec<u64> {
    let columns = MixedRadix::of_unsigned(short, long);
    let mut product = Vec::with_capacity(short.len() + long.len());
    for (digits, &radix) in columns.by_place.iter().zip(&columns.radixes).rev() {
        let limbs: Vec<u64> = digits.iter().map(|&digit| digit.into()).collect();
        scale_limbs(&mut product, radix.into());
        add_limbs(&mut product, &limbs);
    }
    product
}

/// Each column's sum must fit.
pub(super) fn columns_in_mixed_radix(a: &[u64], b: &[u64]) -> Vec<u128> {
    let columns = MixedRadix::of_unsigned(a, b);
    columns.map(|digits| {
        let places = digits.iter().zip(&columns.radixes).rev();
        places.fold(0, |high, (&digit, &radix)| high * u128::from(radix) + u128::from(digit))
    })
}
