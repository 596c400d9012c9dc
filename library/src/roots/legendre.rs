//! The Legendre symbol.
//!
//! Needs: `jacobi`, `primality`.

use super::jacobi::jacobi;
use super::primality::is_prime;

/// The Legendre symbol (a / p): 1 for a square, −1 for a non-square, 0 if p divides a.
/// Time: O(log p). [`jacobi`] gives the same without testing p.
///
/// # Panics
/// If `p` is not an odd prime.
///
/// # Examples
/// ```
/// assert_eq!([2, 3, 7].map(|a| ntlib::legendre(a, 7)), [1, -1, 0]);
/// ```
#[doc(alias("legendre_symbol", "euler_criterion", "is_quadratic_residue", "rujandoru"))]
#[doc(alias = "lerangde")]
#[track_caller]
pub fn legendre(a: u64, p: u64) -> i32 {
    assert!(p != 2 && is_prime(p), "p = {} must be an odd prime", p);
    jacobi(a, p)
}
