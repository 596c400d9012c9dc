//! Stirling numbers for one k. Over n!, they are the coefficients of ln(1 + x)^k / k! for the first
//! kind, and of (e^x − 1)^k / k! for the second (Comtet, Advanced Combinatorics, chapter 5).
//!
//! Needs: `modint`, `prime_modulus`, `series`, `series_terms`.

use super::modint::ModInt;
use super::prime_modulus::{check_prime_modulus, inverse_factorials, reciprocals};
use super::series::series_pow;
use super::series_terms::check_terms;

/// The signed Stirling numbers of the first kind s(0, k) … s(n, k). Time: O(n log n).
///
/// # Panics
/// If the modulus is not a prime above `n`, or `n` is 2^26 or more.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(stirling_first_column(4, 2), [0, 0, 1, -3, 11].map(ModInt998244353::new));
/// ```
#[doc(alias("stirling_number_of_the_first_kind_fixed_k"))]
#[track_caller]
pub fn stirling_first_column<const M: u32>(n: usize, k: usize) -> Vec<ModInt<M>> {
    check_last_row::<M>(n);
    let mut logarithm = reciprocals::<ModInt<M>>(n + 1);
    logarithm.iter_mut().step_by(2).for_each(|x| *x = -*x);
    column_of_power(&logarithm, k)
}

/// The Stirling numbers of the second kind S(0, k) … S(n, k). Time: O(n log n).
///
/// # Panics
/// If the modulus is not a prime above `n`, or `n` is 2^26 or more.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(stirling_second_column(4, 2), [0, 0, 1, 3, 7].map(ModInt998244353::new));
/// ```
#[doc(alias("stirling_number_of_the_second_kind_fixed_k"))]
#[track_caller]
pub fn stirling_second_column<const M: u32>(n: usize, k: usize) -> Vec<ModInt<M>> {
    check_last_row::<M>(n);
    let mut exponential = inverse_factorials::<M>(n);
    exponential[0] -= 1;
    column_of_power(&exponential, k)
}

/// i! / k! times coefficient i of f^k, for an f with no constant term.
fn column_of_power<const M: u32>(f: &[ModInt<M>], k: usize) -> Vec<ModInt<M>> {
    let mut column = series_pow(f, k as u64, f.len());
    let mut factor = ModInt::new(1);
    for (i, number) in column.iter_mut().enumerate().skip(k) {
        *number *= factor;
        factor *= i + 1;
    }
    column
}

#[track_caller]
fn check_last_row<const M: u32>(n: usize) {
    check_terms(n.saturating_add(1));
    check_prime_modulus::<ModInt<M>>();
    assert!((n as u64) < M.into(), "n = {} must be below the modulus {}", n, M);
}
