//! Pollard's rho method, in Brent's form.
//!
//! Needs: `gcd`, `integer_root`, `jacobi`, `modular`, `primality`, `redc`, `small_primes`.

use super::gcd::gcd;
use super::integer_root::isqrt;
use super::primality::is_prime;
use super::redc::{Redc, Redc64};

/// A proper factor of `n`, or `None` for 0, 1 and primes. Time: O(n^(1/4)) expected.
///
/// # Examples
/// ```
/// assert!(matches!(ntlib::pollard_rho(91), Some(7 | 13)));
/// assert_eq!(ntlib::pollard_rho(97), None);
/// ```
pub fn pollard_rho(n: u64) -> Option<u64> {
    if n < 4 || is_prime(n) {
        return None;
    }
    let easy = [2, 3, 5, 7, isqrt(n)].iter().copied().find(|d| n % d == 0);
    easy.or_else(|| Some(rho_factor(&Redc64::new(n))))
}

/// A proper factor of the composite modulus.
///
/// A walk can close its cycle modulo every prime at once (x² + 1 does for 352523 · 352817),
/// so each retry takes a new constant.
pub(super) fn rho_factor<const NARROW: bool>(ring: &Redc<NARROW>) -> u64 {
    let mut constant = 1;
    loop {
        match walk(ring, constant) {
            Some(factor) => return factor,
            None => constant += 1,
        }
    }
}

/// One gcd serves a batch of steps. A batch that finds every prime is replayed step by step.
fn walk<const NARROW: bool>(ring: &Redc<NARROW>, constant: u64) -> Option<u64> {
    let n = ring.modulus;
    let step = |x: u64| ring.mul_sub(x, x, constant);
    let (mut x, mut length) = (constant, 32);
    loop {
        let (anchor, batch) = (x, length.min(128));
        for _ in 0..length / batch {
            let (mut replay, mut product) = (x, 1);
            for _ in 0..batch {
                x = step(x);
                product = ring.mul(product, x.abs_diff(anchor));
            }
            let mut factor = gcd(product, n);
            if factor == n {
                factor = 1;
                while factor == 1 {
                    replay = step(replay);
                    factor = gcd(replay.abs_diff(anchor), n);
                }
            }
            if factor != 1 {
                return (factor != n).then_some(factor);
            }
        }
        length *= 2;
    }
}
