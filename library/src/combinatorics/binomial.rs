//! Binomial coefficients of huge numbers, modulo small ones.
//!
//! Needs: `ecm`, `factorize`, `gcd`, `integer_root`, `inverse`, `jacobi`, `miller_rabin`,
//! `modular`, `pollard_rho`, `primality`, `redc`, `rho`, `small_primes`.

use super::factorize::factorize;
use super::inverse::inv_mod;
use super::modular::mul_mod;
use super::primality::is_prime;

/// C(n, k) modulo a prime `p` by Lucas's theorem; 0 if k > n. Time: O(min(p log n, k, n − k)).
///
/// For many queries on one modulus, [`Binomials`] takes O(log n) each.
///
/// # Panics
/// If `p` is not prime.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::binomial_lucas(1000, 300, 13), 10);
/// ```
#[track_caller]
pub fn binomial_lucas(mut n: u64, mut k: u64, p: u64) -> u64 {
    assert!(is_prime(p), "p = {} must be prime", p);
    let mut digits = Vec::new();
    while k > 0 {
        if k % p > n % p {
            return 0;
        }
        digits.push((n % p, k % p));
        (n, k) = (n / p, k / p);
    }
    let (mut above, mut below) = (1, 1);
    for (n, k) in digits {
        for i in 0..k.min(n - k) {
            (above, below) = (mul_mod(above, n - i, p), mul_mod(below, i + 1, p));
        }
    }
    mul_mod(above, inv_mod(below, p).unwrap_or(0), p)
}

/// Binomial coefficients of any `u64`, modulo any m up to 2^24, prime or not.
///
/// Building takes O(m) time and at most 8m bytes. A query takes O(log n) for each prime of m.
///
/// # Examples
/// ```
/// let table = ntlib::Binomials::new(1_000_000);
/// assert_eq!(table.binomial(30, 15), 117_520);
/// assert_eq!(table.binomial(u64::MAX, 1), 551_615);
/// ```
#[derive(Clone, Debug)]
pub struct Binomials {
    modulus: u64,
    parts: Vec<PrimePower>,
}

#[derive(Clone, Debug)]
struct PrimePower {
    prime: u64,
    exponent: u32,
    /// 1 modulo this prime power, and 0 modulo the others.
    weight: u64,
    /// The product of the numbers up to the index that the prime does not divide, and its inverse.
    products: Vec<(u32, u32)>,
}

impl Binomials {
    /// Prepares for the modulus `m`.
    ///
    /// # Panics
    /// If `m` is 0 or above 2^24.
    #[track_caller]
    pub fn new(m: u64) -> Self {
        assert!((1..=1 << 24).contains(&m), "m = {} must be in 1..=2^24", m);
        let parts =
            factorize(m).into_iter().map(|(prime, exponent)| PrimePower::new(prime, exponent, m));
        Self { modulus: m, parts: parts.collect() }
    }

    /// C(n, k) mod m; 0 if k > n.
    pub fn binomial(&self, n: u64, k: u64) -> u64 {
        let parts = self.parts.iter().filter(|_| k <= n);
        parts.map(|part| part.binomial(n, k) * part.weight).sum::<u64>() % self.modulus
    }
}

impl PrimePower {
    fn new(prime: u64, exponent: u32, m: u64) -> Self {
        let power = prime.pow(exponent);
        let times = |product: u32, i: usize| match i as u64 % prime {
            0 => product,
            _ => (u64::from(product) * i as u64 % power) as u32,
        };
        let mut products = vec![(1, 1); power as usize];
        for i in 1..products.len() {
            products[i].0 = times(products[i - 1].0, i);
        }
        // The product of all units is 1 or -1, its own inverse.
        let mut inverse = products[products.len() - 1].0;
        for (i, entry) in products.iter_mut().enumerate().rev() {
            (entry.1, inverse) = (inverse, times(inverse, i));
        }
        let weight = m / power * inv_mod(m / power, power).unwrap_or(0);
        Self { prime, exponent, weight, products }
    }

    /// n! is p^(n/p) · (n/p)! times the product of the units up to n, which repeats up to sign.
    fn binomial(&self, mut n: u64, mut k: u64) -> u64 {
        let (p, power) = (self.prime, self.products.len() as u64);
        let (mut rest, mut unit, mut carries, mut rounds) = (n - k, 1, 0, 0);
        let at = |n: u64| self.products[(n % power) as usize];
        while n > 0 && carries < self.exponent {
            unit = unit * u64::from(at(n).0) % power
                * (u64::from(at(k).1) * u64::from(at(rest).1) % power)
                % power;
            rounds ^= (n / power) ^ (k / power) ^ (rest / power);
            (n, k, rest) = (n / p, k / p, rest / p);
            carries += (n - k - rest) as u32;
        }
        let sign = if rounds % 2 == 1 { at(power - 1).0 } else { 1 };
        unit * u64::from(sign) % power * p.pow(carries) % power
    }
}
