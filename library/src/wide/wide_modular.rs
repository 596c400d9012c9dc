//! Products and powers modulo any `u128`.
//!
//! Needs: `wide_redc`.

use super::wide_redc::{wide_power, wide_product, Redc128};

/// a·b mod m. Time: O(1).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::mul_mod_u128(1 << 127, 4, u128::MAX), 2);
/// ```
#[doc(alias = "modmul128")]
#[track_caller]
pub fn mul_mod_u128(a: u128, b: u128, m: u128) -> u128 {
    assert!(m != 0, "the modulus m must not be 0");
    let shift = m.leading_zeros();
    let (low, high) = wide_product((a % m) << shift, b % m);
    let rest = shifted_in(high, (low >> 64) as u64, m << shift);
    shifted_in(rest, low as u64, m << shift) >> shift
}

/// (rest·2^64 + word) mod m, where rest < m and m has its top bit set. The quotient of the top
/// words is then at most 2 too large (Knuth).
fn shifted_in(rest: u128, word: u64, m: u128) -> u128 {
    let guess = (rest / (m >> 64)).min(u64::MAX.into());
    let (product_low, product_high) = wide_product(guess, m);
    let (mut low, borrow) = (rest << 64 | u128::from(word)).overflowing_sub(product_low);
    // The difference is low - 2^128 * deficit.
    let mut deficit = product_high + u128::from(borrow) - (rest >> 64);
    while deficit != 0 {
        let (sum, carry) = low.overflowing_add(m);
        low = sum;
        deficit -= u128::from(carry);
    }
    low
}

/// a^e mod m, where 0^0 is 1. Time: O(log e).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// let p = (1 << 127) - 1;
/// assert_eq!(ntlib::pow_mod_u128(3, p - 1, p), 1);
/// ```
#[doc(alias = "modpow128")]
#[track_caller]
pub fn pow_mod_u128(a: u128, e: u128, m: u128) -> u128 {
    assert!(m != 0, "the modulus m must not be 0");
    let twos = m.trailing_zeros();
    let ring = Redc128::new(m >> twos);
    let odd_power = ring.mul(ring.pow(ring.encode(a), e), 1);
    if twos == 0 {
        return odd_power;
    }
    // Adds the multiple of the odd part that makes the low bits right too.
    let low_bits = wide_power(a, e, 1, u128::wrapping_mul);
    let multiple = low_bits.wrapping_sub(odd_power).wrapping_mul(ring.inverse) % (1 << twos);
    odd_power + ring.modulus * multiple
}
