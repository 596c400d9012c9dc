//! Integers modulo a number that is read at run time. Their operators are in `modint`.
//!
//! Needs: `dynamic_modulus`, `inverse`, `modular`.

use super::dynamic_modulus::{DynamicModulus, DYNAMIC_MODULUS};
use super::inverse::inv_mod;
use super::modular::{check_modulus, pow_mod};
use std::cell::Cell;

/// An integer modulo a `u64`, odd or even, that is set at run time. Time: O(1) for `+`, `-`, `*`.
///
/// It has the operators and conversions of `ModInt`. Each thread has its own modulus, and values
/// made before the modulus changed mean nothing after.
///
/// # Panics
/// If it is used before `set_modulus`. Division panics if the divisor has no inverse.
///
/// # Examples
/// ```
/// use ntlib::DynModInt;
/// DynModInt::set_modulus(1 << 63);
/// let x = DynModInt::new(-3) * 5;
/// assert_eq!(x.value(), DynModInt::modulus() - 15);
/// ```
#[doc(alias("dynamic_modint", "runtime_mod", "arbitrary_modint", "dmint", "barrett", "ninni_mod"))]
#[doc(alias = "dongtai_moshu")]
#[doc(alias("modulus_from_input", "variable_modulus"))]
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct DynModInt(pub(super) u64);

impl DynModInt {
    /// Sets the modulus for this thread.
    ///
    /// # Panics
    /// If `m` is 0.
    #[track_caller]
    pub fn set_modulus(m: u64) {
        check_modulus(m);
        DYNAMIC_MODULUS.with(|modulus| modulus.set(DynamicModulus::new(m)));
    }

    /// The modulus.
    #[inline]
    #[track_caller]
    pub fn modulus() -> u64 {
        Self::current_modulus().value
    }

    /// The residue, in `0..m`.
    #[inline]
    pub fn value(self) -> u64 {
        self.0
    }

    /// The power, where 0^0 is 1. Time: O(log e).
    #[must_use]
    #[track_caller]
    pub fn pow(self, e: u64) -> Self {
        Self(pow_mod(self.0, e, Self::modulus()))
    }

    /// The inverse, if there is one. Time: O(log m).
    #[track_caller]
    pub fn checked_inv(self) -> Option<Self> {
        inv_mod(self.0, Self::modulus()).map(Self)
    }

    #[inline]
    #[track_caller]
    fn current_modulus() -> DynamicModulus {
        let modulus = DYNAMIC_MODULUS.with(Cell::get);
        assert!(modulus.value != 0, "call DynModInt::set_modulus first, on this thread");
        modulus
    }

    #[inline]
    #[track_caller]
    pub(super) fn from_u64(value: u64) -> Self {
        let m = Self::modulus();
        Self(if value < m { value } else { value % m })
    }

    #[inline]
    #[track_caller]
    pub(super) fn plus(self, other: Self) -> Self {
        let m = Self::modulus();
        let sum_can_overflow = m > u64::MAX / 2;
        if sum_can_overflow {
            return self.minus(Self(m - other.0));
        }
        // The sign as a mask leaves compilers no test to turn into a branch.
        let excess = (self.0 + other.0).wrapping_sub(m) as i64;
        Self((excess + (m as i64 & excess >> 63)) as u64)
    }

    #[inline]
    #[track_caller]
    pub(super) fn minus(self, other: Self) -> Self {
        // Fetched either way, so that no branch is left to mispredict.
        let m = Self::modulus();
        let (difference, borrow) = self.0.overflowing_sub(other.0);
        Self(difference.wrapping_add(if borrow { m } else { 0 }))
    }

    #[inline]
    #[track_caller]
    pub(super) fn times(self, other: Self) -> Self {
        Self(Self::current_modulus().residue_product(self.0, other.0))
    }
}
