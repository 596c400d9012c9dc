//! Lucy's sieve and its reverse in about O(n^(2/3)) time.
//!
//! A small prime sweeps the whole table, as in `lucy_sieve.rs`. All the others go through it together,
//! in `segment_sweeps.rs`. This file says what a sweep does in each of the two directions.
//!
//! Needs: `linear_sieve`, `prime_sweeps`, `quotient_table`, `segment_sweeps`.

use super::linear_sieve::LinearSieve;
use super::prime_sweeps::{Direction, Sweep};
use super::quotient_table::QuotientTable;
use super::segment_sweeps::SweepPlan;
use std::ops::{Add, Mul, Sub};

/// Turns the sums of a completely multiplicative f over 2..=v into those over the primes.
pub(super) fn sweep_composites_out<T>(sums: &mut QuotientTable<T>)
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let zero = sums.values[0];
    let plan = SweepPlan::new(sums.n);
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
        let sweep = next_sweep(sums, p);
        sums.sweep_large::<TakingOut>(sweep);
        sums.sweep_small::<TakingOut>(&[sweep]);
    }
    let sweeps = large_primes.iter().map(|&p| next_sweep(sums, p)).collect();
    plan.prepare(TakingOut, sweeps, |m| f(sums, m)).run(sums);
}

/// The sum of the multiplicative f over 2..=n, from its sums over the primes.
pub(super) fn sum_by_sweeps<T>(
    of_primes: &QuotientTable<T>,
    at_prime_power: &impl Fn(u64, u32) -> T,
) -> T
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + From<u8>,
{
    // Undoes the sieve from the largest prime down, now with the values of f.
    let mut sums = of_primes.clone();
    let plan = SweepPlan::new(sums.n);
    let (small_primes, large_primes) = plan.primes();
    let f = PuttingBack { at_prime_power, sieve: &plan.sieve };
    let sweeps_of = |&p: &u32| sweeps_of_powers(of_primes, p, at_prime_power);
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
    sums.at(sums.n)
}

/// The sweeps of the powers q of `prime` with q·prime ≤ n, highest first.
fn sweeps_of_powers<'a, T: Copy>(
    of_primes: &'a QuotientTable<T>,
    prime: u32,
    at_prime_power: &'a impl Fn(u64, u32) -> T,
) -> impl Iterator<Item = Sweep<T>> + 'a {
    let p = u64::from(prime);
    let highest = (1..).take_while(|&e| of_primes.n / p.pow(e) >= p).count() as u32;
    (1..=highest).rev().map(move |e| Sweep {
        prime,
        power: p.pow(e),
        at_power: at_prime_power(p, e),
        at_next_power: at_prime_power(p, e + 1),
        passed_primes: of_primes.values[prime as usize],
    })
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
