//! Integers modulo a constant of 64 bits. Their operators are in `modint`.
//!
//! Needs: `inverse`, `modular`.

use super::inverse::inv_mod;
use super::modular::pow_mod;

/// An integer modulo any constant `M` from 1 to 2^64 − 1. Time: O(1) for `+`, `-` and `*`.
///
/// It has the operators, conversions and methods of `ModInt`. Products are quickest modulo the prime
/// 2^61 − 1.
///
/// # Panics
/// Division panics if the divisor has no inverse.
///
/// # Examples
/// ```
/// type Hash = ntlib::ModInt64<{ (1 << 61) - 1 }>;
/// assert_eq!((Hash::new(2).pow(64) - 9).value(), Hash::modulus() - 1);
/// ```
#[doc(alias("modint61", "mint64", "mersenne_modint", "long_long_modint"))]
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct ModInt64<const M: u64>(pub(super) u64);

impl<const M: u64> ModInt64<M> {
    const NOT_ZERO: u64 = if M == 0 { panic!("the modulus M must not be 0") } else { M };

    /// The residue of an integer, for a `const`.
    pub const fn constant(value: i64) -> Self {
        Self((value as i128).rem_euclid(Self::NOT_ZERO as i128) as u64)
    }

    /// The modulus.
    #[inline]
    pub fn modulus() -> u64 {
        M
    }

    /// The residue, in `0..M`.
    #[inline]
    pub fn value(self) -> u64 {
        self.0
    }

    /// The power, where 0^0 is 1. Time: O(log e).
    #[must_use]
    pub fn pow(self, e: u64) -> Self {
        Self(pow_mod(self.0, e, M))
    }

    /// The inverse, if there is one. Time: O(log M).
    pub fn checked_inv(self) -> Option<Self> {
        inv_mod(self.0, M).map(Self)
    }

    #[inline]
    pub(super) fn from_u64(value: u64) -> Self {
        Self(value % Self::NOT_ZERO)
    }

    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        self.minus(Self(M - other.0))
    }

    #[inline]
    pub(super) fn minus(self, other: Self) -> Self {
        let (difference, borrow) = self.0.overflowing_sub(other.0);
        Self(difference.wrapping_add(if borrow { M } else { 0 }))
    }

    #[inline]
    pub(super) fn times(self, other: Self) -> Self {
        #[cfg(feature = "fast-modular")]
        return Self(super::reciprocal_product::product_modulo_constant::<M>(self.0, other.0));
        #[cfg(not(feature = "fast-modular"))]
        Self(super::modular::mul_mod(self.0, other.0, M))
    }
}
