//! The sieve of Eratosthenes on any window, a segment at a time.
//!
//! Needs: `eratosthenes`, `integer_root`, `primality`.

use super::eratosthenes::eratosthenes;
use super::integer_root::isqrt;
use super::primality::is_prime;

const SEGMENT_LENGTH: u64 = 1 << 18;
/// Beyond the square of this, what the sieve leaves is tested.
const LARGEST_SIEVING_PRIME: u64 = 1 << 20;

/// The primes from `first` to `last`, ascending and lazily.
pub(super) fn primes_by_segments(first: u64, last: u64) -> impl Iterator<Item = u64> {
    // A narrow window does not repay many primes.
    let limit = isqrt(last).min(LARGEST_SIEVING_PRIME).min(last.abs_diff(first));
    let sieving_primes = eratosthenes(limit);
    (first.max(2)..=last).step_by(SEGMENT_LENGTH as usize).flat_map(move |start| {
        let end = start + (last - start).min(SEGMENT_LENGTH - 1);
        let mut is_crossed = vec![false; (end - start) as usize + 1];
        for &p in sieving_primes.iter().take_while(|&&p| p * p <= end) {
            let offset = if start < p * p { p * p - start } else { (p - start % p) % p };
            for crossed in is_crossed.iter_mut().skip(offset as usize).step_by(p as usize) {
                *crossed = true;
            }
        }
        let left = (start..=end).zip(is_crossed).filter(|&(_, crossed)| !crossed).map(|(n, _)| n);
        left.filter(move |&n| n < (limit + 1).pow(2) || is_prime(n))
    })
}
