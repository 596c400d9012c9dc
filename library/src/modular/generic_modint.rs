//! What the three kinds of modular integer have in common, as a trait. `modular_impls` gives it to them.
//!
//! Needs: no other module.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// `ModInt`, `ModInt64` or `DynModInt`, for code that takes any of them.
///
/// `T::from` takes every integer type. The right side of an operator may be a `T`, an `i32`, an `i64`,
/// a `u64` or a `usize`. Before a method, give a literal its type, as in `(x * 2i64).inv()`.
///
/// # Examples
/// ```
/// use ntlib::{DynModInt, ModInt, Modular};
/// fn harmonic<T: Modular>(n: usize) -> T {
///     (1..=n).map(|i| T::one() / i).sum()
/// }
/// DynModInt::set_modulus(7);
/// assert_eq!(harmonic::<DynModInt>(2).value(), 5);
/// assert_eq!(harmonic::<ModInt<5>>(2).value(), 4);
/// ```
#[doc(alias("modint_base", "generic_modint", "modint_trait"))]
pub trait Modular:
    Copy
    + Default
    + Ord
    + Hash
    + Debug
    + Display
    + FromIntegers
    + Neg<Output = Self>
    + Sum
    + Product
    + for<'a> Sum<&'a Self>
    + for<'a> Product<&'a Self>
    + Operators<Self>
    + for<'a> Operators<&'a Self>
    + Operators<i32>
    + Operators<i64>
    + Operators<u64>
    + Operators<usize>
    + 'static
{
    /// The modulus.
    #[track_caller]
    fn modulus() -> u64;

    /// The residue, which is below the modulus.
    fn value(self) -> u64;

    /// The power, where 0^0 is 1.
    #[must_use]
    fn pow(self, e: u64) -> Self;

    /// The inverse, if there is one.
    fn checked_inv(self) -> Option<Self>;

    /// The inverse.
    ///
    /// # Panics
    /// If there is none.
    #[must_use]
    #[track_caller]
    fn inv(self) -> Self {
        Self::one() / self
    }

    /// The residue of any integer.
    fn new(value: impl Into<Self>) -> Self {
        value.into()
    }

    /// 0.
    fn zero() -> Self {
        Self::default()
    }

    /// The residue of 1.
    fn one() -> Self {
        Self::from(1)
    }

    /// Whether the residue is 0.
    fn is_zero(self) -> bool {
        self == Self::zero()
    }

    #[doc(hidden)]
    fn is_modulus_prime() -> bool;

    /// The word that it stores: its residue, times a factor that depends only on the modulus.
    #[cfg(any(feature = "fast-convolution", feature = "fast-series"))]
    #[doc(hidden)]
    fn stored_word(self) -> u64;

    #[cfg(feature = "fast-convolution")]
    #[doc(hidden)]
    fn from_stored_word(word: u64) -> Self;

    /// From a sum of products of stored words.
    #[cfg(any(feature = "fast-convolution", feature = "fast-series"))]
    #[doc(hidden)]
    fn from_stored_products(sum: u64) -> Self {
        Self::from(sum)
    }
}

#[doc(hidden)]
pub trait FromIntegers:
    From<u8>
    + From<u16>
    + From<u32>
    + From<u64>
    + From<u128>
    + From<usize>
    + From<bool>
    + From<i8>
    + From<i16>
    + From<i32>
    + From<i64>
    + From<i128>
    + From<isize>
{
}

#[doc(hidden)]
pub trait Operators<Right>:
    Add<Right, Output = Self>
    + Sub<Right, Output = Self>
    + Mul<Right, Output = Self>
    + Div<Right, Output = Self>
    + AddAssign<Right>
    + SubAssign<Right>
    + MulAssign<Right>
    + DivAssign<Right>
{
}
