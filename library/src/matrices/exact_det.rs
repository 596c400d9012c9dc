//! The exact determinant of a matrix of integers.
//!
//! Needs: `big_integer`, `big_operators`, `matrix`, `shapes`.

use super::big_integer::{BigInteger, BigOperand};
use super::matrix::Matrix;
use super::shapes::check_square;

impl<T: BigOperand> Matrix<T> {
    /// The determinant of primitive integers or `BigInteger`s, of any size. Time: O(n³) operations on
    /// numbers as long as the result; with the fast path, O(n³) on words for each 9 of its digits.
    ///
    /// # Panics
    /// If the matrix is not square.
    ///
    /// # Examples
    /// ```
    /// let a = ntlib::Matrix::from([[i64::MAX, 1], [-1, i64::MAX]]);
    /// assert_eq!(a.exact_det(), ntlib::BigInteger::new(i64::MAX).pow(2) + 1);
    /// ```
    #[doc(alias("integer_determinant", "bareiss"))]
    #[track_caller]
    pub fn exact_det(&self) -> BigInteger {
        check_square(self.shape());
        let widened = |row: &[T]| row.iter().map(|x| x.as_big().into_owned()).collect();
        let rows: Vec<Vec<BigInteger>> = self.rows().map(widened).collect();
        #[cfg(feature = "fast-matrices")]
        if let Some(determinant) = super::modular_determinant::determinant_by_primes(&rows) {
            return determinant;
        }
        determinant_by_bareiss(rows)
    }
}

/// After each step every entry is a minor of the matrix, so dividing by the pivot before is exact.
fn determinant_by_bareiss(mut rows: Vec<Vec<BigInteger>>) -> BigInteger {
    let (mut sign, mut previous) = (1, BigInteger::one());
    for last in (0..rows.len()).rev() {
        let found = match rows.iter().rposition(|row| !row[last].is_zero()) {
            Some(found) => found,
            None => return BigInteger::zero(),
        };
        sign *= if found == last { 1 } else { -1 };
        let mut pivot_row = rows.swap_remove(found);
        let pivot = pivot_row.remove(last);
        for row in &mut rows {
            let factor = row.remove(last);
            for (entry, below) in row.iter_mut().zip(&pivot_row) {
                *entry = (&*entry * &pivot - below * &factor) / &previous;
            }
        }
        previous = pivot;
    }
    previous * sign
}
