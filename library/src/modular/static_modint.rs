//! Integers modulo a constant of 32 bits. Their operators are in `modint`.
//!
//! Needs: `binary_power`, `inverse`.

use super::binary_power::binary_power;
use super::inverse::inv_mod_euclid;

/// An integer modulo any constant `M` from 1 to 2^32 − 1. Time: O(1) for `+`, `-` and `*`.
///
/// It converts from every integer type, and from references to them. The right side of an operator
/// may be any of those, and the left side a literal or an `i64`. It parses decimal text of any
/// length, and is ordered by its residue. `factorial`, `choose` and their kin are in the module
/// `counting`, which `bundler snippet ModInt::choose` includes.
///
/// # Panics
/// Division panics if the divisor has no inverse.
///
/// # Examples
/// ```
/// type Mint = ntlib::ModInt<13>;
/// const TWO: Mint = Mint::constant(2);
/// let x = Mint::from(-1) * 5 + TWO.pow(4);
/// assert_eq!((x.value(), Mint::modulus()), (11, 13));
/// assert_eq!(1 - x / 2, Mint::new(2));
/// assert_eq!(x.powi(-2) * x * x, Mint::new(1));
/// assert_eq!(Mint::new(13).checked_inv(), None);
/// ```
#[doc(alias("mint", "static_modint", "mod_integer", "zp", "qumo_lei"))]
#[doc(alias("modular_arithmetic", "modular_integer"))]
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct ModInt<const M: u32>(pub(super) u32);

/// Integers modulo 998244353.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::ModInt998244353::from(2).inv().value(), 499122177);
/// ```
#[doc(alias("mint998", "modint998"))]
pub type ModInt998244353 = ModInt<998_244_353>;

/// Integers modulo 10^9 + 7.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::ModInt1000000007::from(-1).value(), 1000000006);
/// ```
#[doc(alias("mint107", "1e9+7"))]
pub type ModInt1000000007 = ModInt<1_000_000_007>;

impl<const M: u32> ModInt<M> {
    const WIDE: u64 = if M == 0 { panic!("the modulus M must not be 0") } else { M as u64 };
    const SUM_CAN_OVERFLOW: bool = M > u32::MAX / 2;

    /// The residue of an integer, for a `const`.
    pub const fn constant(value: i64) -> Self {
        Self::from_u64(value.rem_euclid(Self::WIDE as i64) as u64)
    }

    /// The modulus.
    #[inline]
    pub fn modulus() -> u32 {
        M
    }

    /// The residue, in `0..M`.
    #[inline]
    pub fn value(self) -> u32 {
        #[cfg(feature = "fast-modular")]
        if M % 2 == 1 {
            return Self::unscaled(self.0.into());
        }
        self.0
    }

    /// The power, where 0^0 is 1. Time: O(log e).
    #[must_use]
    pub fn pow(self, e: u64) -> Self {
        binary_power(self, e, Self::from_u64(1), |x, y| x.times(*y))
    }

    /// The inverse, if there is one. Time: O(log M).
    #[inline]
    pub fn checked_inv(self) -> Option<Self> {
        inv_mod_euclid(self.value().into(), Self::WIDE).map(Self::from_u64)
    }

    /// What to store for a product of two stored values, or for a sum of such products.
    #[inline]
    pub(super) fn unscaled(word: u64) -> u32 {
        #[cfg(feature = "fast-modular")]
        if M % 2 == 1 {
            return super::stored_form::StoredForm::<M>::over_radix(word);
        }
        (word % Self::WIDE) as u32
    }

    #[inline]
    pub(super) const fn from_u64(value: u64) -> Self {
        #[cfg(feature = "fast-modular")]
        if M % 2 == 1 {
            return Self(super::stored_form::StoredForm::<M>::of_word(value));
        }
        Self((value % Self::WIDE) as u32)
    }

    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        if Self::SUM_CAN_OVERFLOW {
            return self.minus(Self(M - other.0));
        }
        let sum = self.0 + other.0;
        Self(if sum >= M { sum - M } else { sum })
    }

    /// A difference that wraps is greater than any residue, so the lesser of the two is right.
    /// Compilers make vector code of that, and not of a test.
    #[inline]
    pub(super) fn minus(self, other: Self) -> Self {
        let difference = self.0.wrapping_sub(other.0);
        let raised = difference.wrapping_add(M);
        if Self::SUM_CAN_OVERFLOW {
            return Self(if self.0 < other.0 { raised } else { difference });
        }
        Self(difference.min(raised))
    }

    #[inline]
    pub(super) fn times(self, other: Self) -> Self {
        Self(Self::unscaled(u64::from(self.0) * u64::from(other.0)))
    }
}
