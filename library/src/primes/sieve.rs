//! Primes in any window of `u64`, by the segmented sieve of Eratosthenes.
//!
//! Needs: `bounds`, `eratosthenes`, `segmented_sieve`.

use super::bounds::inclusive_bounds;
use std::ops::RangeBounds;

/// The primes in `range`, ascending and lazily. Time: O(w log log w) for w numbers, plus the lesser
/// of sieving to √end and testing what a short sieve leaves. Memory: about √end / 8 bytes,
/// and at most 128 MiB. The plain form takes a few MiB, and above 2^40 always tests what is left.
///
/// # Examples
/// ```
/// assert!(ntlib::primes_in(10..20).eq([11, 13, 17, 19]));
/// assert_eq!(ntlib::primes_in(u64::MAX - 60..).next(), Some(u64::MAX - 58));
/// ```
#[doc(alias("segmented_sieve", "range_sieve", "kukan_furui", "qujianshai"))]
#[doc(alias("primes_in_range", "primes_between"))]
pub fn primes_in(range: impl RangeBounds<u64>) -> impl Iterator<Item = u64> {
    let (first, last) = inclusive_bounds(range);
    #[cfg(feature = "fast-sieve")]
    return super::high_windows::window_primes(first, last);
    #[cfg(not(feature = "fast-sieve"))]
    super::segmented_sieve::primes_by_segments(first, last)
}

/// The primes ≤ `n`, ascending. Time: O(n log log n). Beside the list, the plain form takes n / 2 bytes.
///
/// # Panics
/// If `n` exceeds 2^36, whose list would take over 20 GiB: use [`primes_in`].
///
/// # Examples
/// ```
/// assert_eq!(ntlib::primes_up_to(11), [2, 3, 5, 7, 11]);
/// ```
#[doc(alias("eratosthenes", "sieve", "enumerate_primes", "sosuu_rekkyo", "furui", "aishishai"))]
#[doc(alias("sieve_of_eratosthenes", "list_primes", "prime_sieve"))]
#[track_caller]
pub fn primes_up_to(n: u64) -> Vec<u64> {
    assert!(n <= 1 << 36, "n = {} is too large for a list; use primes_in", n);
    #[cfg(feature = "fast-sieve")]
    return super::sieve_blocks::prime_list(0, n);
    #[cfg(not(feature = "fast-sieve"))]
    super::eratosthenes::eratosthenes(n)
}
