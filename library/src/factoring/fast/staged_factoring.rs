//! Factoring by the method that suits each size, as in Hurchalla's EPR.
//!
//! Trial division takes the small primes, eight to a branch. What is left is split by a rho walk below
//! 2^32, and by elliptic curves above, until each part passes the primality test.
//!
//! Needs: `baillie_psw`, `ecm`, `integer_root`, `redc`, `rho_walk`, `small_primes`.

use super::baillie_psw::is_rough_prime;
use super::ecm::ecm_factor;
use super::integer_root::isqrt;
use super::redc::{Redc32, Redc64};
use super::rho_walk::rho_factor;
use super::small_primes::SMALL_PRIMES;

/// Small primes are tried this many at a time, with no branch between them.
const PRIMES_AT_ONCE: usize = 8;

/// `n` is not 0.
pub(super) fn factorize_in_stages(mut n: u64) -> Vec<(u64, u32)> {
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
