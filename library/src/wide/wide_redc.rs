//! Unchecked Montgomery arithmetic for an odd 128-bit modulus, with the radix 2^128.
//!
//! Needs: `redc`.

use super::redc::word_inverse;

pub(super) struct Redc128 {
    pub modulus: u128,
    /// Of the modulus, modulo 2^128.
    pub inverse: u128,
    pub one: u128,
}

/// The low and high halves of a·b.
#[inline(always)]
pub(super) fn wide_product(a: u128, b: u128) -> (u128, u128) {
    let halves = |x: u128| (x as u64 as u128, x >> 64);
    let ((a_low, a_high), (b_low, b_high)) = (halves(a), halves(b));
    let (lowest, carry) = halves(a_low * b_low);
    let (partial, first_carry) = halves(a_high * b_low + carry);
    let (second, second_carry) = halves(a_low * b_high + partial);
    (second << 64 | lowest, a_high * b_high + first_carry + second_carry)
}

/// The inverse of `odd` modulo 2^128.
#[inline]
pub(super) fn wide_inverse(odd: u128) -> u128 {
    let half = u128::from(word_inverse(odd as u64));
    half.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(half)))
}

impl Redc128 {
    pub fn new(modulus: u128) -> Self {
        Self { modulus, inverse: wide_inverse(modulus), one: modulus.wrapping_neg() % modulus }
    }

    /// Takes any `a`, reduced or not. Time: O(log a).
    pub fn encode(&self, a: u128) -> u128 {
        let mut encoded = 0;
        for bit in (0..128 - a.leading_zeros()).rev() {
            let digit = (a >> bit) & 1;
            encoded = self.add(self.add(encoded, encoded), self.one * digit);
        }
        encoded
    }

    #[inline(always)]
    pub fn add(&self, a: u128, b: u128) -> u128 {
        self.sub(a, self.modulus - b)
    }

    #[inline(always)]
    pub fn sub(&self, a: u128, b: u128) -> u128 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(if borrow { self.modulus } else { 0 })
    }

    /// One of the two must be reduced.
    #[inline(always)]
    pub fn mul(&self, a: u128, b: u128) -> u128 {
        let (low, high) = wide_product(a, b);
        self.sub(high, wide_product(low.wrapping_mul(self.inverse), self.modulus).1)
    }

    pub fn pow(&self, base: u128, exponent: u128) -> u128 {
        wide_power(base, exponent, self.one, |a, b| self.mul(a, b))
    }
}

/// `binary_power` for an exponent of 128 bits.
#[inline]
pub(super) fn wide_power(
    mut base: u128,
    mut exponent: u128,
    one: u128,
    multiply: impl Fn(u128, u128) -> u128,
) -> u128 {
    let mut power = one;
    while exponent != 0 {
        if exponent % 2 == 1 {
            power = multiply(power, base);
        }
        base = multiply(base, base);
        exponent /= 2;
    }
    power
}
