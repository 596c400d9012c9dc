//! Convolution of plain integers: modulo any `u64`, modulo 2^64, and exact.
//!
//! Needs: `divider`, `mixed_radix`, `modular`, `transform_primes`.

use super::divider::Divider;
use super::mixed_radix::{unsigned_bound, MixedRadix};
use super::modular::{check_modulus, mul_mod};
use super::transform_primes::repays_transforms;
use std::convert::TryFrom;

/// The transforms take as long for a term as so many schoolbook products whose sums fit a word.
const NARROW_PRODUCTS_PER_TERM: u64 = 24;
/// The same where the sums are wider.
const WIDE_PRODUCTS_PER_TERM: u64 = 10;

/// The product of two polynomials modulo any `m`; empty if either is. Time: O(n log n).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::convolve_mod(&[1, 2], &[3, 4], 7), [3, 3, 1]);
/// ```
#[doc(alias("mtt", "any_mod_fft", "arbitrary_mod_convolution", "ninni_mod_tatamikomi"))]
#[doc(alias("renyi_moshu_ntt", "convolution_raw"))]
#[track_caller]
pub fn convolve_mod(a: &[u64], b: &[u64], m: u64) -> Vec<u64> {
    check_modulus(m);
    #[cfg(feature = "fast-convolution")]
    if let Some(product) = super::own_transform::product_by_own_transform(a, b, m) {
        return product;
    }
    if !repays_transforms(a.len(), b.len(), NARROW_PRODUCTS_PER_TERM) {
        if unsigned_bound(a, b) < 1.8e19 {
            let by_m = Divider::new(m);
            return schoolbook_wrapping(a, b).into_iter().map(|sum| by_m.rem(sum)).collect();
        }
        if !repays_transforms(a.len(), b.len(), WIDE_PRODUCTS_PER_TERM) {
            return schoolbook_mod(a, b, m);
        }
    }
    let digits = MixedRadix::of_unsigned(a, b);
    let weights = digits.weights(|weight, radix| mul_mod(weight, radix, m));
    // Six digits times weights below 2^31 fit a word, so this needs no wide division.
    if m >> 31 == 0 {
        let by_m = Divider::new(m);
        return digits.weighted_sums(&weights).into_iter().map(|sum| by_m.rem(sum)).collect();
    }
    digits.map(|digits| {
        let terms = digits.iter().zip(&weights).map(|(&d, &w)| u128::from(d) * u128::from(w));
        (terms.sum::<u128>() % u128::from(m)) as u64
    })
}

/// The product of two polynomials modulo 2^64; empty if either is. Time: O(n log n).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::convolve_wrapping(&[1 << 63, 1], &[2, 3]), [0, (1 << 63) + 2, 3]);
/// ```
#[doc(alias("convolution_u64", "convolution_mod_2_64"))]
pub fn convolve_wrapping(a: &[u64], b: &[u64]) -> Vec<u64> {
    // Whole words take twice as many primes.
    if !repays_transforms(a.len(), b.len(), 2 * NARROW_PRODUCTS_PER_TERM) {
        return schoolbook_wrapping(a, b);
    }
    let digits = MixedRadix::of_unsigned(a, b);
    digits.weighted_sums(&digits.weights(u64::wrapping_mul))
}

/// The exact product of two polynomials; empty if either is. Time: O(n log n).
///
/// # Panics
/// If a coefficient of the product does not fit `i64`. Its terms and partial sums need not fit.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::convolve_i64(&[1, -2], &[3, 4]), [3, -2, -8]);
/// ```
#[doc(alias("convolution_i64", "convolution_ll", "exact_fft"))]
#[track_caller]
pub fn convolve_i64(a: &[i64], b: &[i64]) -> Vec<i64> {
    let largest = |f: &[i64]| f.iter().fold(0, |bits, x| bits | x.unsigned_abs()) as f64;
    let bound = largest(a) * largest(b) * a.len().min(b.len()) as f64;
    let is_short = |products_per_term| !repays_transforms(a.len(), b.len(), products_per_term);
    if bound < 9e18 && is_short(3 * NARROW_PRODUCTS_PER_TERM / 2) {
        return schoolbook(a, b, |sum, x, y| sum + x * y);
    }
    let product: Vec<Option<i64>> = if bound < 1e38 && is_short(2 * WIDE_PRODUCTS_PER_TERM) {
        let sums = schoolbook(a, b, |sum: i128, x, y| sum + i128::from(x) * i128::from(y));
        sums.into_iter().map(|sum| i64::try_from(sum).ok()).collect()
    } else {
        // With that much room, the top digit tells the sign.
        let digits = MixedRadix::new(a, b, 2.1 * bound, |by_p: Divider| {
            // Adding 2^63 makes x unsigned, and the residue of -2^63 takes that back.
            let offset = (by_p.divisor - by_p.rem(1 << 63)) as u32;
            move |&x: &i64| by_p.rough_div_rem((x as u64).wrapping_add(1 << 63)).1 as u32 + offset
        });
        digits.map(|coefficient| signed_value(coefficient, &digits.radixes))
    };
    let mut fitted = Vec::with_capacity(product.len());
    for (i, coefficient) in product.into_iter().enumerate() {
        match coefficient {
            Some(value) => fitted.push(value),
            None => panic!("coefficient {} of the product does not fit i64", i),
        }
    }
    fitted
}

/// The digits of a negative number are the complements of those of its bitwise complement.
fn signed_value(digits: &[u32], radixes: &[u32]) -> Option<i64> {
    let is_negative = digits[digits.len() - 1] > radixes[digits.len() - 1] / 2;
    let value = digits.iter().zip(radixes).try_rfold(0i64, |sum, (&d, &p)| {
        sum.checked_mul(p.into())?.checked_add(if is_negative { p - 1 - d } else { d }.into())
    })?;
    Some(if is_negative { !value } else { value })
}

fn schoolbook<T: Copy, Sum: Copy + Default>(
    a: &[T],
    b: &[T],
    add: impl Fn(Sum, T, T) -> Sum,
) -> Vec<Sum> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let mut sums = vec![Sum::default(); if short.is_empty() { 0 } else { a.len() + b.len() - 1 }];
    for (i, &x) in short.iter().enumerate() {
        sums[i..].iter_mut().zip(long).for_each(|(sum, &y)| *sum = add(*sum, x, y));
    }
    sums
}

fn schoolbook_wrapping(a: &[u64], b: &[u64]) -> Vec<u64> {
    schoolbook(a, b, |sum: u64, x, y| sum.wrapping_add(x.wrapping_mul(y)))
}

/// A sum of whole products could overflow, so their low and high words are added up apart.
fn schoolbook_mod(a: &[u64], b: &[u64], m: u64) -> Vec<u64> {
    let sums = schoolbook(a, b, |(low, high): (u128, u128), x, y| {
        let product = u128::from(x) * u128::from(y);
        (low + u128::from(product as u64), high + (product >> 64))
    });
    let m = u128::from(m);
    let residue =
        |(low, high): (u128, u128)| (((high + (low >> 64)) % m) << 64 | u128::from(low as u64)) % m;
    sums.into_iter().map(|sum| residue(sum) as u64).collect()
}
