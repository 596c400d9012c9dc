//! The methods of a `Matrix` whose entries can divide.
//!
//! Needs: `balance`, `characteristic`, `determinant`, `echelon`, `field`, `float_field`, `matrix`,
//! `shapes`, `solution_space`.

use super::balance::balanced_pencil;
use super::characteristic::{characteristic_of, pencil_determinant};
use super::determinant::determinant_of;
use super::echelon::{inverse_of, rank_of, solutions_of};
use super::field::{check_division, has_rounding, Field};
use super::matrix::Matrix;
use super::shapes::{check_same_shape, check_square, check_vector};
use super::solution_space::SolutionSpace;

/// With `Fraction`s, each of these panics if a part of its result does not fit. Its steps need not.
impl<T: Field> Matrix<T> {
    /// The determinant, for any modulus; 1 if there are no rows. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not square.
    ///
    /// # Examples
    /// ```
    /// let a = ntlib::Matrix::from([[1, 2], [3, 4]]).map(ntlib::ModInt998244353::new);
    /// assert_eq!(a.det(), (-2).into());
    /// ```
    #[doc(alias("determinant", "gyouretsushiki", "hanglieshi"))]
    #[track_caller]
    pub fn det(&self) -> T {
        check_square(self.shape());
        let rows = self.row_slices();
        match T::own_determinant(&rows) {
            Some(determinant) => determinant,
            None => determinant_of(&rows),
        }
    }

    /// The rank. Time: O(n·m·rank).
    ///
    /// # Panics
    /// If a modulus is not prime.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(ntlib::Matrix::from([[1.0, 2.0], [2.0, 4.0]]).rank(), 1);
    /// ```
    #[track_caller]
    pub fn rank(&self) -> usize {
        let rows = self.row_slices();
        match T::own_rank(&rows, self.width) {
            Some(rank) => rank,
            None => rank_of(&rows, self.width),
        }
    }

    /// The inverse, for any modulus, or `None` if the determinant has none. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not square.
    ///
    /// # Examples
    /// ```
    /// let key = ntlib::Matrix::from([[3, 3], [2, 5]]).map(ntlib::ModInt::<26>::new);
    /// assert_eq!(key.inverse().unwrap().to_string(), "15 17\n20 9");
    /// ```
    #[doc(alias("matrix_inverse"))]
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        check_square(self.shape());
        let rows = self.row_slices();
        let inverse = match T::own_inverse(&rows) {
            Some(inverse) => inverse,
            None => inverse_of(&rows),
        };
        inverse.map(Self::from)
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
    #[doc(alias("gaussian_elimination", "system_of_linear_equations", "linear_system"))]
    #[track_caller]
    pub fn solve(&self, b: &[T]) -> Option<SolutionSpace<T>> {
        check_vector(self.height, "rows", b);
        let rows = self.row_slices();
        match T::own_solutions(&rows, self.width, b) {
            Some(solutions) => solutions,
            None => solutions_of(&rows, self.width, b).map(|(space, _)| space),
        }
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
    #[doc(alias("eigenvalues"))]
    #[track_caller]
    pub fn characteristic_polynomial(&self) -> Vec<T> {
        check_square(self.shape());
        check_division(&[&self.entries]);
        let (negated, identity) = (self.clone().map(|entry| -entry), Self::identity(self.height));
        match T::own_pencil(&negated.row_slices(), &identity.row_slices()) {
            Some(polynomial) => polynomial,
            // Adding 0 turns a negative zero into the usual one.
            None => {
                characteristic_of(self.to_vec()).into_iter().map(|c| c + T::empty_sum()).collect()
            }
        }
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
        let (a, b) = (self.row_slices(), b.row_slices());
        match T::own_pencil(&a, &b) {
            Some(polynomial) => polynomial,
            None if has_rounding::<T>() => balanced_pencil(&a, &b),
            None => pencil_determinant(&a, &b),
        }
    }

    fn row_slices(&self) -> Vec<&[T]> {
        self.rows().collect()
    }
}
