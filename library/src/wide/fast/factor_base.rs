//! The primes that `quadratic_sieve` works with, and the multiplier that makes them most useful.
//!
//! Only a prime modulo which kn is a square can divide x² − kn. A small multiplier k is chosen so that
//! many small primes do, by Knuth and Schroeppel's score.
//!
//! Needs: `jacobi`, `primality`, `small_primes`, `sqrt_prime`.

use super::jacobi::jacobi;
use super::primality::is_prime;
use super::small_primes::SMALL_PRIMES;
use super::sqrt_prime::sqrt_mod_prime;

/// The sum of two roots must fit 16 bits.
const BASE_PRIMES_BELOW: u64 = 1 << 15;
const MULTIPLIERS_BELOW: u64 = 48;
/// A multiplier is judged by this many odd primes.
const JUDGING_PRIMES: usize = 20;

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
        for p in (3..BASE_PRIMES_BELOW).step_by(2).filter(|&p| is_prime(p)) {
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
    let primes = SMALL_PRIMES[..JUDGING_PRIMES].iter().map(|small| small.prime);
    let residues_and_bits: Vec<_> =
        primes.map(|p| (p, (n % u128::from(p)) as u64, (p as f64).log2())).collect();
    let bits_gained = |k: u64| {
        let mut gain = match n as u64 % 8 * k % 8 {
            1 => 2.0,
            5 => 1.0,
            _ => 0.5,
        };
        for &(p, residue, bits) in &residues_and_bits {
            let roots = jacobi(k * residue % p, p) + 1;
            gain += f64::from(roots) * bits / p as f64;
        }
        gain - (k as f64).log2() / 2.0
    };
    let odd_and_squarefree =
        (1..MULTIPLIERS_BELOW).step_by(2).filter(|k| k % 9 != 0 && k % 25 != 0);
    let scored = odd_and_squarefree.map(|k| (bits_gained(k), k));
    scored.max_by(|a, b| a.0.total_cmp(&b.0)).expect("1 is among them").1
}
