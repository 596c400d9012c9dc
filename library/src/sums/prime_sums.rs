//! Sums over primes (Lucy's method), and sums of multiplicative functions built on them.
//!
//! Needs: `integer_root`, `linear_sieve`, `prime_sweeps`, `quotient_table`, `segment_sweeps`.

use super::prime_sweeps::Sweep;
use super::quotient_table::QuotientTable;
use super::segment_sweeps::{SweepPlan, Sweeps};
use std::ops::{Add, Mul, Sub};

/// The sum of a function over the primes ≤ v, for every v of the form ⌊n/i⌋.
///
/// `T` does the arithmetic: a `ModInt`, or an integer wide enough for the sum over all of 1..=n.
/// Building and [`multiplicative_sum`](Self::multiplicative_sum) each take about O(n^(2/3)) time.
/// Memory: 2√n values.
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
pub struct PrimeSums<T>(QuotientTable<T>);

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> PrimeSums<T> {
    /// The sums of a completely multiplicative f, such as a power, given `prefix(v)` = f(1) + … + f(v).
    ///
    /// # Panics
    /// If `n` exceeds 2^50.
    #[track_caller]
    pub fn new(n: u64, prefix: impl Fn(u64) -> T) -> Self {
        let one = prefix(1);
        let zero = prefix(1) - one;
        let mut sums = QuotientTable::new(n, zero, |v| prefix(v) - one);
        let plan = SweepPlan::new(n);
        let (small_primes, large_primes) = plan.primes();
        let step = |sums: &QuotientTable<T>, m: usize| sums.values[m] - sums.values[m - 1];
        let mut below = zero;
        let mut sweep_of = |sums: &QuotientTable<T>, prime: u32| {
            let weights = (step(sums, prime as usize), below);
            below = below + weights.0;
            Sweep { prime, power: prime.into(), weights }
        };
        let amount = |(at_p, below): (T, T), rest: T| at_p * (rest - below);
        for &p in small_primes {
            let sweep = sweep_of(&sums, p);
            sums.sweep_large(p as usize, |sum, rest| sum - amount(sweep.weights, rest));
            sums.sweep_small(&[sweep], |sum, weights, rest| sum - amount(weights, rest));
        }
        let sweeps = &large_primes.iter().map(|&p| sweep_of(&sums, p)).collect::<Vec<_>>();
        let rough = &plan.rough(sums.root, |m| step(&sums, m));
        let at_multiple = |sweep: &Sweep<(T, T)>, _, at_m| sweep.weights.0 * at_m;
        Sweeps { sweeps, rough, apply: T::sub, amount, at_multiple }.run(&mut sums, &plan);
        Self(sums)
    }

    /// The sum over the primes ≤ `v`. Time: O(1).
    ///
    /// # Panics
    /// If `v` is neither 0 nor of the form ⌊n/i⌋.
    #[track_caller]
    pub fn up_to(&self, v: u64) -> T {
        self.0.at(v)
    }

    /// The sums of a linear combination of two functions. Time: O(√n).
    ///
    /// # Panics
    /// If `other` has another n.
    #[track_caller]
    pub fn combine(&self, other: &Self, linear: impl Fn(T, T) -> T) -> Self {
        Self(self.0.zip(&other.0, linear))
    }

    /// f(1) + … + f(n) for the multiplicative f with f(p^e) = `at_prime_power(p, e)`. These must be
    /// the sums of f(p).
    pub fn multiplicative_sum(&self, at_prime_power: impl Fn(u64, u32) -> T) -> T
    where
        T: From<u8>,
    {
        let (n, plan, mut sums) = (self.0.n, SweepPlan::new(self.0.n), self.0.clone());
        let (small_primes, large_primes) = plan.primes();
        let times = |product: T, (p, e)| product * at_prime_power(p, e);
        let f = |m: usize| plan.sieve.factorize(m).into_iter().fold(T::from(1), times);
        // Undoes the sieve from the largest prime down, letting in the numbers whose least prime is p.
        let sweeps_of = |&prime: &u32| {
            let (p, below, at) = (u64::from(prime), self.0.values[prime as usize], &at_prime_power);
            let top = (1..).take_while(|&e| n / p.pow(e) >= p).count() as u32;
            let weights = move |e: u32| (at(p, e), below, at(p, e + 1));
            (1..=top).rev().map(move |e| Sweep { prime, power: p.pow(e), weights: weights(e) })
        };
        let amount =
            |(at_power, below, at_next): (T, T, T), rest| at_power * (rest - below) + at_next;
        let at_multiple = |sweep: &Sweep<(T, T, T)>, m: u32, at_m| {
            let (mut rest, mut e) = (m, 1);
            while rest % sweep.prime == 0 {
                (rest, e) = (rest / sweep.prime, e + 1);
            }
            match e {
                1 => sweep.weights.0 * at_m,
                _ => at_prime_power(sweep.power, e) * f(rest as usize),
            }
        };
        let sweeps = &large_primes.iter().rev().flat_map(sweeps_of).collect::<Vec<_>>();
        let rough = &plan.rough(sums.root, f);
        Sweeps { sweeps, rough, apply: T::add, amount, at_multiple }.run(&mut sums, &plan);
        // Only the sum at n is wanted, so p need sweep only the n / i whose i has smaller primes.
        let (mut shares, mut counts) = (vec![1u32; sums.large().min(1)], Vec::new());
        for &p in small_primes {
            counts.push(shares.len());
            let (most, mut k) = (sums.large() as u32 / p, 0);
            while let Some(&i) = shares.get(k) {
                shares.extend((i <= most).then(|| i * p));
                k += 1;
            }
        }
        let update = |sum, weights, rest| sum + amount(weights, rest);
        for (p, count) in small_primes.iter().zip(counts).rev() {
            let sweeps: Vec<_> = sweeps_of(p).collect();
            sweeps.iter().for_each(|sweep| sums.sweep_some(sweep, &shares[..count], update));
            sums.sweep_small(&sweeps, update);
        }
        sums.at(n) + T::from(u8::from(n > 0))
    }
}
