//! The primes that a quadratic sieve works with, and the multiplier that makes them most useful.
//!
//! Needs: `cipolla`, `inverse`, `jacobi`, `miller_rabin`, `modular`, `primality`, `redc`,
//! `small_primes`, `sqrt_prime`, `tonelli_shanks`.

use super::jacobi::jacobi;
use super::primality::is_prime;
use super::small_primes::SMALL_PRIMES;
use super::sqrt_prime::sqrt_mod_prime;

/// 2 and the odd primes modulo which kn is a square.
pub(super) struct FactorBase {
    pub multiplier: u64,
    pub primes: Vec<u16>,
    /// Of kn, modulo each prime.
    pub square_roots: Vec<u16>,
}

impl FactorBase {
    pub fn new(n: u128, size: usize) -> Self {
        let multiplier = best_multiplier(n);
        let (mut primes, mut square_roots) = (vec![2], vec![1]);
        for p in (3..1 << 15).step_by(2).filter(|&p| is_prime(p)) {
            if let Some(root) = sqrt_mod_prime(multiplier * (n % u128::from(p)) as u64, p) {
                primes.push(p as u16);
                square_roots.push(root as u16);
            }
            if primes.len() == size {
                break;
            }
        }
        Self { multiplier, primes, square_roots }
    }
}

/// Weighs what small primes will take from x² − kn against its growth (Knuth and Schroeppel).
fn best_multiplier(n: u128) -> u64 {
    let primes = SMALL_PRIMES[..20].iter().map(|small| small.prime);
    let terms: Vec<_> =
        primes.map(|p| (p, (n % u128::from(p)) as u64, (p as f64).log2())).collect();
    let score = |&k: &u64| {
        let gains =
            terms.iter().map(|&(p, n, log)| f64::from(jacobi(k * n % p, p) + 1) * log / p as f64);
        let from_two = [2.0, 0.5, 1.0, 0.5][(n as u64 % 8 * k % 8 / 2) as usize];
        ((gains.sum::<f64>() + from_two - (k as f64).log2() / 2.0) * 1000.0) as i64
    };
    (1..48)
        .step_by(2)
        .filter(|k| k % 9 != 0 && k % 25 != 0)
        .max_by_key(score)
        .expect("1 is among them")
}
