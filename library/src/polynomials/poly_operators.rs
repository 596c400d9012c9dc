//! The operators of `Poly`.
//!
//! Needs: `convolve`, `generic_modint`, `modint`, `poly`, `poly_operand`, `polynomial`.

use super::convolve::convolution_of;
use super::generic_modint::Modular;
use super::modint::{DynModInt, ModInt, ModInt64};
use super::poly::Poly;
use super::poly_operand::PolyOperand;
use super::polynomial::{polynomial_division, product_by_halves};
use std::borrow::Cow;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign};
use std::ops::{Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign};

fn add_terms<T: Modular>(sum: &mut Vec<T>, terms: &[T]) {
    sum.resize(sum.len().max(terms.len()), T::zero());
    sum.iter_mut().zip(terms).for_each(|(x, &y)| *x += y);
}

fn subtract_terms<T: Modular>(rest: &mut Vec<T>, terms: &[T]) {
    rest.resize(rest.len().max(terms.len()), T::zero());
    rest.iter_mut().zip(terms).for_each(|(x, &y)| *x -= y);
}

fn multiply_terms<T: Modular>(product: &mut Vec<T>, factor: &[T]) {
    match *factor {
        [constant] => product.iter_mut().for_each(|x| *x *= constant),
        _ => *product = convolution_of(product, factor),
    }
}

#[track_caller]
fn divide_terms<T: Modular>(quotient: &mut Vec<T>, divisor: &[T]) {
    match *divisor {
        [constant] => multiply_terms(quotient, &[constant.inv()]),
        _ => *quotient = polynomial_division(quotient, divisor).0,
    }
}

#[track_caller]
fn reduce_terms<T: Modular>(rest: &mut Vec<T>, divisor: &[T]) {
    *rest = polynomial_division(rest, divisor).1;
}

fn raise_terms<T: Modular>(terms: &mut Vec<T>, places: usize) {
    terms.splice(..0, vec![T::zero(); places]);
}

fn lower_terms<T>(terms: &mut Vec<T>, places: usize) {
    terms.drain(..places.min(terms.len()));
}

/// Forwards an operator to the function that does it in place, as `op=`, for a value and for a
/// reference. The closure makes that function's argument of the right side.
macro_rules! poly_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $in_place:ident,
     |$other:ident: $right:ty| $argument:expr $(, $operand:ident)?) => {
        impl<T: Modular $(, $operand: PolyOperand<T>)?> $assigning<$right> for Poly<T> {
            #[track_caller]
            fn $assign(&mut self, $other: $right) {
                $in_place(&mut self.0, $argument);
            }
        }

        impl<T: Modular $(, $operand: PolyOperand<T>)?> $operator<$right> for Poly<T> {
            type Output = Self;
            #[track_caller]
            fn $method(mut self, other: $right) -> Self {
                self.$assign(other);
                self
            }
        }

        impl<T: Modular $(, $operand: PolyOperand<T>)?> $operator<$right> for &Poly<T> {
            type Output = Poly<T>;
            #[track_caller]
            fn $method(self, other: $right) -> Poly<T> {
                self.clone().$method(other)
            }
        }
    };
}

poly_operator!(Add::add, AddAssign::add_assign, add_terms, |g: G| &g.as_terms(), G);
poly_operator!(Sub::sub, SubAssign::sub_assign, subtract_terms, |g: G| &g.as_terms(), G);
poly_operator!(Mul::mul, MulAssign::mul_assign, multiply_terms, |g: G| &g.as_terms(), G);
poly_operator!(Div::div, DivAssign::div_assign, divide_terms, |g: G| &g.as_terms(), G);
poly_operator!(Rem::rem, RemAssign::rem_assign, reduce_terms, |g: G| &g.as_terms(), G);
poly_operator!(Shl::shl, ShlAssign::shl_assign, raise_terms, |places: usize| places);
poly_operator!(Shr::shr, ShrAssign::shr_assign, lower_terms, |places: usize| places);

/// A constant on the left of a `Poly` whose coefficients are of the type `$term`. Of the integers,
/// only `i64` stands there: with several types, that of `1 - f` could not be inferred.
macro_rules! constant_on_the_left {
    ([$($parameter:tt)*] $left:ty, $term:ty:) => {};
    ([$($parameter:tt)*] $left:ty, $term:ty: $operator:ident::$method:ident $($rest:tt)*) => {
        impl<$($parameter)*> $operator<Poly<$term>> for $left {
            type Output = Poly<$term>;
            fn $method(self, f: Poly<$term>) -> Poly<$term> {
                self.$method(&f)
            }
        }

        impl<$($parameter)*> $operator<&Poly<$term>> for $left {
            type Output = Poly<$term>;
            fn $method(self, f: &Poly<$term>) -> Poly<$term> {
                Poly(vec![<$term>::new(self)]).$method(f)
            }
        }

        constant_on_the_left!([$($parameter)*] $left, $term: $($rest)*);
    };
}

constant_on_the_left!([T: Modular] i64, T: Add::add Sub::sub Mul::mul);
constant_on_the_left!([const M: u32] ModInt<M>, ModInt<M>: Add::add Sub::sub Mul::mul);
constant_on_the_left!([const M: u64] ModInt64<M>, ModInt64<M>: Add::add Sub::sub Mul::mul);
constant_on_the_left!([] DynModInt, DynModInt: Add::add Sub::sub Mul::mul);

impl<T: Modular> Neg for Poly<T> {
    type Output = Self;
    fn neg(self) -> Self {
        self.into_iter().map(Neg::neg).collect()
    }
}

impl<T: Modular> Neg for &Poly<T> {
    type Output = Poly<T>;
    fn neg(self) -> Poly<T> {
        -self.clone()
    }
}

impl<T: Modular, G: PolyOperand<T>> Sum<G> for Poly<T> {
    fn sum<I: Iterator<Item = G>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}

/// By halves, in O(n log n log k) for k factors with n terms in all.
impl<T: Modular, G: PolyOperand<T>> Product<G> for Poly<T> {
    fn product<I: Iterator<Item = G>>(factors: I) -> Self {
        let factors: Vec<G> = factors.collect();
        let terms: Vec<Cow<'_, [T]>> = factors.iter().map(G::as_terms).collect();
        Self(product_by_halves(&terms))
    }
}
