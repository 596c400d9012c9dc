//! Sums over primes (Lucy's method), and sums of multiplicative functions built on them.
//!
//! Needs: `ecm`, `factorize`, `gcd`, `integer_root`, `inverse`, `jacobi`, `linear_sieve`,
//! `modular`, `multiplicative`, `primality`, `redc`, `rho`, `small_primes`.

use super::integer_root::isqrt;
use super::linear_sieve::LinearSieve;
use std::ops::{Add, Mul, Sub};

/// The sum of a function over the primes ≤ v, for every v of the form ⌊n/i⌋.
///
/// `T` does the arithmetic: a `ModInt`, or an integer wide enough for the sum over all of 1..=n.
/// Building and [`multiplicative_sum`](Self::multiplicative_sum) each take about O(n^(3/4) / log n)
/// time. Memory: 2√n values.
///
/// # Examples
/// ```
/// use ntlib::PrimeSums;
/// let count = PrimeSums::new(100, |v| v as i64);
/// let sum = PrimeSums::new(100, |v| (v * (v + 1) / 2) as i64);
/// assert_eq!((count.up_to(100), sum.up_to(10)), (25, 17));
/// // φ(p) = p − 1
/// let totient = sum.combine(&count, |sum, count| sum - count);
/// assert_eq!(totient.multiplicative_sum(|p, e| (p.pow(e - 1) * (p - 1)) as i64), 3044);
/// ```
#[derive(Clone, Debug)]
pub struct PrimeSums<T> {
    n: u64,
    primes: Vec<u32>,
    /// By v, up to √n.
    small: Vec<T>,
    /// By i, up to √n.
    large: Vec<T>,
}

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> PrimeSums<T> {
    /// The sums of a completely multiplicative f, such as a power, given `prefix(v)` = f(1) + … + f(v).
    ///
    /// # Panics
    /// If `n` exceeds 2^50.
    #[track_caller]
    pub fn new(n: u64, prefix: impl Fn(u64) -> T) -> Self {
        assert!(n <= 1 << 50, "n = {} is above the limit 2^50", n);
        let (root, one) = (isqrt(n) as usize, prefix(1));
        let from_two = |v: u64| prefix(v.max(1)) - one;
        let mut small: Vec<T> = (0..=root as u64).map(from_two).collect();
        let mut large: Vec<T> = (0..=root as u64).map(|i| from_two(n / i.max(1))).collect();
        let primes = LinearSieve::new(root).primes().to_vec();
        for p in primes.iter().map(|&p| p as usize) {
            let (below, share) = (small[p - 1], n / p as u64);
            let at_p = small[p] - below;
            let last = (share / p as u64).min(root as u64) as usize;
            for i in 1..=last.min(root / p) {
                large[i] = large[i] - at_p * (large[i * p] - below);
            }
            for (sum, i) in large[..=last].iter_mut().zip(0..).skip(root / p + 1) {
                *sum = *sum - at_p * (small[quotient(share, i)] - below);
            }
            for v in (p..=root / p).rev() {
                let removed = at_p * (small[v] - below);
                small[v * p..].iter_mut().take(p).for_each(|sum| *sum = *sum - removed);
            }
        }
        Self { n, primes, small, large }
    }

    /// The sum over the primes ≤ `v`. Time: O(1).
    ///
    /// # Panics
    /// If `v` is neither 0 nor of the form ⌊n/i⌋.
    #[track_caller]
    pub fn up_to(&self, v: u64) -> T {
        if v < self.small.len() as u64 {
            return self.small[v as usize];
        }
        assert!(
            v <= self.n && self.n / (self.n / v) == v,
            "v = {} is no quotient of {}",
            v,
            self.n
        );
        self.large[(self.n / v) as usize]
    }

    /// The sums of a linear combination of two functions. Time: O(√n).
    ///
    /// # Panics
    /// If `other` has another n.
    #[track_caller]
    pub fn combine(&self, other: &Self, linear: impl Fn(T, T) -> T) -> Self {
        assert!(self.n == other.n, "other has n = {}, not {}", other.n, self.n);
        let join = |a: &[T], b: &[T]| a.iter().zip(b).map(|(&a, &b)| linear(a, b)).collect();
        let (small, large) = (join(&self.small, &other.small), join(&self.large, &other.large));
        Self { n: self.n, primes: self.primes.clone(), small, large }
    }

    /// f(1) + … + f(n) for the multiplicative f with f(p^e) = `at_prime_power(p, e)`. These must be
    /// the sums of f(p).
    pub fn multiplicative_sum(&self, at_prime_power: impl Fn(u64, u32) -> T) -> T
    where
        T: From<u8>,
    {
        // Undoes the sieve from the largest prime down, letting in the numbers whose least prime is p.
        let (mut small, mut large) = (self.small.clone(), self.large.clone());
        let root = small.len() - 1;
        for p in self.primes.iter().rev().map(|&p| u64::from(p)) {
            let (mut powers, mut power) = (Vec::new(), p);
            while power <= self.n / p {
                let e = powers.len() as u32 + 1;
                let at_power = at_prime_power(p, e);
                powers.push((power, self.n / power, at_power, at_prime_power(p, e + 1)));
                power *= p;
            }
            let below = self.small[p as usize];
            for i in 1..=(self.n / p / p).min(root as u64) {
                for &(power, share, at_power, at_next) in
                    powers.iter().take_while(|entry| entry.1 >= i * p)
                {
                    let rest = match i * power {
                        divisor if divisor <= root as u64 => large[divisor as usize],
                        _ => small[quotient(share, i)],
                    };
                    large[i as usize] = large[i as usize] + at_power * (rest - below) + at_next;
                }
            }
            for v in (p * p..root as u64 + 1).rev() {
                for &(power, _, at_power, at_next) in
                    powers.iter().take_while(|entry| entry.0 * p <= v)
                {
                    small[v as usize] = small[v as usize]
                        + at_power * (small[quotient(v, power)] - below)
                        + at_next;
                }
            }
        }
        large.get(1).map_or(T::from(0), |&from_two| from_two + T::from(1))
    }
}

/// ⌊a/b⌋ for a up to 2^50. Floats are exact there, and divide faster than integers.
#[inline]
fn quotient(a: u64, b: u64) -> usize {
    (a as i64 as f64 / b as i64 as f64) as u32 as usize
}
