//! The operators of `BigInteger`, and its conversions to primitive integers.
//!
//! Needs: `big_arithmetic`, `big_form`, `big_integer`, `limbs`, `number_error`.

use super::big_arithmetic::{add_big, divide_big, multiply_big, reduce_big, subtract_big};
use super::big_arithmetic::{balanced_product, big_product};
use super::big_form::BigForm;
use super::big_integer::{BigInteger, BigOperand};
use super::limbs::value_of_limbs;
use super::number_error::NumberError;
use std::any::type_name;
use std::convert::TryFrom;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign};
use std::ops::{Neg, Rem, RemAssign, Sub, SubAssign};

/// Forwards an operator to the function that does it in place. Only `i64` stands on the left: with
/// several types, that of `1 - x` could not be inferred.
macro_rules! big_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $in_place:ident) => {
        impl<T: BigOperand> $assigning<T> for BigInteger {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: T) {
                $in_place(&mut self.0, &other.as_big().0);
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
        Self(self.0.negated())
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
        let forms = factors.map(|factor| factor.as_big().into_owned().0);
        Self(balanced_product(forms, BigForm::of_i128(1), big_product))
    }
}

fn fitted_integer<T: TryFrom<i128> + TryFrom<u128>>(value: &BigInteger) -> Result<T, NumberError> {
    let fitted = match value.0.to_i128() {
        Some(small) => T::try_from(small).ok(),
        None if value.is_negative() => None,
        None => value_of_limbs(&value.0.limbs()).and_then(|size| T::try_from(size).ok()),
    };
    fitted.ok_or_else(|| NumberError(format!("the number does not fit {}", type_name::<T>())))
}

macro_rules! big_conversions {
    ($($integer:ty),+) => {$(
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
