//! The methods of a `Matrix` whose entries can divide.
//!
//! Needs: `binary_power`, `characteristic`, `decimal`, `determinant`, `digit_blocks`, `digit_text`,
//! `dot_product`, `dynamic_modulus`, `echelon`, `field`, `fingerprint`, `inverse`, `jacobi`,
//! `lanes`, `lookahead`, `matrix`, `matrix_loops`, `miller_rabin`, `modint`, `modular`,
//! `primality`, `prime_modulus`, `printer`, `redc`, `scanner`, `semiring`, `shapes`,
//! `small_primes`, `solution_space`.

use super::characteristic::{characteristic_of, pencil_determinant};
use super::determinant::determinant_of;
use super::echelon::{inverse_of, rank_of, solutions_of};
use super::field::{check_division, Field};
use super::matrix::Matrix;
use super::shapes::{check_same_shape, check_square};
use super::solution_space::SolutionSpace;

impl<T: Field> Matrix<T> {
    /// The determinant, for any modulus; 1 if there are no rows. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not square.
    #[doc(alias("determinant", "gyouretsushiki", "hanglieshi"))]
    #[track_caller]
    pub fn det(&self) -> T {
        check_square(self.shape());
        determinant_of(&self.row_slices())
    }

    /// The rank. Time: O(n·m·rank).
    ///
    /// # Panics
    /// If a modulus is not prime.
    #[track_caller]
    pub fn rank(&self) -> usize {
        rank_of(&self.row_slices(), self.width)
    }

    /// The inverse, or `None` if the rank is not full. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not square, or a modulus is not prime.
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        check_square(self.shape());
        inverse_of(&self.row_slices()).map(Self::from)
    }

    /// All x with a·x = b, or `None` if there is none. Time: O((n + m)·m·rank).
    ///
    /// # Panics
    /// If `b` is not as long as the matrix is high, or a modulus is not prime.
    ///
    /// # Examples
    /// ```
    /// let a = ntlib::Matrix::from([[1.0, 1.0], [1.0, -1.0]]);
    /// assert_eq!(a.solve(&[5.0, 1.0]).unwrap().solution, [3.0, 2.0]);
    /// ```
    #[doc(alias("gauss", "gauss_jordan", "renritsu_houteishiki", "xianxing_fangchengzu"))]
    #[track_caller]
    pub fn solve(&self, b: &[T]) -> Option<SolutionSpace<T>> {
        let (solution, kernel) = solutions_of(&self.row_slices(), self.width, b)?;
        Some(SolutionSpace { solution, kernel })
    }

    /// The n + 1 coefficients of det(xI − a), the lowest first. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not square, or a modulus is not prime.
    ///
    /// # Examples
    /// ```
    /// let a = ntlib::Matrix::from([[1.0, 1.0], [1.0, 0.0]]);
    /// assert_eq!(a.characteristic_polynomial(), [-1.0, -1.0, 1.0]);
    /// ```
    #[doc(alias("charpoly", "hessenberg", "tokusei_takoushiki", "tezheng_duoxiangshi"))]
    #[track_caller]
    pub fn characteristic_polynomial(&self) -> Vec<T> {
        check_square(self.shape());
        check_division(&[&self.entries]);
        characteristic_of(self.to_vec())
    }

    /// The n + 1 coefficients of det(a + x·b), the lowest first. Either may be singular. Time: O(n³).
    ///
    /// # Panics
    /// If the two are not square and of one size, or a modulus is not prime.
    ///
    /// # Examples
    /// ```
    /// let (a, b) = (ntlib::Matrix::identity(2), ntlib::Matrix::from([[3.0, 0.0], [0.0, 0.0]]));
    /// assert_eq!(a.det_polynomial(&b), [1.0, 3.0, 0.0]);
    /// ```
    #[doc(alias("det_a_plus_xb", "matrix_pencil", "ichijishiki_gyouretsushiki"))]
    #[track_caller]
    pub fn det_polynomial(&self, b: &Self) -> Vec<T> {
        check_square(self.shape());
        check_same_shape(self.shape(), b.shape());
        check_division(&[&self.entries, &b.entries]);
        pencil_determinant(&self.row_slices(), &b.row_slices())
    }

    fn row_slices(&self) -> Vec<&[T]> {
        self.rows().collect()
    }
}
