//! A `Matrix` times a number.
//!
//! One impl for every type of entry would overlap with the product with a vector, so each type has its own.
//!
//! Needs: `big_fraction`, `big_integer`, `big_matrices`, `fraction`, `fraction_matrices`, `matrix`,
//! `modint`.

use super::big_fraction::BigFraction;
use super::big_integer::BigInteger;
use super::fraction::Fraction;
use super::matrix::Matrix;
use super::modint::{DynModInt, ModInt, ModInt64};
use std::ops::{Mul, MulAssign};

/// With each of the types after the colon on the right.
macro_rules! scalar_product {
    ([$($parameter:tt)*] $entry:ty:) => {};
    ([$($parameter:tt)*] $entry:ty: $scalar:ty $(, $rest:ty)*) => {
        impl<$($parameter)*> Mul<$scalar> for &Matrix<$entry> {
            type Output = Matrix<$entry>;
            #[track_caller]
            fn mul(self, factor: $scalar) -> Matrix<$entry> {
                self.scaled(factor.into())
            }
        }

        impl<$($parameter)*> Mul<$scalar> for Matrix<$entry> {
            type Output = Self;
            #[track_caller]
            fn mul(self, factor: $scalar) -> Self {
                &self * factor
            }
        }

        impl<$($parameter)*> MulAssign<$scalar> for Matrix<$entry> {
            #[track_caller]
            fn mul_assign(&mut self, factor: $scalar) {
                *self = &*self * factor;
            }
        }

        scalar_product!([$($parameter)*] $entry: $($rest),*);
    };
    ($($primitive:ty),+) => {
        $(scalar_product!([] $primitive: $primitive);)+
    };
}

scalar_product!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f64);
scalar_product!([const M: u32] ModInt<M>: ModInt<M>, i64);
scalar_product!([const M: u64] ModInt64<M>: ModInt64<M>, i64);
scalar_product!([] DynModInt: DynModInt, i64);
scalar_product!([] Fraction: Fraction, i64);
scalar_product!([] BigInteger: BigInteger, i64);
scalar_product!([] BigFraction: BigFraction, i64);
