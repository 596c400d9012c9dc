//! The Pfaffian, by elimination that treats rows and columns alike (Parlett and Reid).
//!
//! Needs: `field`, `float_field`, `matrix`, `shapes`.

use super::field::{best_pivot, check_division, Field};
use super::matrix::Matrix;
use super::shapes::check_square;

impl<T: Field> Matrix<T> {
    /// The signed sum over all pairings of the indices of the product of the pairs' entries. Its
    /// square is the determinant, and it is 0 for an odd size. Time: O(n³).
    ///
    /// # Panics
    /// If the matrix is not the negative of its transpose with a diagonal of zeros, or a modulus is
    /// not prime. With `Fraction`s, also if a step does not fit.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(ntlib::Matrix::from([[0.0, 5.0], [-5.0, 0.0]]).pfaffian(), 5.0);
    /// ```
    #[doc(alias("pfaffian_of_matrix", "skew_symmetric", "fkt_algorithm"))]
    #[track_caller]
    pub fn pfaffian(&self) -> T {
        check_square(self.shape());
        check_division(&[&self.entries]);
        let (mut a, mut pfaffian) = (self.to_vec(), T::empty_product());
        check_alternating(&a);
        while let Some(mut last) = a.pop() {
            let (pivot, merit) = best_pivot(&last[..a.len()]);
            if merit == 0.0 {
                return T::empty_sum();
            }
            // The last index's partner moves next to it, and then both go.
            let end = a.len() - 1;
            let mut partner = a.swap_remove(pivot);
            a.iter_mut().chain([&mut last, &mut partner]).for_each(|row| row.swap(pivot, end));
            pfaffian = pfaffian * if pivot == end { -last[end] } else { last[end] };
            let inverse = T::empty_product() / last[end];
            for (i, row) in a.iter_mut().enumerate() {
                let (of_last, of_partner) = (partner[i] * inverse, last[i] * inverse);
                for ((entry, &x), &y) in row[..end].iter_mut().zip(&last).zip(&partner) {
                    *entry = *entry + of_last * x - of_partner * y;
                }
            }
        }
        pfaffian
    }
}

#[track_caller]
fn check_alternating<T: Field>(a: &[Vec<T>]) {
    for (i, row) in a.iter().enumerate() {
        assert!(row[i] == T::empty_sum(), "entry ({0}, {0}) must be 0", i);
        if let Some(j) = (0..i).find(|&j| row[j] != -a[j][i]) {
            panic!("entry ({0}, {1}) must be the negative of entry ({1}, {0})", i, j);
        }
    }
}
