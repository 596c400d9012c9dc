//! Determinants, over a field or modulo any number.
//!
//! Needs: `echelon`, `field`.

use super::echelon::eliminated;
use super::field::Field;
use std::ops::Mul;

/// Of a square matrix.
#[track_caller]
pub(super) fn determinant_of<T: Field>(rows: &[impl AsRef<[T]>]) -> T {
    if T::composite_modulus().is_some() {
        return determinant_by_euclid(rows.iter().map(|row| row.as_ref().to_vec()).collect());
    }
    let n = rows.len();
    #[cfg(feature = "fast-matrices")]
    if n <= super::small_determinant::MOST_SMALL_ROWS && !super::field::has_rounding::<T>() {
        return super::small_determinant::small_determinant(rows);
    }
    let leads = eliminated(rows, n, n).leads;
    if leads.len() == n {
        leads.into_iter().fold(T::empty_product(), Mul::mul)
    } else {
        T::empty_sum()
    }
}

/// Euclid's algorithm on two rows clears an entry with no inverse. A column's pivot only shrinks,
/// so all its rows together take O(n + log m) steps.
fn determinant_by_euclid<T: Field>(mut rows: Vec<Vec<T>>) -> T {
    let (zero, mut determinant) = (T::empty_sum(), T::empty_product());
    // The last row and column go first, so that the rest is a prefix.
    while let Some(mut pivot_row) = rows.pop() {
        let last = rows.len();
        for row in &mut rows {
            while row[last] != zero {
                if pivot_row[last] != zero {
                    let factor = -T::euclidean_quotient(row[last], pivot_row[last]);
                    // In one loop with the products, the sums would compile to branches.
                    let taken: Vec<T> = pivot_row[..=last].iter().map(|&y| y * factor).collect();
                    row.iter_mut().zip(taken).for_each(|(x, y)| *x = *x + y);
                }
                if row[last] != zero {
                    std::mem::swap(row, &mut pivot_row);
                    determinant = -determinant;
                }
            }
        }
        determinant = determinant * pivot_row[last];
    }
    determinant
}
