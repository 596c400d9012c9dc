//! Binary powers of anything associative.
//!
//! Needs: `modular`, `redc`.

use super::modular::{add_mod, check_modulus, mul_mod};

/// `base` combined with itself `e` times by an associative `operation`; `identity` if e = 0.
/// Time: O(log e) operations.
///
/// # Examples
/// ```
/// let repeated = ntlib::binary_power("ab".to_string(), 3, String::new(), |a, b| a.clone() + b);
/// assert_eq!(repeated, "ababab");
/// ```
pub fn binary_power<T>(
    mut base: T,
    mut e: u64,
    identity: T,
    mut operation: impl FnMut(&T, &T) -> T,
) -> T {
    let mut power = identity;
    while e != 0 {
        if e % 2 == 1 {
            power = operation(&power, &base);
        }
        e /= 2;
        // A square that is never used could overflow.
        if e != 0 {
            base = operation(&base, &base);
        }
    }
    power
}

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
    let word = m.wrapping_neg();
    add_mod((sum % m as u128) as u64, mul_mod(mul_mod(carries, word, m), word, m), m)
}

/// `x` to a signed integer power, by squaring. Time: O(log |e|).
///
/// Each squaring rounds, so the relative error grows to about |e|·2^−53.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::pow_float(2.0, -2), 0.25);
/// assert_eq!(ntlib::pow_float(2.0, i32::MIN), 0.0);
/// ```
pub fn pow_float(x: f64, e: impl Into<i64>) -> f64 {
    let e = e.into();
    let raise = |base: f64| binary_power(base, e.unsigned_abs(), 1.0, |a, b| a * b);
    match raise(x) {
        power if e >= 0 => power,
        power if power.is_normal() => 1.0 / power,
        // 2^1074 overflows, though 2^-1074 exists.
        _ => raise(1.0 / x),
    }
}
