//! Many discrete logarithms modulo one prime.
//!
//! Needs: `baby_steps`, `ecm`, `factorize`, `gcd`, `group`, `integer_root`, `inverse`, `jacobi`,
//! `miller_rabin`, `modular`, `multiplicative`, `pollard_rho`, `primality`, `redc`, `rho`,
//! `small_primes`.

use super::baby_steps::BabySteps;
use super::group::multiplicative_order;
use super::integer_root::{iroot, isqrt};
use super::primality::is_prime;

/// Discrete logarithms to one primitive root, modulo one prime below 2^32, in O(1) each.
///
/// Building takes about O(p^(3/4) / √log p) time and O(p^(2/3)) lasting memory. Some multiplier up
/// to ∛p takes any residue to within p^(2/3) of 0, where all logarithms are tabled.
///
/// # Examples
/// ```
/// let table = ntlib::LogTable::new(3, 998_244_353);
/// assert_eq!(table.log(81), Some(4));
/// assert_eq!(table.log(0), None);
/// ```
#[derive(Clone, Debug)]
pub struct LogTable {
    p: u64,
    logs: Vec<u32>,
    /// For each equal slice of [0, 1], the denominators of the Farey fractions on either side.
    multipliers: Vec<[u16; 2]>,
}

impl LogTable {
    /// Prepares logarithms to the base `g` modulo `p`.
    ///
    /// # Panics
    /// If `p` is not a prime below 2^32, or `g` is not a primitive root.
    #[track_caller]
    pub fn new(g: u64, p: u64) -> Self {
        assert!(p >> 32 == 0 && is_prime(p), "p = {} must be a prime below 2^32", p);
        assert!(
            multiplicative_order(g, p) == Some(p - 1),
            "g = {} is no primitive root of {}",
            g,
            p
        );
        let order = iroot(p, 3);
        Self {
            p,
            logs: small_logs(g % p, p, (p / order + 1).min(p - 1)),
            multipliers: farey_neighbours(order as usize),
        }
    }

    /// The least k ≥ 0 with g^k ≡ x, or `None` if p divides `x`.
    #[inline]
    pub fn log(&self, x: u64) -> Option<u64> {
        let (p, x) = (self.p, x % self.p);
        let slice = x * (self.multipliers.len() as u64 - 1) / p;
        self.multipliers[slice as usize].iter().filter(|_| x != 0).find_map(|&multiplier| {
            let product = x * u64::from(multiplier) % p;
            let log_of_sign = if product > p / 2 { p / 2 } else { 0 };
            let log = u64::from(*self.logs.get(product.min(p - product) as usize)?);
            Some(
                (log + log_of_sign + p - 1 - u64::from(self.logs[usize::from(multiplier)]))
                    % (p - 1),
            )
        })
    }
}

/// Only the primes up to √p need a search. Above, p = qi + r gives i ≡ −r / q from smaller numbers.
fn small_logs(g: u64, p: u64, last: u64) -> Vec<u32> {
    let root = isqrt(p);
    let steps = BabySteps::new(g, isqrt(p * root / 16).clamp(1, 1 << 21), p);
    let mut logs = vec![0; last as usize + 1];
    for i in 2..=last {
        let known = |n: u64| u64::from(logs[n as usize]);
        let log = if i > root {
            p / 2 + known(p % i) + p - 1 - known(p / i)
        } else if let Some(factor) = (2..=isqrt(i)).find(|factor| i % factor == 0) {
            known(factor) + known(i / factor)
        } else {
            steps.log(i, p).expect("a primitive root generates every unit")
        };
        logs[i as usize] = (log % (p - 1)) as u32;
    }
    logs
}

/// Fractions with denominators up to `order` differ by 1/order² or more, so a slice holds one at most.
fn farey_neighbours(order: usize) -> Vec<[u16; 2]> {
    let slices = order * order;
    let mut table = vec![[0; 2]; slices + 1];
    for denominator in (1..=order).rev() {
        for numerator in 0..=denominator as u64 {
            table[(numerator * slices as u64 / denominator as u64) as usize] =
                [denominator as u16; 2];
        }
    }
    for i in 1..=slices {
        if table[i][0] == 0 {
            table[i][0] = table[i - 1][0];
        }
        if table[slices - i][1] == 0 {
            table[slices - i][1] = table[slices - i + 1][1];
        }
    }
    table
}
