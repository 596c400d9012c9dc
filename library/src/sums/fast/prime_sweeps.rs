//! One prime's step of Lucy's sieve, in either direction, on a whole table of sums.
//!
//! Before the prime p, the sum at v is of f over the primes up to v, and over the composites up to v
//! that have no prime below p. A *sweep* takes out those whose least prime is p, or puts them back.
//!
//! Needs: `integer_root`, `quotient_table`.

use super::integer_root::isqrt;
use super::quotient_table::{short_quotient, QuotientTable};

/// The step for a power q of a prime p. It changes each sum at v ≥ q·p, by an amount that rests on
/// the sum that stood at ⌊v/q⌋ before this prime.
#[derive(Clone, Copy)]
pub(super) struct Sweep<T> {
    pub prime: u32,
    pub power: u64,
    /// f(q).
    pub at_power: T,
    /// f(q·p), where the direction needs it apart.
    pub at_next_power: T,
    /// The part of a sum that the step leaves alone: that of the primes it has passed.
    pub passed_primes: T,
}

/// What differs between taking composites out and putting them back.
pub(super) trait Direction<T> {
    /// By how much `sweep` changes the sum at v, if `read` stood at ⌊v/q⌋.
    fn amount(sweep: &Sweep<T>, read: T) -> T;

    /// `sum`, changed by `amount`.
    fn apply(sum: T, amount: T) -> T;

    /// f(p·m), from the sweep of p itself and f(m), where m has no prime below p.
    fn at_multiple(&self, sweep: &Sweep<T>, m: u32, at_m: T) -> T;

    /// `sum` after `sweep`.
    #[inline]
    fn swept(sum: T, sweep: &Sweep<T>, read: T) -> T {
        Self::apply(sum, Self::amount(sweep, read))
    }
}

/// From this multiple of √m on, runs of i with one ⌊m/i⌋ are long enough to take whole.
const LONG_RUNS_FROM: usize = 3;

impl<T: Copy> QuotientTable<T> {
    /// Sweeps the sums above √n, where the power is the prime itself. The sum at ⌊n/i⌋ reads the one
    /// at ⌊n/(i·p)⌋.
    #[inline]
    pub fn sweep_large<D: Direction<T>>(&mut self, sweep: Sweep<T>) {
        let p = sweep.prime as usize;
        let n_over_p = self.n / p as u64;
        let (small, large) = self.values.split_at_mut(self.root + 1);
        let end = large.len();
        let last_i = (n_over_p / p as u64).min(end as u64) as usize;

        let last_to_read_large = last_i.min(end / p);
        for i in 1..last_to_read_large + 1 {
            large[end - i] = D::swept(large[end - i], &sweep, large[end - i * p]);
        }

        let before_runs = last_to_read_large + LONG_RUNS_FROM * isqrt(n_over_p) as usize;
        let mut done = last_i.min(before_runs);
        let sums = large[end - done..end - last_to_read_large].iter_mut().rev();
        for (sum, i) in sums.zip(last_to_read_large as u64 + 1..) {
            *sum = D::swept(*sum, &sweep, small[short_quotient(n_over_p, i)]);
        }

        let mut quotient = n_over_p / (done as u64 + 1);
        while done < last_i {
            let run_end = last_i.min(short_quotient(n_over_p, quotient));
            let amount = D::amount(&sweep, small[quotient as usize]);
            for sum in &mut large[end - run_end..end - done] {
                *sum = D::apply(*sum, amount);
            }
            done = run_end;
            quotient -= 1;
        }
    }

    /// Sweeps the sums up to √n, for powers of one prime.
    #[inline]
    pub fn sweep_small<D: Direction<T>>(&mut self, sweeps: &[Sweep<T>]) {
        let (root, p) = (self.root, sweeps[0].prime as usize);
        let before = self.values[..=root / p].to_vec();
        for sweep in sweeps.iter().filter(|sweep| sweep.power <= root as u64) {
            // The v of one run share the quotient v / q.
            let runs = self.values[..=root].chunks_mut(sweep.power as usize);
            for (run, &read) in runs.zip(&before).skip(p) {
                let amount = D::amount(sweep, read);
                for sum in run {
                    *sum = D::apply(*sum, amount);
                }
            }
        }
    }

    /// Sweeps the sums at ⌊n/i⌋ above √n for the given i alone, of which the prime divides none.
    #[inline]
    pub fn sweep_some<D: Direction<T>>(&mut self, sweep: &Sweep<T>, chosen: &[u32]) {
        let last_i = self.n / sweep.power / u64::from(sweep.prime);
        for i in chosen.iter().map(|&i| u64::from(i)).filter(|&i| i <= last_i) {
            let place = self.values.len() - i as usize;
            let read = self.values[self.place_of_n_over(i * sweep.power)];
            self.values[place] = D::swept(self.values[place], sweep, read);
        }
    }
}
