//! What the entries of a matrix must be able to do for elimination.
//!
//! Needs: `modint`, `primality`, `prime_modulus`, `semiring`, `solution_space`.

use super::modint::{DynModInt, ModInt, ModInt64};
use super::primality::is_prime;
use super::prime_modulus::is_prime_modulus;
use super::semiring::Semiring;
use super::solution_space::SolutionSpace;
use std::ops::{Div, Neg, Sub};

/// An entry of a [`Matrix`](super::matrix::Matrix) that can divide: a modular integer, `Fraction`
/// and `f64`. An exact type of your own needs only an empty `impl`.
///
/// With `f64`, each row and column is first scaled so that its largest entry is about 1. Of n
/// columns, a pivot then counts as 0 if it is below about n·10^-13.
///
/// # Examples
/// ```
/// fn is_regular(a: &ntlib::Matrix<impl ntlib::Field>) -> bool {
///     a.rank() == a.height()
/// }
/// assert!(!is_regular(&ntlib::Matrix::from([[0.1, 0.2], [0.3, 0.6]])));
/// ```
#[doc(alias("division_ring", "tai", "shuyu"))]
pub trait Field:
    Semiring + Copy + PartialEq + Sub<Output = Self> + Neg<Output = Self> + Div<Output = Self>
{
    /// The relative error that elimination may make, for each column.
    #[doc(hidden)]
    const ERROR_PER_COLUMN: f64 = 0.0;

    /// The larger, the better a pivot; 0 for none.
    #[doc(hidden)]
    fn merit_as_pivot(value: Self) -> f64 {
        u8::from(value != Self::empty_sum()).into()
    }

    /// The modulus, if that keeps this from being a field.
    #[doc(hidden)]
    #[track_caller]
    fn composite_modulus() -> Option<u64> {
        None
    }

    /// A q for which a − q·b is 0 or less than b, which is not 0.
    #[doc(hidden)]
    fn euclidean_quotient(a: Self, b: Self) -> Self {
        a / b
    }

    /// Only a composite modulus needs this.
    #[doc(hidden)]
    fn reciprocal_if_any(_value: Self) -> Option<Self> {
        unreachable!("a field has no composite modulus")
    }

    /// For a type that rounds: the value times 2^exponent, which is never a negative zero.
    #[doc(hidden)]
    fn times_power_of_two(value: Self, _exponent: i32) -> Self {
        value
    }

    /// A type whose steps can overflow or round finds this and the next four in a way of its own.
    #[doc(hidden)]
    #[track_caller]
    fn own_determinant(_rows: &[&[Self]]) -> Option<Self> {
        None
    }

    #[doc(hidden)]
    #[track_caller]
    fn own_rank(_rows: &[&[Self]], _width: usize) -> Option<usize> {
        None
    }

    #[doc(hidden)]
    #[track_caller]
    fn own_inverse(_rows: &[&[Self]]) -> Option<Option<Vec<Vec<Self>>>> {
        None
    }

    #[doc(hidden)]
    #[track_caller]
    fn own_solutions(
        _a: &[&[Self]],
        _width: usize,
        _b: &[Self],
    ) -> Option<Option<SolutionSpace<Self>>> {
        None
    }

    #[doc(hidden)]
    #[track_caller]
    fn own_pencil(_a: &[&[Self]], _b: &[&[Self]]) -> Option<Vec<Self>> {
        None
    }
}

impl<const M: u32> Field for ModInt<M> {
    fn composite_modulus() -> Option<u64> {
        (!is_prime_modulus::<M>()).then_some(M.into())
    }

    fn euclidean_quotient(a: Self, b: Self) -> Self {
        Self::new(a.value() / b.value())
    }

    fn reciprocal_if_any(value: Self) -> Option<Self> {
        value.checked_inv()
    }
}

impl<const M: u64> Field for ModInt64<M> {
    fn composite_modulus() -> Option<u64> {
        (!is_prime(M)).then_some(M)
    }

    fn euclidean_quotient(a: Self, b: Self) -> Self {
        Self::new(a.value() / b.value())
    }

    fn reciprocal_if_any(value: Self) -> Option<Self> {
        value.checked_inv()
    }
}

impl Field for DynModInt {
    fn composite_modulus() -> Option<u64> {
        Some(Self::modulus()).filter(|&m| !is_prime(m))
    }

    fn euclidean_quotient(a: Self, b: Self) -> Self {
        Self::new(a.value() / b.value())
    }

    fn reciprocal_if_any(value: Self) -> Option<Self> {
        value.checked_inv()
    }
}

pub(super) fn has_rounding<T: Field>() -> bool {
    T::ERROR_PER_COLUMN > 0.0
}

/// Panics unless every entry but 0 can be divided by.
#[track_caller]
pub(super) fn check_division<T: Field>(rows: &[impl AsRef<[T]>]) {
    if let Some(m) = T::composite_modulus() {
        panic!("the modulus {} must be prime", m);
    }
    let mut entries = rows.iter().flat_map(|row| row.as_ref());
    assert!(entries.all(|&x| T::merit_as_pivot(x).is_finite()), "an entry is infinite or NaN");
}

/// Over the shorter slice.
#[inline]
pub(super) fn field_dot<T: Field>(a: &[T], b: &[T]) -> T {
    T::checked_dot_product(a, b).expect("an entry does not fit its type")
}

/// The place and merit of the first of the best pivots; a merit of 0 if there is none.
pub(super) fn best_pivot<T: Field>(values: &[T]) -> (usize, f64) {
    let mut merits = values.iter().map(|&x| T::merit_as_pivot(x)).enumerate();
    // Where nothing is rounded, any that is not 0 is as good as the rest.
    if !has_rounding::<T>() {
        return merits.find(|&(_, merit)| merit > 0.0).unwrap_or((0, 0.0));
    }
    merits.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best })
}

/// The merit up to which a pivot among `count` columns is only noise from entries of this `scale`.
pub(super) fn noise_of<T: Field>(scale: f64, count: usize) -> f64 {
    scale * count as f64 * T::ERROR_PER_COLUMN
}
