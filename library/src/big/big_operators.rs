//! The operators of `BigInteger`, and its conversions.
//!
//! Needs: `big_arithmetic`, `big_integer`, `limbs`, `modint`, `modular`, `number_error`,
//! `semiring`.

use super::big_arithmetic::{add_big, divide_big, multiply_big, reduce_big, subtract_big};
use super::big_arithmetic::{balanced_product, big_product};
use super::big_integer::{BigForm, BigInteger};
use super::limbs::{divide_limbs_by_word, value_of_limbs, FewLimbs};
use super::modint::{DynModInt, ModInt};
use super::modular::sub_mod;
use super::number_error::NumberError;
use super::semiring::Semiring;
use std::any::type_name;
use std::borrow::Cow;
use std::convert::TryFrom;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign};
use std::ops::{Neg, Rem, RemAssign, Sub, SubAssign};

/// A `BigInteger`, a primitive integer, or a reference to either. `Into` would copy a large value.
#[doc(hidden)]
pub trait BigOperand {
    fn as_big(&self) -> Cow<'_, BigInteger>;
}

impl BigOperand for BigInteger {
    #[inline]
    fn as_big(&self) -> Cow<'_, BigInteger> {
        Cow::Borrowed(self)
    }
}

impl<T: BigOperand> BigOperand for &T {
    #[inline]
    fn as_big(&self) -> Cow<'_, BigInteger> {
        T::as_big(self)
    }
}

/// Forwards an operator to the function that does it in place. Only `i64` stands on the left: with
/// several types, that of `1 - x` could not be inferred.
macro_rules! big_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $in_place:ident) => {
        impl<T: BigOperand> $assigning<T> for BigInteger {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: T) {
                $in_place(self, &other.as_big());
            }
        }

        impl<T: BigOperand> $operator<T> for BigInteger {
            type Output = Self;
            #[inline]
            #[track_caller]
            fn $method(mut self, other: T) -> Self {
                self.$assign(other);
                self
            }
        }

        impl<T: BigOperand> $operator<T> for &BigInteger {
            type Output = BigInteger;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> BigInteger {
                self.clone().$method(other)
            }
        }

        impl $operator<BigInteger> for i64 {
            type Output = BigInteger;
            #[track_caller]
            fn $method(self, other: BigInteger) -> BigInteger {
                self.$method(&other)
            }
        }

        impl $operator<&BigInteger> for i64 {
            type Output = BigInteger;
            #[track_caller]
            fn $method(self, other: &BigInteger) -> BigInteger {
                BigInteger::from(self).$method(other)
            }
        }
    };
}

big_operator!(Add::add, AddAssign::add_assign, add_big);
big_operator!(Sub::sub, SubAssign::sub_assign, subtract_big);
big_operator!(Mul::mul, MulAssign::mul_assign, multiply_big);
big_operator!(Div::div, DivAssign::div_assign, divide_big);
big_operator!(Rem::rem, RemAssign::rem_assign, reduce_big);

impl Neg for BigInteger {
    type Output = Self;
    fn neg(self) -> Self {
        match self.0 {
            BigForm::Small(value) => Self::from_size(value > 0, value.unsigned_abs()),
            BigForm::Large { is_negative, limbs } => Self::from_limbs(!is_negative, limbs),
        }
    }
}

impl Neg for &BigInteger {
    type Output = BigInteger;
    fn neg(self) -> BigInteger {
        -self.clone()
    }
}

impl<T: BigOperand> Sum<T> for BigInteger {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}

impl<T: BigOperand> Product<T> for BigInteger {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        balanced_product(factors.map(|x| x.as_big().into_owned()), Self::from(1), big_product)
    }
}

impl Semiring for BigInteger {
    fn empty_sum() -> Self {
        Self::from(0)
    }

    fn empty_product() -> Self {
        Self::from(1)
    }
}

fn fitted_integer<T: TryFrom<i128> + TryFrom<u128>>(value: &BigInteger) -> Result<T, NumberError> {
    let fitted = match &value.0 {
        BigForm::Small(small) => T::try_from(*small).ok(),
        BigForm::Large { is_negative, limbs } => {
            value_of_limbs(limbs).filter(|_| !is_negative).and_then(|size| T::try_from(size).ok())
        }
    };
    fitted.ok_or_else(|| NumberError(format!("the number does not fit {}", type_name::<T>())))
}

macro_rules! big_conversions {
    ($($integer:ty),+) => {$(
        impl From<$integer> for BigInteger {
            #[inline]
            fn from(value: $integer) -> Self {
                let is_signed = <$integer>::MIN != 0;
                if is_signed {
                    Self(BigForm::Small(value as i128))
                } else {
                    Self::from_size(false, value as u128)
                }
            }
        }

        impl From<&$integer> for BigInteger {
            fn from(value: &$integer) -> Self {
                Self::from(*value)
            }
        }

        impl BigOperand for $integer {
            #[inline]
            fn as_big(&self) -> Cow<'_, BigInteger> {
                Cow::Owned(BigInteger::from(*self))
            }
        }

        impl TryFrom<&BigInteger> for $integer {
            type Error = NumberError;
            fn try_from(value: &BigInteger) -> Result<Self, NumberError> {
                fitted_integer(value)
            }
        }

        impl TryFrom<BigInteger> for $integer {
            type Error = NumberError;
            fn try_from(value: BigInteger) -> Result<Self, NumberError> {
                fitted_integer(&value)
            }
        }
    )+};
}

big_conversions!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// In `0..m`.
pub(super) fn big_residue(value: &BigInteger, m: u64) -> u64 {
    let rest = divide_limbs_by_word(&mut value.limbs(&mut FewLimbs::default()).to_vec(), m);
    if value.is_negative() {
        sub_mod(0, rest, m)
    } else {
        rest
    }
}

macro_rules! residue_from_big {
    ($name:ty $(, const $M:ident)?) => {
        impl<$(const $M: u32)?> From<&BigInteger> for $name {
            #[track_caller]
            fn from(value: &BigInteger) -> Self {
                Self::from(big_residue(value, Self::modulus().into()))
            }
        }

        impl<$(const $M: u32)?> From<BigInteger> for $name {
            #[track_caller]
            fn from(value: BigInteger) -> Self {
                Self::from(&value)
            }
        }
    };
}

residue_from_big!(ModInt<M>, const M);
residue_from_big!(DynModInt);
