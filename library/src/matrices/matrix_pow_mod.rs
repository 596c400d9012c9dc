//! Powers of matrices of plain integers, modulo any `u64`.
//!
//! Needs: `dot_product`, `matrix`, `matrix_loops`, `modular`.

use super::dot_product::dot_product_mod;
use super::matrix::Matrix;
use super::matrix_loops::power_by;
use super::modular::check_modulus;

/// A square matrix, given by rows, to the power `e` modulo `m`. Time: O(n³ log e).
///
/// # Panics
/// If `m` is 0 or the matrix is not square.
///
/// # Examples
/// ```
/// let fibonacci = ntlib::matrix_pow_mod(&[[1, 1], [1, 0]], 10, 1000);
/// assert_eq!(fibonacci, [[89, 55], [55, 34]]);
/// ```
#[doc(alias = "matpow_mod")]
#[track_caller]
pub fn matrix_pow_mod(matrix: &[impl AsRef<[u64]>], e: u64, m: u64) -> Vec<Vec<u64>> {
    check_modulus(m);
    let n = matrix.len();
    assert!(matrix.iter().all(|row| row.as_ref().len() == n), "matrix must be square");
    let base = Matrix::from_rows(matrix).map(|x| x % m);
    let identity = Matrix::from_fn(n, n, |i, j| u64::from(i == j) % m);
    let entries = power_by(&base.entries, n, e, identity.entries, |a, b| dot_product_mod(a, b, m));
    Matrix { entries, ..base }.to_vec()
}
