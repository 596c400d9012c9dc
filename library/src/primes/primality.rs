//! Primality: an exact test for every `u64`, and the classical tests.
//!
//! Needs: `miller_rabin`, `modular`.

use super::modular::pow_mod;

// Released programs name it here.
#[allow(unused_imports)]
pub use super::miller_rabin::miller_rabin;

/// Whether `n` is prime; deterministic and exact. Time: O(log n).
///
/// # Examples
/// ```
/// assert!(ntlib::is_prime(998244353));
/// assert!(!ntlib::is_prime(1));
/// ```
#[doc(alias("primality", "prime_check", "sosuu_hantei", "sushu_panding", "zhishu"))]
#[doc(alias("primality_test", "composite"))]
pub fn is_prime(n: u64) -> bool {
    #[cfg(feature = "fast-primality")]
    return super::baillie_psw::is_prime_by_two_tests(n);
    #[cfg(not(feature = "fast-primality"))]
    super::miller_rabin::is_prime_by_miller_rabin(n)
}

/// Whether base^(n − 1) ≡ 1 (mod n): the Fermat test. Time: O(log n).
///
/// Every prime passes. A base that `n` divides says nothing, so any n > 1 passes it.
///
/// # Examples
/// ```
/// assert!(ntlib::fermat_test(561, 2)); // 3 · 11 · 17
/// assert!(!ntlib::fermat_test(15, 2));
/// ```
#[doc(alias("fermat_primality", "feima_ceshi"))]
pub fn fermat_test(n: u64, base: u64) -> bool {
    n > 1 && (base % n == 0 || pow_mod(base, n - 1, n) == 1)
}

/// Whether `n` is prime, by trial division. Time: O(√n).
///
/// # Examples
/// ```
/// assert!(ntlib::is_prime_by_trial_division(97));
/// ```
#[doc(alias("naive_prime", "tameshiwari", "shichufa"))]
pub fn is_prime_by_trial_division(n: u64) -> bool {
    if n < 4 || n % 2 == 0 || n % 3 == 0 {
        return n == 2 || n == 3;
    }
    let mut candidates = (5..1 << 32).step_by(6).take_while(|d| d * d <= n);
    candidates.all(|d| n % d != 0 && n % (d + 2) != 0)
}

/// The least prime above `n`, or `None` if it exceeds `u64`. Time: O(log² n) on average.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::next_prime(7), Some(11));
/// ```
#[doc(alias = "prime_after")]
pub fn next_prime(n: u64) -> Option<u64> {
    (n.checked_add(1)?..=u64::MAX).find(|&candidate| is_prime(candidate))
}

/// The greatest prime below `n`, or `None` if n ≤ 2. Time: O(log² n) on average.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::prev_prime(7), Some(5));
/// ```
#[doc(alias("previous_prime", "prime_before"))]
pub fn prev_prime(n: u64) -> Option<u64> {
    (2..n).rev().find(|&candidate| is_prime(candidate))
}
