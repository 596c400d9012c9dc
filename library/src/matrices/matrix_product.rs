//! Products and powers of matrices of `ModInt`s, for any modulus. A matrix is a slice of rows.
//!
//! Needs: `binary_power`, `decimal`, `dot_product`, `dynamic_modulus`, `inverse`, `lanes`,
//! `modint`, `modular`, `printer`, `redc`, `scanner`.

use super::binary_power::binary_power;
use super::dot_product::dot_product;
use super::modint::ModInt;

/// So many columns stay in the cache while all the rows pass.
const COLUMNS_AT_ONCE: usize = 32;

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
    let (inner, width) = (width_of(a), width_of(b));
    assert!(
        a.is_empty() || inner == b.len(),
        "a has {} columns, but b has {} rows",
        inner,
        b.len()
    );
    let mut product: Vec<Vec<_>> = a.iter().map(|_| Vec::with_capacity(width)).collect();
    for start in (0..width).step_by(COLUMNS_AT_ONCE) {
        let column = |j: usize| b.iter().map(|row| row.as_ref()[j]).collect();
        let columns: Vec<Vec<_>> =
            (start..width.min(start + COLUMNS_AT_ONCE)).map(column).collect();
        for (sums, row) in product.iter_mut().zip(a) {
            sums.extend(columns.iter().map(|column| dot_product(row.as_ref(), column)));
        }
    }
    product
}

/// The power of a square matrix. Time: O(n³ log e).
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
#[doc(alias("matpow", "matrix_exponentiation", "gyouretsu_ruijou", "juzhen_kuaisumi"))]
#[track_caller]
pub fn matrix_pow<const M: u32>(matrix: &[impl AsRef<[ModInt<M>]>], e: u64) -> Vec<Vec<ModInt<M>>> {
    let n = side_of(matrix);
    let base = matrix.iter().map(|row| row.as_ref().to_vec()).collect();
    let identity = (0..n).map(|i| unit_vector(n, i)).collect();
    binary_power::<Vec<Vec<_>>>(base, e, identity, |a, b| matrix_product(a, b))
}

pub(super) fn unit_vector<const M: u32>(n: usize, i: usize) -> Vec<ModInt<M>> {
    (0..n).map(|j| ModInt::new(u8::from(i == j))).collect()
}

#[track_caller]
pub(super) fn width_of<T>(matrix: &[impl AsRef<[T]>]) -> usize {
    let width = matrix.first().map_or(0, |row| row.as_ref().len());
    for (i, row) in matrix.iter().enumerate() {
        let length = row.as_ref().len();
        assert!(length == width, "row {} has length {}, but row 0 has {}", i, length, width);
    }
    width
}

#[track_caller]
pub(super) fn side_of<T>(matrix: &[impl AsRef<[T]>]) -> usize {
    let (height, width) = (matrix.len(), width_of(matrix));
    assert!(height == width, "the matrix must be square, but is {} by {}", height, width);
    width
}
