//! Prime factorisation.
//!
//! Needs: `ecm`, `integer_root`, `primality`, `redc`, `rho`, `small_primes`.

use super::ecm::ecm_factor;
use super::integer_root::isqrt;
use super::primality::is_rough_prime;
use super::redc::{Redc32, Redc64};
use super::rho::rho_factor;
use super::small_primes::SMALL_PRIMES;

/// Small primes are tried this many at a time, with no branch between them.
const PRIMES_AT_ONCE: usize = 8;

/// The prime factors of `n` with their exponents, ascending. Time: tens of microseconds at worst.
///
/// Trial division takes the small primes, eight to a branch; rho splits what is left below 2^32, and ECM the rest.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::factorize(360), [(2, 3), (3, 2), (5, 1)]);
/// assert_eq!(ntlib::factorize(1), []);
/// ```
#[doc(alias("factorise", "prime_factors", "factorization", "soinsuu_bunkai", "zhiyinshu_fenjie"))]
#[track_caller]
pub fn factorize(mut n: u64) -> Vec<(u64, u32)> {
    assert!(n != 0, "n must not be 0, which has no factorisation");
    let mut factors = Vec::with_capacity(8);
    if n % 2 == 0 {
        factors.push((2, n.trailing_zeros()));
        n >>= n.trailing_zeros();
    }
    for group in SMALL_PRIMES.chunks_exact(PRIMES_AT_ONCE) {
        if group[0].prime.pow(2) > n {
            break;
        }
        let mut hits =
            group.iter().rfold(0u32, |mask, small| 2 * mask + u32::from(small.divides(n)));
        while hits != 0 {
            let small = &group[hits.trailing_zeros() as usize];
            factors.push((small.prime, small.remove_from(&mut n)));
            hits &= hits - 1;
        }
    }
    if n > 1 {
        split(n, &mut factors);
    }
    factors
}

/// Adds the primes of `n`, which is prime or has no factor in `SMALL_PRIMES`.
fn split(n: u64, factors: &mut Vec<(u64, u32)>) {
    let last_tried = SMALL_PRIMES[SMALL_PRIMES.len() - 1].prime;
    if n < last_tried * last_tried || is_rough_prime(n) {
        match factors.binary_search_by_key(&n, |factor| factor.0) {
            Ok(at) => factors[at].1 += 1,
            Err(at) => factors.insert(at, (n, 1)),
        }
        return;
    }
    let factor = match isqrt(n) {
        root if root * root == n => root,
        _ if n >> 32 == 0 => rho_factor(&Redc32::new(n)),
        _ => ecm_factor(Redc64::new(n)).unwrap_or_else(|| rho_factor(&Redc64::new(n))),
    };
    split(factor, factors);
    split(n / factor, factors);
}
