//! Sums over primes (Lucy's method), and sums of multiplicative functions built on them.
//!
//! Needs: `integer_root`, `linear_sieve`.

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
        let small = (0..=root as u64).map(from_two).collect();
        let large = (0..=root as u64).map(|i| from_two(n / i.max(1))).collect();
        let mut sums = Self { n, primes: Vec::new(), small, large };
        for &p in LinearSieve::new(root).primes() {
            let below = sums.small[p as usize - 1];
            let at_p = sums.small[p as usize] - below;
            sums.sweep(p as usize, 1, |_| move |sum, rest| sum - at_p * (rest - below));
            sums.primes.push(p);
        }
        sums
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
        let mut sums = self.clone();
        for p in self.primes.iter().rev().map(|&p| u64::from(p)) {
            let below = self.small[p as usize];
            let top = (1..)
                .take_while(|&e| p.checked_pow(e + 1).map_or(false, |power| power <= self.n))
                .count();
            sums.sweep(p as usize, top as u32, |e| {
                let (at_power, at_next) = (at_prime_power(p, e), at_prime_power(p, e + 1));
                move |sum, rest| sum + at_power * (rest - below) + at_next
            });
        }
        sums.large.get(1).map_or(T::from(0), |&from_two| from_two + T::from(1))
    }

    /// For each e up to `top`, updates every sum at v ≥ p^(e+1) by `update(e)`, which takes that sum
    /// and the one that stood at ⌊v / p^e⌋ before the sweep.
    #[inline]
    fn sweep<F: Fn(T, T) -> T>(&mut self, p: usize, top: u32, update: impl Fn(u32) -> F) {
        let root = self.small.len() - 1;
        let old: Vec<T> = self.large.iter().copied().step_by(p).collect();
        for e in 1..=top {
            let (update, stride) = (update(e), (p as u64).pow(e - 1));
            let share = self.n / stride / p as u64;
            let sums = &mut self.large[..=(share / p as u64).min(root as u64) as usize];
            let (near, far) =
                sums.split_at_mut(sums.len().min((root as u64 / stride) as usize / p + 1));
            for (i, sum) in near.iter_mut().enumerate().skip(1) {
                *sum = update(*sum, old[i * stride as usize]);
            }
            let (middle, mut far) = far.split_at_mut(far.len().min(2 * isqrt(share) as usize));
            for (sum, i) in middle.iter_mut().zip(near.len() as u64..) {
                *sum = update(*sum, self.small[quotient(share, i)]);
            }
            // Well past the square root, long blocks share one quotient.
            let mut i = near.len() + middle.len();
            let mut v = quotient(share, i as u64);
            while !far.is_empty() {
                let (block, after) =
                    far.split_at_mut(far.len().min(((share / v as u64) - i as u64 + 1) as usize));
                let rest = self.small[v];
                block.iter_mut().for_each(|sum| *sum = update(*sum, rest));
                (i, v, far) = (i + block.len(), v - 1, after);
            }
        }
        let old = self.small[..=root / p].to_vec();
        for e in (1..=top).take_while(|&e| (p as u64).pow(e + 1) <= root as u64) {
            let (update, power) = (update(e), p.pow(e));
            for (block, &rest) in self.small.chunks_mut(power).zip(&old).skip(p) {
                block.iter_mut().for_each(|sum| *sum = update(*sum, rest));
            }
        }
    }
}

/// ⌊a/b⌋ for a up to 2^50. Floats are exact there, and divide faster than integers.
#[inline]
fn quotient(a: u64, b: u64) -> usize {
    (a as i64 as f64 / b as i64 as f64) as u32 as usize
}
