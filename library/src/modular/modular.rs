//! Sums, products and powers modulo any `u64`.
//!
//! Needs: `binary_power`.

use super::binary_power::binary_power;
use std::convert::TryFrom;

#[inline]
#[track_caller]
pub(super) fn check_modulus(m: u64) {
    assert!(m != 0, "the modulus m must not be 0");
}

/// (a + b) mod m. Time: O(1).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::add_mod(u64::MAX, 7, 10), 2);
/// ```
#[doc(alias = "modadd")]
#[inline]
#[track_caller]
pub fn add_mod(a: u64, b: u64, m: u64) -> u64 {
    check_modulus(m);
    sub_mod(a, m - if b < m { b } else { b % m }, m)
}

/// (a − b) mod m, never negative. Time: O(1).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::sub_mod(30, 50, 71), 51);
/// ```
#[doc(alias = "modsub")]
#[inline]
#[track_caller]
pub fn sub_mod(a: u64, b: u64, m: u64) -> u64 {
    check_modulus(m);
    let (a, b) = if a < m && b <= m { (a, b) } else { (a % m, b % m) };
    a.wrapping_sub(b).wrapping_add(if a < b { m } else { 0 })
}

/// a·b mod m. Time: O(1).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::mul_mod(1 << 63, 4, u64::MAX), 2);
/// ```
#[doc(alias("modmul", "kuaisucheng", "guisucheng"))]
#[doc(alias("multiply_without_overflow"))]
#[inline]
#[track_caller]
pub fn mul_mod(a: u64, b: u64, m: u64) -> u64 {
    check_modulus(m);
    match a.checked_mul(b) {
        Some(product) => product % m,
        None => (a as u128 * b as u128 % m as u128) as u64,
    }
}

/// The residue of a signed `a`, in `0..m`. Time: O(1).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::reduce_mod(-3, 10), 7);
/// ```
#[doc(alias("safe_mod", "rem_euclid", "normalize"))]
#[doc(alias("negative_modulo"))]
#[inline]
#[track_caller]
pub fn reduce_mod(a: impl Into<i128>, m: u64) -> u64 {
    check_modulus(m);
    let a = a.into();
    // With a large multiple of m added, most numbers of either sign take one 64-bit division.
    // Its top bit is left clear as room for a, unless m itself has it.
    let multiple = m << m.leading_zeros().saturating_sub(1);
    match u64::try_from(a.wrapping_add(multiple.into())) {
        Ok(lifted) => lifted % m,
        Err(_) => a.rem_euclid(m.into()) as u64,
    }
}

/// a^e mod m, where 0^0 is 1. Time: O(log e).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::pow_mod(2, 10, 1000), 24);
/// ```
#[doc(alias("modpow", "binpow", "qpow", "fastpow", "modexp", "bigmod", "ruijou", "ksm"))]
#[doc(alias = "kuaisumi")]
#[doc(alias("fast_exponentiation", "modular_exponentiation", "binary_exponentiation"))]
#[inline]
#[track_caller]
pub fn pow_mod(a: u64, e: u64, m: u64) -> u64 {
    check_modulus(m);
    #[cfg(feature = "fast-modular")]
    if e >= super::montgomery_power::LEAST_MONTGOMERY_EXPONENT {
        return super::montgomery_power::montgomery_power(a, e, m);
    }
    binary_power(a % m, e, 1 % m, |&x, &y| mul_mod(x, y, m))
}
