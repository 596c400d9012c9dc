//! Square roots modulo a prime.
//!
//! Needs: `cipolla`, `primality`, `root_formulas`, `tonelli_shanks`.

use super::primality::is_prime;

// Released programs name these here.
#[allow(unused_imports)]
pub use super::cipolla::cipolla;
#[allow(unused_imports)]
pub use super::tonelli_shanks::tonelli_shanks;

/// The smaller square root of `a` modulo the prime `p`, or `None`. Time: O(log p).
///
/// # Panics
/// If `p` is not prime, unless it finds a true root all the same.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::sqrt_mod_prime(2, 7), Some(3));
/// assert_eq!(ntlib::sqrt_mod_prime(3, 7), None);
/// ```
#[doc(alias("modsqrt", "square_root", "quadratic_residue", "heihou_jouyo", "erci_shengyu"))]
#[doc(alias("modular_square_root"))]
#[track_caller]
pub fn sqrt_mod_prime(a: u64, p: u64) -> Option<u64> {
    if p == 2 {
        return Some(a % 2);
    }
    // A true root needs no test of p, which would double the time.
    if p % 2 == 1 && p > 1 {
        #[cfg(feature = "fast-modular")]
        let found = super::montgomery_root::root_in_montgomery_form(a, p);
        #[cfg(not(feature = "fast-modular"))]
        let found = super::root_formulas::root_by_formula(a % p, p);
        if let Some(root) = found {
            return Some(root.min(p - root));
        }
    }
    assert!(is_prime(p), "p = {} must be prime", p);
    None
}
