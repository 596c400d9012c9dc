//! Binomial coefficients of huge numbers, modulo small ones.
//!
//! Needs: `divider`, `factorize`, `inverse`, `modular`, `primality`, `redc`.

use super::divider::Divider;
use super::factorize::factorize;
use super::inverse::inv_mod;
use super::modular::mul_mod;
use super::primality::is_prime;
use super::redc::word_inverse;
use std::convert::TryFrom;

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
#[doc(alias("lucas", "lucas_theorem", "ryuka", "lukasi"))]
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
    mul_mod(above, inv_mod(below, p).expect("every factor is below p"), p)
}

/// A prime power above this would need too large a table.
const LARGEST_PRIME_POWER: u64 = 1 << 24;

/// Binomial coefficients of any `u64`, modulo any m whose prime powers are at most 2^24.
///
/// Building takes time and 4 bytes for each number below each prime power of m, which is at most
/// about 128 MiB. A query takes O(log n) for each prime of m.
///
/// # Examples
/// ```
/// let table = ntlib::Binomials::new(1_000_000);
/// assert_eq!(table.binomial(30, 15), 117_520);
/// assert_eq!(table.binomial(u64::MAX, 1), 551_615);
/// ```
#[doc(alias("exlucas", "extended_lucas", "granville", "binomial_any_mod", "kuozhan_lukasi"))]
#[doc(alias("binomial_composite_modulus", "ncr_non_prime"))]
#[derive(Clone, Debug)]
pub struct Binomials {
    modulus: Divider,
    parts: Vec<PrimePower>,
}

#[derive(Clone, Debug)]
struct PrimePower {
    prime: Divider,
    power: Divider,
    exponent: u32,
    /// 1 modulo this prime power, and 0 modulo the others.
    weight: u64,
    /// The product of the numbers up to the index that the prime does not divide.
    products: Vec<u32>,
}

impl Binomials {
    /// Prepares for the modulus `m`.
    ///
    /// # Panics
    /// If `m` is 0, or a prime power above 2^24 divides it.
    #[track_caller]
    pub fn new(m: u64) -> Self {
        assert!(m != 0, "m = 0 must be positive");
        let factors = factorize(m);
        for size in factors.iter().map(|&(prime, exponent)| prime.pow(exponent)) {
            assert!(
                size <= LARGEST_PRIME_POWER,
                "m = {} has the prime power {}, above 2^24",
                m,
                size
            );
        }
        let parts =
            factors.into_iter().map(|(prime, exponent)| PrimePower::new(prime, exponent, m));
        Self { modulus: Divider::new(m), parts: parts.collect() }
    }

    /// The same as `binomial`.
    #[inline]
    #[track_caller]
    pub fn choose(&self, n: u64, k: u64) -> u64 {
        self.binomial(n, k)
    }

    /// C(n, k) mod m; 0 if k > n.
    pub fn binomial(&self, n: u64, k: u64) -> u64 {
        if k > n {
            return 0;
        }
        let term = |part: &PrimePower| u128::from(part.binomial(n, k)) * u128::from(part.weight);
        let sum: u128 = self.parts.iter().map(term).sum();
        match u64::try_from(sum) {
            Ok(word) => self.modulus.rem(word),
            Err(_) => (sum % u128::from(self.modulus.divisor)) as u64,
        }
    }
}

impl PrimePower {
    fn new(prime: u64, exponent: u32, m: u64) -> Self {
        let size = prime.pow(exponent);
        let weight = m / size * inv_mod(m / size, size).expect("the prime powers are coprime");
        let (prime, power) = (Divider::new(prime), Divider::new(size));
        let mut product = 1;
        let next_product = |i: u64| {
            product = power.rem(product * if prime.rem(i) == 0 { 1 } else { i });
            product as u32
        };
        Self { prime, power, exponent, weight, products: (0..size).map(next_product).collect() }
    }

    /// n! is p^(n/p) · (n/p)! times the product of the units up to n, which repeats up to sign.
    ///
    /// The units above i are the negatives of those below −i, so the table holds its own inverses:
    /// entry i times entry −i − 1 is the product of all units, times −1 for each unit up to i.
    fn binomial(&self, mut n: u64, mut k: u64) -> u64 {
        let (prime, power) = (self.prime, self.power);
        if prime.divisor == 2 {
            return self.binary_binomial(n, k);
        }
        let product = |i: u64| u64::from(self.products[i as usize]);
        let signed_inverse = |i: u64| product(power.divisor - 1 - i);
        let mut rest = n - k;
        let mut unit = 1;
        // The power of p (Kummer), and in its lowest bit, whether the unit is to be negated.
        let (mut carries, mut signs) = (0, 0);
        while ((k > 0 && rest > 0) || n != k + rest) && carries < self.exponent {
            let (n_periods, n_residue) = power.div_rem(n);
            let (k_periods, k_residue) = power.div_rem(k);
            let (rest_periods, rest_residue) = power.div_rem(rest);
            let below = power.rem(signed_inverse(k_residue) * signed_inverse(rest_residue));
            unit = power.rem(power.rem(unit * below) * product(n_residue));
            signs ^= n_periods ^ k_periods ^ rest_periods;
            // There are k - k/p units up to k, and an even number in each period.
            signs ^= k ^ rest;
            (n, k, rest) = (prime.div_rem(n).0, prime.div_rem(k).0, prime.div_rem(rest).0);
            signs ^= k ^ rest;
            carries += (n - k - rest) as u32;
        }
        let unit = if signs % 2 == 1 { power.divisor - unit } else { unit };
        power.rem(unit * prime.divisor.pow(carries))
    }

    /// For the prime 2, shifts divide and products may wrap. All units multiply to 1, or −1 modulo 4.
    fn binary_binomial(&self, n: u64, k: u64) -> u64 {
        let carries = k.count_ones() + (n - k).count_ones() - n.count_ones();
        if carries >= self.exponent {
            return 0;
        }
        // Fewer bits of the odd part matter the more twos there are, which keeps to the cache.
        let bits = (self.exponent - carries).max(3).min(self.exponent);
        let mask = (1 << bits) - 1;
        // Modulo 4, an odd number of periods negates the product, which is to flip its second bit.
        let negation = |n: u64| (n & 4 & !mask) as u32 / 2;
        let at = |n: u64| self.products[(n & mask) as usize] ^ negation(n);
        let (mut above, mut below) = (1u32, 1u32);
        for shift in 0..64 - n.leading_zeros() {
            above = above.wrapping_mul(at(n >> shift));
            below = below.wrapping_mul(at(k >> shift).wrapping_mul(at((n - k) >> shift)));
        }
        let odd_part = u64::from(above).wrapping_mul(word_inverse(below.into()));
        (odd_part << carries) % self.power.divisor
    }
}
