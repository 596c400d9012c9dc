//! The linear sieve: least prime factors, and tables of multiplicative functions.
//!
//! Needs: no other module.

use std::ops::Mul;

/// Least prime factors up to a limit: factorisation in O(log n), and tables of φ, μ and others.
///
/// Each composite is crossed out once, as p · n for its least prime p: so n is multiplied only by
/// the primes up to its own least one.
///
/// Building takes O(limit) time and about 2.5 bytes a number. Each table takes O(limit) time, is
/// indexed by n, and holds 0 at index 0.
///
/// # Panics
/// Each method panics if `n` is 0 or beyond the limit.
///
/// # Examples
/// ```
/// let sieve = ntlib::LinearSieve::new(12);
/// assert_eq!(sieve.primes(), [2, 3, 5, 7, 11]);
/// assert!(sieve.is_prime(11));
/// assert_eq!(sieve.least_prime_factor(9), Some(3));
/// assert_eq!(sieve.factorize(12), [(2, 2), (3, 1)]);
/// assert_eq!(sieve.divisors(10), [1, 2, 5, 10]);
/// assert_eq!((sieve.totient_table()[12], sieve.mobius_table()[6]), (4, 1));
/// assert_eq!((sieve.divisor_count_table()[12], sieve.divisor_sum_table()[12]), (6, 28));
/// let radicals = sieve.multiplicative_table(|prime, _| prime);
/// assert_eq!(radicals[12], 6);
/// ```
#[doc(alias("spf", "lpf", "minp", "euler_sieve", "osa_k", "senkei_furui", "xianxingshai"))]
#[doc(alias = "oulashai")]
#[doc(alias("smallest_prime_factor", "factor_table", "factorize_many_numbers"))]
#[derive(Clone, Debug)]
pub struct LinearSieve {
    /// 0 for primes, so that 16 bits suffice.
    least_factors: Vec<u16>,
    primes: Vec<u32>,
}

impl LinearSieve {
    /// Sieves 1..=limit.
    ///
    /// # Panics
    /// If `limit` is 2^32 − 1 or more.
    #[track_caller]
    pub fn new(limit: usize) -> Self {
        assert!(limit < u32::MAX as usize, "limit = {} must be below 2^32 - 1", limit);
        let (mut least_factors, mut primes) = (vec![0u16; limit + 1], Vec::new());
        for n in 2..=limit {
            let mut least = u32::from(least_factors[n]);
            if least == 0 {
                least = n as u32;
                primes.push(least);
            }
            // The bound includes the least factor itself, or 4 and 9 would be missed.
            let fits =
                |&&prime: &&u32| prime <= least && u64::from(prime) * n as u64 <= limit as u64;
            for &prime in primes.iter().take_while(fits) {
                least_factors[n * prime as usize] = prime as u16;
            }
        }
        Self { least_factors, primes }
    }

    /// The primes up to the limit, ascending.
    pub fn primes(&self) -> &[u32] {
        &self.primes
    }

    /// Whether `n` is prime; here `n` may be 0.
    #[track_caller]
    pub fn is_prime(&self, n: usize) -> bool {
        n != 0 && self.least_prime_factor(n) == Some(n)
    }

    /// The least prime that divides `n`, or `None` for 1.
    #[doc(alias("smallest_prime_factor", "saishou_soinsuu", "zuixiao_zhiyinzi"))]
    #[inline]
    #[track_caller]
    pub fn least_prime_factor(&self, n: usize) -> Option<usize> {
        let limit = self.least_factors.len() - 1;
        assert!(0 < n && n <= limit, "n = {} must be in 1..={}", n, limit);
        match self.least_factors[n] {
            0 => (n > 1).then_some(n),
            factor => Some(factor.into()),
        }
    }

    /// The prime factors of `n` with their exponents, ascending.
    #[track_caller]
    pub fn factorize(&self, mut n: usize) -> Vec<(u64, u32)> {
        let mut factors = Vec::new();
        while let Some((prime, exponent, rest)) = self.split(n) {
            factors.push((prime as u64, exponent));
            n = rest;
        }
        factors
    }

    /// The divisors of `n`, ascending.
    #[track_caller]
    pub fn divisors(&self, n: usize) -> Vec<u64> {
        let mut divisors = vec![1];
        for (prime, exponent) in self.factorize(n) {
            for i in 0..divisors.len() * exponent as usize {
                divisors.push(divisors[i] * prime);
            }
        }
        divisors.sort_unstable();
        divisors
    }

    /// The table of the multiplicative function whose value at p^e is `at_power(p, e)`.
    #[doc(alias("jouhouteki_kansuu", "jixing_hanshu"))]
    pub fn multiplicative_table<T>(&self, mut at_power: impl FnMut(u64, u32) -> T) -> Vec<T>
    where
        T: Copy + From<u8> + Mul<Output = T>,
    {
        let mut table = vec![T::from(0); self.least_factors.len()];
        for n in 1..table.len() {
            table[n] = match self.split(n) {
                None => T::from(1),
                Some((prime, exponent, 1)) => at_power(prime as u64, exponent),
                Some((_, _, rest)) => table[rest] * table[(n as u32 / rest as u32) as usize],
            };
        }
        table
    }

    /// Euler's φ.
    #[doc(alias("phi_sieve", "phi_table"))]
    #[doc(alias("totient_sieve", "phi_of_all_numbers"))]
    pub fn totient_table(&self) -> Vec<u32> {
        self.table_by_steps(|totient, p, is_new| totient * (p - u32::from(is_new)))
    }

    /// The Möbius function μ.
    #[doc(alias("mu_sieve", "mu_table"))]
    pub fn mobius_table(&self) -> Vec<i32> {
        self.table_by_steps(|mobius: i32, _, is_new| -mobius * i32::from(is_new))
    }

    /// The number of divisors.
    pub fn divisor_count_table(&self) -> Vec<u32> {
        self.multiplicative_table(|_, e| e + 1)
    }

    /// The sum of divisors.
    pub fn divisor_sum_table(&self) -> Vec<u64> {
        self.multiplicative_table(|p, e| (0..e).fold(1, |sum, _| sum * p + 1))
    }

    /// For the least prime p of n, `step` takes the entry of n / p, p, and whether n / p lacks p.
    fn table_by_steps<T: Copy + From<u8>>(&self, step: impl Fn(T, u32, bool) -> T) -> Vec<T> {
        let mut table = vec![T::from(1); self.least_factors.len()];
        table[0] = T::from(0);
        for n in 2..table.len() {
            let prime = self.least_prime_factor(n).expect("n is above 1") as u32;
            let rest = n as u32 / prime;
            table[n] = step(table[rest as usize], prime, rest % prime != 0);
        }
        table
    }

    /// The least prime of `n`, its exponent, and what is left of `n`.
    #[inline]
    #[track_caller]
    fn split(&self, n: usize) -> Option<(usize, u32, usize)> {
        let prime = self.least_prime_factor(n)? as u32;
        let (mut exponent, mut rest) = (1, n as u32 / prime);
        while rest % prime == 0 {
            (exponent, rest) = (exponent + 1, rest / prime);
        }
        Some((prime as usize, exponent, rest as usize))
    }
}
