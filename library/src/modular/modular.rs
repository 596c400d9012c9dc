//! Sums, products and powers modulo any `u64`.
//!
//! Needs: `redc`.

use super::redc::{high_word, reduced_product, word_inverse};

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
#[inline]
#[track_caller]
pub fn reduce_mod(a: impl Into<i128>, m: u64) -> u64 {
    check_modulus(m);
    a.into().rem_euclid(m as i128) as u64
}

/// a^e mod m, where 0^0 is 1. Time: O(log e).
///
/// The odd part of `m` takes Montgomery products, and its power of 2 wrapping ones.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::pow_mod(2, 10, 1000), 24);
/// ```
#[track_caller]
pub fn pow_mod(a: u64, e: u64, m: u64) -> u64 {
    check_modulus(m);
    let twos = m.trailing_zeros();
    let odd = m >> twos;
    let inverse = word_inverse(odd);
    let (base, one) = ((((a as u128) << 64) % odd as u128) as u64, odd.wrapping_neg() % odd);
    let odd_power = if odd >> 32 == 0 {
        // A product has no high word here, so negated forms need no subtraction.
        raise(odd - base, e, odd - one, |x, y| high_word((x * y).wrapping_mul(inverse), odd))
    } else {
        raise(base, e, one, |x, y| reduced_product(x, y, odd, inverse))
    };
    if twos == 0 {
        return odd_power;
    }
    let lift = raise(a, e, 1, u64::wrapping_mul).wrapping_sub(odd_power).wrapping_mul(inverse);
    odd_power + odd * (lift & ((1 << twos) - 1))
}

/// The plain value of a Montgomery form's power. Each base-4 digit value has its own product, so
/// that only the squarings wait for each other.
#[inline]
fn raise(mut base: u64, mut e: u64, one: u64, mul: impl Fn(u64, u64) -> u64) -> u64 {
    let mut by_digit = [one; 4];
    while e != 0 {
        let (square, digit) = (mul(base, base), (e % 4) as usize);
        by_digit[digit] = mul(by_digit[digit], base);
        (base, e) = (mul(square, square), e / 4);
    }
    let upper = mul(by_digit[2], by_digit[3]);
    mul(mul(mul(by_digit[1], by_digit[3]), 1), mul(upper, upper))
}
