//! The adjugate of a matrix, singular or not.
//!
//! It is the determinant times the inverse, and 0 if the rank is below n − 1. At rank n − 1, its
//! columns lie in the kernel and its rows in that of the transpose, so one cofactor fixes all the
//! others (Horn and Johnson, Matrix Analysis, 0.8.2).
//!
//! Needs: `echelon`, `field`, `linear_algebra`, `matrix`.

use super::echelon::unit_vector;
use super::field::{best_pivot, check_division, Field};
use super::matrix::Matrix;

impl<T: Field> Matrix<T> {
    /// The transpose of the matrix of cofactors. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not square, or a modulus is not prime. With `Fraction`s, also if the inverse
    /// or a vector of the kernel does not fit.
    ///
    /// # Examples
    /// ```
    /// let a = ntlib::Matrix::from([[1, 2], [3, 6]]).map(ntlib::ModInt::<7>::new);
    /// assert_eq!(a.adjugate().to_string(), "6 5\n4 1");
    /// ```
    #[doc(alias("adjugate_matrix", "cofactor_matrix", "classical_adjoint", "yoinshi_gyouretsu"))]
    #[doc(alias = "bansui_juzhen")]
    #[must_use]
    #[track_caller]
    pub fn adjugate(&self) -> Self {
        check_division(&[&self.entries]);
        // Adding 0, here and below, turns a negative zero into the usual one.
        if let Some(inverse) = self.inverse() {
            let determinant = self.det();
            return inverse.map(|x| x * determinant + T::empty_sum());
        }
        let n = self.height();
        let kernel_of = |a: &Self| a.solve(&vec![T::empty_sum(); n]).expect("0 solves it").kernel;
        let (right, left) = (kernel_of(self), kernel_of(&self.transpose()));
        if right.len() > 1 || left.len() > 1 {
            return Self::zeros(n, n);
        }
        let (column, row) = right.first().zip(left.first()).expect("rounding hides the rank");
        let (i, j) = (best_pivot(column).0, best_pivot(row).0);
        let mut minor = self.clone();
        minor[j].copy_from_slice(&unit_vector(n, i));
        let scale = minor.det() / (column[i] * row[j]);
        Self::from_fn(n, n, |i, j| scale * column[i] * row[j] + T::empty_sum())
    }
}
