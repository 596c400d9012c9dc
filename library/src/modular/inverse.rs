//! Modular inverses, one at a time and in bulk.
//!
//! Needs: `modular`.

use super::modular::{check_modulus, mul_mod, pow_mod};

/// The inverse of `a` modulo `m`, or `None` if they share a factor. Time: O(log m).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::inv_mod(9, 31), Some(7));
/// assert_eq!(ntlib::inv_mod(2, 6), None);
/// ```
#[doc(alias("modinv", "mod_inverse", "modular_inverse", "gyakugen", "niyuan"))]
#[doc(alias("modular_division", "multiplicative_inverse"))]
#[track_caller]
pub fn inv_mod(a: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    #[cfg(feature = "fast-modular")]
    return super::binary_inverse::inverse_by_shifts(a, m);
    #[cfg(not(feature = "fast-modular"))]
    inv_mod_euclid(a, m)
}

/// The inverse of `a` modulo `m` by Euclid's algorithm, or `None`. Time: O(log m).
///
/// The cofactors alternate in sign, so their sizes alone are kept and cannot overflow.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::inv_mod_euclid(3, 10), Some(7));
/// ```
#[doc(alias("modinv_extgcd", "exgcd_inverse"))]
#[inline]
#[track_caller]
pub fn inv_mod_euclid(a: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    let (mut u, mut v) = (m, a % m);
    let (mut u_factor, mut v_factor, mut negated) = (0, 1, false);
    while v > 1 {
        (u_factor, v_factor) = (v_factor, u_factor + u / v * v_factor);
        (u, v) = (v, u % v);
        negated = !negated;
    }
    match v {
        1 => Some(if negated { m - v_factor } else { v_factor }),
        _ => (m == 1).then_some(0),
    }
}

/// The inverse of `a` modulo a prime `p` as a^(p − 2), or `None` if p divides a. Time: O(log p).
///
/// # Panics
/// If `p` is below 2, or the power is no inverse because `p` is not prime.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::inv_mod_fermat(9, 31), Some(7));
/// ```
#[doc(alias("modinv_fermat", "fermats_little_theorem", "feima_xiaodingli"))]
#[track_caller]
pub fn inv_mod_fermat(a: u64, p: u64) -> Option<u64> {
    assert!(p >= 2, "p = {} must be prime", p);
    if a % p == 0 {
        return None;
    }
    let inverse = pow_mod(a, p - 2, p);
    assert!(mul_mod(a, inverse, p) == 1, "p = {} must be prime", p);
    Some(inverse)
}

/// The inverses of 1..=n modulo `m`, indexed by value; entry 0 is 0. Time: O(n).
///
/// # Panics
/// If `m` is 0 or shares a factor with one of 1..=n.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::inverses_up_to(4, 7), [0, 1, 4, 5, 2]);
/// ```
#[doc(alias("inverse_table", "linear_inverses", "gyakugen_rekkyo", "xianxing_niyuan"))]
#[doc(alias("inverses_of_1_to_n", "all_inverses"))]
#[inline]
#[track_caller]
pub fn inverses_up_to(n: usize, m: u64) -> Vec<u64> {
    check_modulus(m);
    assert!(n < usize::MAX / 16, "n = {} is too large for a table", n);
    let mut inverses = vec![0; n + 1];
    if m > 1 && n > 0 {
        inverses[1] = 1;
        for i in 2..=n as u64 {
            assert!(m % i != 0, "{} has no inverse modulo m = {}, and n = {}", i, m, n);
            inverses[i as usize] = mul_mod(m - m / i, inverses[(m % i) as usize], m);
        }
    }
    inverses
}

/// The inverses of all `values` modulo `m`, or `None` if one has none. Time: O(len + log m).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::inv_mod_all(&[3, 7, 9], 10), Some(vec![7, 3, 9]));
/// ```
#[doc(alias("batch_inverse", "offline_inverse", "lixian_niyuan"))]
#[track_caller]
pub fn inv_mod_all(values: &[u64], m: u64) -> Option<Vec<u64>> {
    check_modulus(m);
    let mut product = 1;
    let mut inverses = Vec::with_capacity(values.len());
    for &value in values {
        inverses.push(product);
        product = mul_mod(product, value, m);
    }
    let mut undo = inv_mod(product, m)?;
    for (slot, &value) in inverses.iter_mut().zip(values).rev() {
        *slot = mul_mod(*slot, undo, m);
        undo = mul_mod(undo, value, m);
    }
    Some(inverses)
}
