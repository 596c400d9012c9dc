//! Powers of matrices of plain integers, modulo any `u64`.
//!
//! Needs: `binary_power`, `modular`, `redc`.

use super::binary_power::binary_power;
use super::modular::{add_mod, check_modulus, mul_mod};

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
    let base = matrix.iter().map(|row| row.as_ref().iter().map(|x| x % m).collect()).collect();
    let identity = (0..n).map(|i| (0..n).map(|j| u64::from(i == j) % m).collect()).collect();
    binary_power::<Vec<Vec<u64>>>(base, e, identity, |a, b| {
        let columns: Vec<Vec<u64>> = (0..n).map(|j| b.iter().map(|row| row[j]).collect()).collect();
        a.iter().map(|row| columns.iter().map(|column| dot_mod(row, column, m)).collect()).collect()
    })
}

/// Sums in 128 bits and counts the carries, so that it reduces once.
fn dot_mod(a: &[u64], b: &[u64], m: u64) -> u64 {
    let (mut sum, mut carries) = (0u128, 0);
    for (&x, &y) in a.iter().zip(b) {
        let (next, carry) = sum.overflowing_add(x as u128 * y as u128);
        (sum, carries) = (next, carries + u64::from(carry));
    }
    // Modulo m this is 2^64, and each carry is its square.
    let radix = m.wrapping_neg();
    let carried = mul_mod(mul_mod(carries, radix, m), radix, m);
    add_mod((sum % m as u128) as u64, carried, m)
}
