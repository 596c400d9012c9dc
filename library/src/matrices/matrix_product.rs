//! Products and powers of matrices that are slices of rows of `ModInt`s, for any modulus.
//!
//! Needs: `matrix`, `modint`.

use super::matrix::Matrix;
use super::modint::ModInt;

/// The product a·b. Time: O(n·m·k).
///
/// # Panics
/// If a matrix has rows of different lengths, or those of `a` are not as long as `b` is high.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let a = [[1, 2], [3, 4]].map(|row| row.map(ModInt998244353::new));
/// assert_eq!(matrix_product(&a, &a)[1], [15, 22].map(ModInt::new));
/// ```
#[doc(alias("matmul", "matrix_multiplication", "gyouretsu_seki", "juzhen_chengfa"))]
#[track_caller]
pub fn matrix_product<const M: u32>(
    a: &[impl AsRef<[ModInt<M>]>],
    b: &[impl AsRef<[ModInt<M>]>],
) -> Vec<Vec<ModInt<M>>> {
    let (a, b) = (Matrix::from_rows(a), Matrix::from_rows(b));
    // With no rows, nothing tells the width.
    if a.height == 0 {
        return Vec::new();
    }
    a.matrix_times(&b).to_vec()
}

/// The power of a square matrix. Time: O(n³ log e); with the fast path, O(n³ + n² log e) for a large
/// prime modulus.
///
/// # Panics
/// If it is not square.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let fibonacci = [[1, 1], [1, 0]].map(|row| row.map(ModInt998244353::new));
/// assert_eq!(matrix_pow(&fibonacci, 10)[0][1].value(), 55);
/// ```
#[doc(alias("matrix_exponentiation", "matpow_rows"))]
#[track_caller]
pub fn matrix_pow<const M: u32>(matrix: &[impl AsRef<[ModInt<M>]>], e: u64) -> Vec<Vec<ModInt<M>>> {
    Matrix::from_rows(matrix).pow(e).to_vec()
}
