//! The determinant of a matrix with few entries (Wiedemann).
//!
//! Scale the rows at random. For random u and v, the shortest recurrence of u·A^i·v then divides the
//! characteristic polynomial. If its order is n, its last coefficient gives the determinant; and if
//! that coefficient is 0, the matrix is singular. Any other outcome is tried again, so none is wrong.
//!
//! Needs: `determinant`, `dot_product`, `modint`, `prime_modulus`, `recurrence`, `splitmix`.

use super::determinant::determinant_of;
use super::dot_product::dot_product;
use super::modint::ModInt;
use super::prime_modulus::is_prime_modulus;
use super::recurrence::berlekamp_massey;
use super::splitmix::next_bits;

/// A try fails with a chance of at most about n² / M, so only a small modulus needs them all.
const TRIES_BEFORE_ELIMINATION: u64 = 8;

/// The determinant of the n by n matrix with these k entries (row, column, value), of which those in
/// one place add up. Time: O(n·(n + k)) for a prime modulus well above n², and up to O(n³) for any other.
///
/// # Panics
/// If a row or a column is not below `n`.
///
/// # Examples
/// ```
/// let entries = [(0, 1, 2), (1, 0, -3)].map(|(i, j, x)| (i, j, ntlib::ModInt998244353::new(x)));
/// assert_eq!(ntlib::sparse_det(2, &entries).value(), 6);
/// ```
#[doc(alias("sparse_matrix_det", "sparse_determinant", "wiedemann", "black_box_linear_algebra"))]
#[track_caller]
pub fn sparse_det<const M: u32>(n: usize, entries: &[(usize, usize, ModInt<M>)]) -> ModInt<M> {
    for &(i, j, _) in entries {
        assert!(i < n && j < n, "the entry ({}, {}) is outside a matrix of size {}", i, j, n);
    }
    if entries.len() < n {
        return ModInt::new(0);
    }
    let tries = if is_prime_modulus::<M>() { TRIES_BEFORE_ELIMINATION } else { 0 };
    (0..tries).find_map(|seed| try_wiedemann(n, entries, seed)).unwrap_or_else(|| {
        let mut rows = vec![vec![ModInt::new(0); n]; n];
        entries.iter().for_each(|&(i, j, value)| rows[i][j] += value);
        determinant_of(&rows)
    })
}

fn try_wiedemann<const M: u32>(
    n: usize,
    entries: &[(usize, usize, ModInt<M>)],
    mut seed: u64,
) -> Option<ModInt<M>> {
    let mut not_zero = || ModInt::new(1 + next_bits(&mut seed) % u64::from(M - 1));
    let [scales, u, mut v] = [(); 3].map(|_| (0..n).map(|_| not_zero()).collect::<Vec<_>>());
    let scaled: Vec<_> = entries.iter().map(|&(i, j, value)| (i, j, value * scales[i])).collect();
    let mut terms = Vec::with_capacity(2 * n);
    for _ in 0..2 * n {
        terms.push(dot_product(&u, &v));
        let mut next = vec![ModInt::new(0); n];
        scaled.iter().for_each(|&(i, j, value)| next[i] += value * v[j]);
        v = next;
    }
    let recurrence = berlekamp_massey(&terms);
    let last = *recurrence.last()?;
    let signed = if n % 2 == 1 { last } else { -last };
    (recurrence.len() == n || last.is_zero()).then(|| signed / scales.iter().product::<ModInt<M>>())
}
