//! Sums over primes (Lucy's method), and sums of multiplicative functions built on them.
//!
//! Needs: `linear_sieve`, `prime_sweeps`, `quotient_table`, `segment_sweeps`.

use super::linear_sieve::LinearSieve;
use super::prime_sweeps::{Direction, Sweep};
use super::quotient_table::QuotientTable;
use super::segment_sweeps::SweepPlan;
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
#[doc(alias("min25", "lucy_dp", "lucy_hedgehog", "min25_furui", "min25shai", "zhougeshai"))]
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

        // A number that is not crossed yet still has its f in the table.
        let f = |sums: &QuotientTable<T>, m: usize| sums.values[m] - sums.values[m - 1];
        let mut smaller_primes = zero;
        let mut next_sweep = |sums: &QuotientTable<T>, prime: u32| {
            let (at_power, passed_primes) = (f(sums, prime as usize), smaller_primes);
            smaller_primes = smaller_primes + at_power;
            Sweep { prime, power: prime.into(), at_power, at_next_power: zero, passed_primes }
        };

        for &p in small_primes {
            let sweep = next_sweep(&sums, p);
            sums.sweep_large::<TakingOut>(sweep);
            sums.sweep_small::<TakingOut>(&[sweep]);
        }
        let sweeps = large_primes.iter().map(|&p| next_sweep(&sums, p)).collect();
        plan.prepare(TakingOut, sweeps, |m| f(&sums, m)).run(&mut sums);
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
    #[doc(alias("sum_of_multiplicative_function", "black_algorithm"))]
    pub fn multiplicative_sum(&self, at_prime_power: impl Fn(u64, u32) -> T) -> T
    where
        T: From<u8>,
    {
        // Undoes the sieve from the largest prime down, now with the values of f.
        let mut sums = self.0.clone();
        let plan = SweepPlan::new(sums.n);
        let (small_primes, large_primes) = plan.primes();
        let f = PuttingBack { at_prime_power: &at_prime_power, sieve: &plan.sieve };
        let sweeps_of = |&p: &u32| self.sweeps_of_powers(p, &at_prime_power);

        let sweeps = large_primes.iter().rev().flat_map(sweeps_of).collect();
        plan.prepare(f, sweeps, |m| f.at(m)).run(&mut sums);

        // Only the sum at n is wanted, so p need sweep only the n / i whose i has smaller primes.
        let (smooth, counts) = smooth_numbers_by_prime(small_primes, sums.large_count() as u32);
        for (p, count) in small_primes.iter().zip(counts).rev() {
            let sweeps: Vec<Sweep<T>> = sweeps_of(p).collect();
            for sweep in &sweeps {
                sums.sweep_some::<PuttingBack<T>>(sweep, &smooth[..count]);
            }
            sums.sweep_small::<PuttingBack<T>>(&sweeps);
        }
        let at_one = T::from(u8::from(sums.n > 0));
        sums.at(sums.n) + at_one
    }

    /// The sweeps of the powers q of `prime` with q·prime ≤ n, highest first.
    fn sweeps_of_powers<'a>(
        &'a self,
        prime: u32,
        at_prime_power: &'a impl Fn(u64, u32) -> T,
    ) -> impl Iterator<Item = Sweep<T>> + 'a {
        let p = u64::from(prime);
        let highest = (1..).take_while(|&e| self.0.n / p.pow(e) >= p).count() as u32;
        (1..=highest).rev().map(move |e| Sweep {
            prime,
            power: p.pow(e),
            at_power: at_prime_power(p, e),
            at_next_power: at_prime_power(p, e + 1),
            passed_primes: self.0.values[prime as usize],
        })
    }
}

/// The numbers up to `limit` that are made of `primes`, in order of their largest prime, and for each
/// prime how many have only smaller ones.
fn smooth_numbers_by_prime(primes: &[u32], limit: u32) -> (Vec<u32>, Vec<usize>) {
    let mut numbers = if limit == 0 { Vec::new() } else { vec![1] };
    let mut counts = Vec::new();
    for &p in primes {
        counts.push(numbers.len());
        let largest_cofactor = limit / p;
        let mut next = 0;
        while let Some(&cofactor) = numbers.get(next) {
            if cofactor <= largest_cofactor {
                numbers.push(cofactor * p);
            }
            next += 1;
        }
    }
    (numbers, counts)
}

/// Lucy's sieve itself, for a completely multiplicative f.
struct TakingOut;

impl<T: Copy + Sub<Output = T> + Mul<Output = T>> Direction<T> for TakingOut {
    #[inline]
    fn amount(sweep: &Sweep<T>, read: T) -> T {
        sweep.at_power * (read - sweep.passed_primes)
    }

    #[inline]
    fn apply(sum: T, amount: T) -> T {
        sum - amount
    }

    #[inline]
    fn at_multiple(&self, sweep: &Sweep<T>, _: u32, at_m: T) -> T {
        sweep.at_power * at_m
    }
}

/// The sieve in reverse, for any multiplicative f. The sweep of q = p^e puts back q·p, and q times
/// each number whose primes all exceed p.
#[derive(Clone, Copy)]
struct PuttingBack<'a, T> {
    at_prime_power: &'a dyn Fn(u64, u32) -> T,
    sieve: &'a LinearSieve,
}

impl<T: Mul<Output = T> + From<u8>> PuttingBack<'_, T> {
    /// f(m), for m ≤ √n.
    fn at(&self, m: usize) -> T {
        let factors = self.sieve.factorize(m).into_iter();
        factors.fold(T::from(1), |product, (p, e)| product * (self.at_prime_power)(p, e))
    }
}

impl<T> Direction<T> for PuttingBack<'_, T>
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + From<u8>,
{
    #[inline]
    fn amount(sweep: &Sweep<T>, read: T) -> T {
        sweep.at_power * (read - sweep.passed_primes) + sweep.at_next_power
    }

    #[inline]
    fn apply(sum: T, amount: T) -> T {
        sum + amount
    }

    #[inline]
    fn at_multiple(&self, sweep: &Sweep<T>, m: u32, at_m: T) -> T {
        if m % sweep.prime != 0 {
            return sweep.at_power * at_m;
        }
        let (mut rest, mut exponent) = (m, 1);
        while rest % sweep.prime == 0 {
            rest /= sweep.prime;
            exponent += 1;
        }
        (self.at_prime_power)(sweep.prime.into(), exponent) * self.at(rest as usize)
    }
}
