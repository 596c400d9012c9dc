//! The three kinds of modular integer, with the operators and conversions that they have alike.
//!
//! Needs: `dynamic_modint`, `static_modint`, `wide_modint`.

pub use super::dynamic_modint::DynModInt;
pub use super::static_modint::{ModInt, ModInt1000000007, ModInt998244353};
pub use super::wide_modint::ModInt64;

use std::cmp::Ordering;
use std::convert::TryFrom;
use std::fmt;
use std::iter::{Product, Sum};
use std::num::ParseIntError;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

/// All that the three types have alike, but for the operators and the conversions from integers.
macro_rules! modular_integer {
    ($value:ty, $name:ty $(, const $M:ident: $word:ty)?) => {
        impl<$(const $M: $word)?> $name {
            /// The residue of any integer.
            #[doc(alias = "raw")]
            #[inline]
            #[track_caller]
            pub fn new(value: impl Into<Self>) -> Self {
                value.into()
            }

            /// 0.
            pub fn zero() -> Self {
                Self(0)
            }

            /// The residue of 1.
            pub fn one() -> Self {
                Self::from_u64(1)
            }

            /// The same as `value`.
            pub fn val(self) -> $value {
                self.value()
            }

            /// Whether the residue is 0.
            pub fn is_zero(self) -> bool {
                self.0 == 0
            }

            /// Whether the residue is that of 1.
            pub fn is_one(self) -> bool {
                self == Self::from_u64(1)
            }

            /// The inverse. Time: O(log m).
            ///
            /// # Panics
            /// If there is none.
            #[doc(alias("reciprocal", "inverse", "recip", "modinv"))]
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn inv(self) -> Self {
                match self.checked_inv() {
                    Some(inverse) => inverse,
                    None => panic!("{} has no inverse modulo {}", self, Self::modulus()),
                }
            }

            /// The power to a count or a length. Time: O(log e).
            #[must_use]
            #[track_caller]
            pub fn powu(self, e: usize) -> Self {
                self.pow(e as u64)
            }

            /// The power to a signed exponent. Time: O(log |e| + log m).
            ///
            /// # Panics
            /// If `e` is negative and there is no inverse.
            #[must_use]
            #[track_caller]
            pub fn powi(self, e: i64) -> Self {
                let base = if e < 0 { self.inv() } else { self };
                base.pow(e.unsigned_abs())
            }

            #[inline]
            #[track_caller]
            fn over(self, divisor: Self) -> Self {
                self.times(divisor.inv())
            }

            /// An unsigned `value` may have wrapped.
            #[inline]
            #[track_caller]
            fn from_integer(value: i128, is_signed: bool) -> Self {
                let is_negative = is_signed && value < 0;
                let size = if is_negative { value.unsigned_abs() } else { value as u128 };
                let residue = Self::from_u64(match u64::try_from(size) {
                    Ok(word) => word,
                    Err(_) => (size % u128::from(Self::modulus())) as u64,
                });
                if is_negative { Self(0).minus(residue) } else { residue }
            }
        }

        impl<$(const $M: $word)?> From<&$name> for $name {
            fn from(value: &Self) -> Self {
                *value
            }
        }

        impl<$(const $M: $word)?> From<bool> for $name {
            fn from(flag: bool) -> Self {
                Self::from_u64(flag.into())
            }
        }

        impl<$(const $M: $word)?> Ord for $name {
            fn cmp(&self, other: &Self) -> Ordering {
                self.value().cmp(&other.value())
            }
        }

        impl<$(const $M: $word)?> PartialOrd for $name {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$(const $M: $word)?> Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                Self(0).minus(self)
            }
        }

        impl<$(const $M: $word)?> Neg for &$name {
            type Output = $name;
            fn neg(self) -> $name {
                -*self
            }
        }

        impl<T: Into<Self> $(, const $M: $word)?> Sum<T> for $name {
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self(0), Add::add)
            }
        }

        impl<T: Into<Self> $(, const $M: $word)?> Product<T> for $name {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                factors.fold(Self::from_u64(1), Mul::mul)
            }
        }

        impl<$(const $M: $word)?> fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.value(), f)
            }
        }

        impl<$(const $M: $word)?> fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        impl<$(const $M: $word)?> FromStr for $name {
            type Err = ParseIntError;
            fn from_str(text: &str) -> Result<Self, ParseIntError> {
                let digits = text.strip_prefix(['+', '-']).unwrap_or(text).as_bytes();
                // `std` reads what surely fits, and names what is malformed.
                if digits.len() < 19 || !digits.iter().all(u8::is_ascii_digit) {
                    return text.parse::<i64>().map(Self::from);
                }
                let value = digits.iter().fold(Self(0), |sum, digit| sum * 10 + (digit - b'0'));
                Ok(if text.starts_with('-') { -value } else { value })
            }
        }
    };
}

modular_integer!(u32, ModInt<M>, const M: u32);
modular_integer!(u64, ModInt64<M>, const M: u64);
modular_integer!(u64, DynModInt);

/// Forwards an operator to the method that does its arithmetic, for a value, a reference and `op=`.
/// Only `i64` stands on the left: with several types, that of `1 - x` could not be inferred.
macro_rules! forward_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $arithmetic:ident,
     $name:ty $(, const $M:ident: $word:ty)?) => {
        impl<T: Into<$name> $(, const $M: $word)?> $operator<T> for $name {
            type Output = Self;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> Self {
                self.$arithmetic(other.into())
            }
        }

        impl<T: Into<$name> $(, const $M: $word)?> $operator<T> for &$name {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> $name {
                self.$arithmetic(other.into())
            }
        }

        impl<T: Into<$name> $(, const $M: $word)?> $assigning<T> for $name {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = self.$arithmetic(other.into());
            }
        }

        impl<$(const $M: $word)?> $operator<$name> for i64 {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: $name) -> $name {
                <$name>::new(self).$arithmetic(other)
            }
        }

        impl<$(const $M: $word)?> $operator<&$name> for i64 {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: &$name) -> $name {
                self.$method(*other)
            }
        }
    };
}

forward_operator!(Add::add, AddAssign::add_assign, plus, ModInt<M>, const M: u32);
forward_operator!(Sub::sub, SubAssign::sub_assign, minus, ModInt<M>, const M: u32);
forward_operator!(Mul::mul, MulAssign::mul_assign, times, ModInt<M>, const M: u32);
forward_operator!(Div::div, DivAssign::div_assign, over, ModInt<M>, const M: u32);
forward_operator!(Add::add, AddAssign::add_assign, plus, ModInt64<M>, const M: u64);
forward_operator!(Sub::sub, SubAssign::sub_assign, minus, ModInt64<M>, const M: u64);
forward_operator!(Mul::mul, MulAssign::mul_assign, times, ModInt64<M>, const M: u64);
forward_operator!(Div::div, DivAssign::div_assign, over, ModInt64<M>, const M: u64);
forward_operator!(Add::add, AddAssign::add_assign, plus, DynModInt);
forward_operator!(Sub::sub, SubAssign::sub_assign, minus, DynModInt);
forward_operator!(Mul::mul, MulAssign::mul_assign, times, DynModInt);
forward_operator!(Div::div, DivAssign::div_assign, over, DynModInt);

/// The conversions from each integer type, and from references to it.
macro_rules! residue_from {
    ([$($parameter:tt)*] $name:ty:) => {};
    ([$($parameter:tt)*] $name:ty: $integer:ident $($rest:ident)*) => {
        impl<$($parameter)*> From<$integer> for $name {
            #[inline]
            #[track_caller]
            fn from(value: $integer) -> Self {
                Self::from_integer(value as i128, <$integer>::MIN != 0)
            }
        }

        impl<$($parameter)*> From<&$integer> for $name {
            #[inline]
            #[track_caller]
            fn from(value: &$integer) -> Self {
                Self::from(*value)
            }
        }

        residue_from!([$($parameter)*] $name: $($rest)*);
    };
}

residue_from!([const M: u32] ModInt<M>: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
residue_from!([const M: u64] ModInt64<M>: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
residue_from!([] DynModInt: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
