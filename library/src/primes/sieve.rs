//! Primes in any window of `u64`, by the segmented sieve of Eratosthenes.
//!
//! Needs: `bounds`, `high_windows`, `prime_batches`, `prime_list`.

use super::bounds::inclusive_bounds;
use super::high_windows::AnyWindow;
use super::prime_batches::Primes;
use super::prime_list::prime_list;
use std::ops::RangeBounds;

/// The primes in `range`, ascending and lazily. Time: O(w log log w) for w numbers, plus the lesser
/// of sieving to √end and testing what a short sieve leaves. Memory: about √end / 8 bytes,
/// and at most 128 MiB.
///
/// # Examples
/// ```
/// assert!(ntlib::primes_in(10..20).eq([11, 13, 17, 19]));
/// assert_eq!(ntlib::primes_in(u64::MAX - 60..).next(), Some(u64::MAX - 58));
/// ```
#[doc(alias("segmented_sieve", "range_sieve", "kukan_furui", "qujianshai"))]
pub fn primes_in(range: impl RangeBounds<u64>) -> impl Iterator<Item = u64> {
    let (first, last) = inclusive_bounds(range);
    Primes::new(first, last, AnyWindow::default())
}

/// The primes ≤ `n`, ascending. Time: O(n log log n).
///
/// # Panics
/// If `n` exceeds 2^36, whose list would take over 20 GiB: use [`primes_in`].
///
/// # Examples
/// ```
/// assert_eq!(ntlib::primes_up_to(11), [2, 3, 5, 7, 11]);
/// ```
#[doc(alias("eratosthenes", "sieve", "enumerate_primes", "sosuu_rekkyo", "furui", "aishishai"))]
#[track_caller]
pub fn primes_up_to(n: u64) -> Vec<u64> {
    assert!(n <= 1 << 36, "n = {} is too large for a list; use primes_in", n);
    prime_list(0, n)
}
