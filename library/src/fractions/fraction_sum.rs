//! The sum of two fractions, which is found whenever it fits, however large the steps to it.
//!
//! Needs: `gcd`, `wide_gcd`, `wide_modular`, `wide_redc`.

use super::gcd::gcd;
use super::wide_gcd::gcd_u128;
use super::wide_modular::mul_mod_u128;
use super::wide_redc::{wide_inverse, wide_product};
use std::convert::TryFrom;

/// The gcd, in words where the parts fit them, or after one division where one does.
pub(super) fn common_factor(a: i128, b: i128) -> u128 {
    let (a, b) = (a.unsigned_abs(), b.unsigned_abs());
    let (small, large) = (a.min(b), a.max(b));
    match (u64::try_from(small), u64::try_from(large)) {
        (Ok(small), Ok(large)) => gcd(small, large).into(),
        (Ok(word @ 1..), _) => gcd(word, (large % small) as u64).into(),
        _ => gcd_u128(a, b),
    }
}

/// n / d for a positive d. A division of words takes a fraction of the time.
#[inline]
fn quick_quotient(n: i128, d: i128) -> i128 {
    match (i64::try_from(n), i64::try_from(d)) {
        (Ok(n), Ok(d)) => (n / d).into(),
        _ => n / d,
    }
}

/// a/b + c/d, all in lowest terms with positive denominators; `None` if that does not fit.
///
/// With g = gcd(b, d), the numerator a·(d/g) + c·(b/g) can share a factor only with g (Knuth).
pub(super) fn sum_in_lowest_terms(
    (a, b): (i128, i128),
    (c, d): (i128, i128),
) -> Option<(i128, i128)> {
    let g = common_factor(b, d) as i128;
    let terms = [(a, quick_quotient(d, g)), (c, quick_quotient(b, g))];
    let whole = terms.iter().try_fold(0, |sum, (x, y)| x.checked_mul(*y)?.checked_add(sum));
    let (numerator, common) = match whole {
        Some(whole) => {
            let common = common_factor(whole, g) as i128;
            (quick_quotient(whole, common), common)
        }
        None => cancel_past_overflow(terms, g)?,
    };
    Some((numerator, terms[1].1.checked_mul(quick_quotient(d, common))?))
}

/// For a sum of two products that needs 256 bits: the sum over its gcd with g, and that gcd.
#[cold]
fn cancel_past_overflow(terms: [(i128, i128); 2], g: i128) -> Option<(i128, i128)> {
    let residue =
        |(x, y): (i128, i128)| mul_mod_u128(x.rem_euclid(g) as u128, y as u128, g as u128);
    let common = gcd_u128(residue(terms[0]) + residue(terms[1]), g as u128);
    let [(first_low, first_high), (second_low, second_high)] = terms.map(signed_product);
    let (low, carry) = first_low.overflowing_add(second_low);
    let high = first_high.wrapping_add(second_high).wrapping_add(carry.into());
    // An exact division is a shift, and a product with the odd part's inverse modulo 2^128.
    let twos = common.trailing_zeros();
    let shifted = low >> twos | high.checked_shl(128 - twos).unwrap_or(0);
    let quotient = shifted.wrapping_mul(wide_inverse(common >> twos)) as i128;
    let fits = signed_product((quotient, common as i128)) == (low, high);
    fits.then_some((quotient, common as i128))
}

/// The low and the high half of x·y in two's complement, for a positive y.
fn signed_product((x, y): (i128, i128)) -> (u128, u128) {
    let (low, high) = wide_product(x as u128, y as u128);
    (low, if x < 0 { high.wrapping_sub(y as u128) } else { high })
}
