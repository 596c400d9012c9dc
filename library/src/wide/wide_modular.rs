//! Products and powers modulo any `u128`.
//!
//! Needs: `modular`, `power`, `redc`, `wide_redc`.

use super::power::binary_power;
use super::wide_redc::{wide_product, Redc128};

/// a·b mod m. Time: O(1).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::mul_mod_u128(1 << 127, 4, u128::MAX), 2);
/// ```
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
    let mut owed = product_high + u128::from(borrow) - (rest >> 64);
    while owed != 0 {
        let (sum, carry) = low.overflowing_add(m);
        (low, owed) = (sum, owed - u128::from(carry));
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
#[track_caller]
pub fn pow_mod_u128(a: u128, e: u128, m: u128) -> u128 {
    assert!(m != 0, "the modulus m must not be 0");
    let twos = m.trailing_zeros();
    let ring = Redc128::new(m >> twos);
    let odd_power = ring.mul(ring.pow(ring.encode(a), e), 1);
    if twos == 0 {
        return odd_power;
    }
    let raise = |x: u128, e: u64| binary_power(x, e, 1, |x, y| x.wrapping_mul(*y));
    let upper = raise(raise(raise(a, (e >> 64) as u64), 1 << 32), 1 << 32);
    let lift = upper.wrapping_mul(raise(a, e as u64)).wrapping_sub(odd_power);
    odd_power + ring.modulus * (lift.wrapping_mul(ring.inverse) & ((1 << twos) - 1))
}
