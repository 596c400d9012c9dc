//! Determinants, over a field or modulo any number.
//!
//! Needs: `echelon`, `euclid_rows`, `field`.

use super::echelon::eliminated;
use super::euclid_rows::triangle_by_euclid;
use super::field::Field;
use std::ops::Mul;

/// Of a square matrix.
#[track_caller]
pub(super) fn determinant_of<T: Field>(rows: &[impl AsRef<[T]>]) -> T {
    if T::composite_modulus().is_some() {
        return triangle_by_euclid(
            &mut rows.iter().map(|row| row.as_ref().to_vec()).collect::<Vec<_>>(),
        );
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
