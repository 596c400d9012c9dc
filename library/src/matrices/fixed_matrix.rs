//! A square matrix whose size is a constant.
//!
//! Needs: `array_product`, `binary_power`, `semiring`.

use super::array_product::array_product;
use super::binary_power::binary_power;
use super::semiring::{noting_overflow, Semiring};
use std::array::from_fn;
use std::fmt;
use std::ops::{Add, AddAssign, Index, IndexMut, Mul, MulAssign};

/// An `N` by `N` matrix that is `Copy` and never allocates, for the nodes of a segment tree and the
/// like. Its entries may be of any [`Semiring`], as those of a `Matrix`. Time: O(N³) for a product.
///
/// `a[i]` is a row. `+` and `*` take values and references, and `a * [x, y]` gives an array. The
/// default is `zeros`. `Scanner` reads it and `Printer` writes it, row by row. For a determinant or
/// an inverse, take `Matrix::from(a.into_rows())`.
///
/// # Panics
/// If an entry of a result does not fit its type.
///
/// # Examples
/// ```
/// use ntlib::FixedMatrix;
/// let step = FixedMatrix::from([[1, 1], [1, 0]]);
/// assert_eq!(step.pow(10) * [1, 0], [89, 55]);
/// assert_eq!(step * step, step + FixedMatrix::identity());
/// ```
#[doc(alias(
    "small_matrix",
    "static_matrix",
    "array_matrix",
    "mat2",
    "kotei_gyouretsu",
    "xiao_juzhen"
))]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FixedMatrix<T, const N: usize> {
    pub(super) rows: [[T; N]; N],
}

impl<T, const N: usize> FixedMatrix<T, N> {
    /// With `entry(i, j)` in row i and column j.
    pub fn from_fn(mut entry: impl FnMut(usize, usize) -> T) -> Self {
        Self { rows: from_fn(|i| from_fn(|j| entry(i, j))) }
    }

    /// The rows, from the top.
    pub fn into_rows(self) -> [[T; N]; N] {
        self.rows
    }

    /// With `change` applied to each entry.
    #[must_use]
    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> FixedMatrix<U, N> {
        FixedMatrix { rows: self.rows.map(|row| row.map(&mut change)) }
    }
}

impl<T: Semiring, const N: usize> FixedMatrix<T, N> {
    /// All 0, or all "no path".
    #[inline]
    pub fn zeros() -> Self {
        Self::from_fn(|_, _| T::empty_sum())
    }

    /// The identity of `*`.
    #[inline]
    pub fn identity() -> Self {
        Self::from_fn(|i, j| if i == j { T::empty_product() } else { T::empty_sum() })
    }

    /// With the rows as columns.
    #[must_use]
    pub fn transpose(&self) -> Self {
        Self::from_fn(|j, i| self[i][j].clone())
    }

    /// The power. Time: O(N³ log e). As for a `Matrix`, only the result need fit the type.
    ///
    /// # Panics
    /// If an entry of the result does not fit.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, e: u64) -> Self {
        let mut fits = true;
        let times = |a: &_, b: &_| array_product(a, b, noting_overflow(&mut fits));
        let rows = binary_power(self.rows.clone(), e, Self::identity().rows, times);
        if fits {
            return Self { rows };
        }
        let exact = T::power_past_overflow(&self.rows.concat(), N, e);
        let entries = exact.expect("an entry of the power does not fit its type");
        Self::from_fn(|i, j| entries[i * N + j].clone())
    }

    #[inline]
    #[track_caller]
    fn fixed_product(&self, other: &Self) -> Self {
        #[cfg(feature = "fast-matrices")]
        if let Some(rows) = T::quick_array_product(&self.rows, &other.rows) {
            return Self { rows };
        }
        // The check for overflow takes addresses. With copies, the factors can stay in registers.
        let (a, b, mut fits) = (self.rows.clone(), other.rows.clone(), true);
        let rows = array_product(&a, &b, noting_overflow(&mut fits));
        assert!(fits, "an entry of the product does not fit its type");
        Self { rows }
    }

    #[inline]
    #[track_caller]
    fn fixed_sum(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        for (row, other_row) in sum.rows.iter_mut().zip(&other.rows) {
            for (x, y) in row.iter_mut().zip(other_row) {
                *x = T::sum_if_it_fits(x, y).expect("an entry of the sum does not fit its type");
            }
        }
        sum
    }

    #[inline]
    #[track_caller]
    fn applied_to(&self, vector: &[T; N]) -> [T; N] {
        let mut product = vector.clone();
        for (entry, row) in product.iter_mut().zip(&self.rows) {
            let sum = T::checked_dot_product(row, vector);
            *entry = sum.expect("an entry of the product does not fit its type");
        }
        product
    }
}

impl<T: Semiring, const N: usize> Default for FixedMatrix<T, N> {
    fn default() -> Self {
        Self::zeros()
    }
}

impl<T, const N: usize> From<[[T; N]; N]> for FixedMatrix<T, N> {
    fn from(rows: [[T; N]; N]) -> Self {
        Self { rows }
    }
}

impl<T, const N: usize> Index<usize> for FixedMatrix<T, N> {
    type Output = [T; N];
    #[inline]
    fn index(&self, i: usize) -> &[T; N] {
        &self.rows[i]
    }
}

impl<T, const N: usize> IndexMut<usize> for FixedMatrix<T, N> {
    #[inline]
    fn index_mut(&mut self, i: usize) -> &mut [T; N] {
        &mut self.rows[i]
    }
}

/// Forwards an operator to its method, with a value and a reference on the left.
macro_rules! fixed_operator {
    ($operator:ident::$method:ident, $work:ident, $right:ty, $output:ty) => {
        impl<T: Semiring, const N: usize> $operator<$right> for FixedMatrix<T, N> {
            type Output = $output;
            #[inline]
            #[track_caller]
            fn $method(self, other: $right) -> $output {
                self.$work(&other)
            }
        }

        impl<T: Semiring, const N: usize> $operator<$right> for &FixedMatrix<T, N> {
            type Output = $output;
            #[inline]
            #[track_caller]
            fn $method(self, other: $right) -> $output {
                self.$work(&other)
            }
        }
    };
}

fixed_operator!(Add::add, fixed_sum, FixedMatrix<T, N>, FixedMatrix<T, N>);
fixed_operator!(Add::add, fixed_sum, &FixedMatrix<T, N>, FixedMatrix<T, N>);
fixed_operator!(Mul::mul, fixed_product, FixedMatrix<T, N>, FixedMatrix<T, N>);
fixed_operator!(Mul::mul, fixed_product, &FixedMatrix<T, N>, FixedMatrix<T, N>);
fixed_operator!(Mul::mul, applied_to, [T; N], [T; N]);
fixed_operator!(Mul::mul, applied_to, &[T; N], [T; N]);

macro_rules! fixed_assignment {
    ($assigning:ident::$assign:ident, $work:ident, $right:ty) => {
        impl<T: Semiring, const N: usize> $assigning<$right> for FixedMatrix<T, N> {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $right) {
                *self = self.$work(&other);
            }
        }
    };
}

fixed_assignment!(AddAssign::add_assign, fixed_sum, FixedMatrix<T, N>);
fixed_assignment!(AddAssign::add_assign, fixed_sum, &FixedMatrix<T, N>);
fixed_assignment!(MulAssign::mul_assign, fixed_product, FixedMatrix<T, N>);
fixed_assignment!(MulAssign::mul_assign, fixed_product, &FixedMatrix<T, N>);

impl<T: fmt::Debug, const N: usize> fmt::Debug for FixedMatrix<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.rows, f)
    }
}
