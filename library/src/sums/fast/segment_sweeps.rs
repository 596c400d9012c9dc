//! Lucy's sieve for all but the small primes at once, in O(n^(2/3)) time. It splits the work as
//! Lagarias, Miller and Odlyzko do for counting primes, and as min_25 does for sums.
//!
//! The table is cut at a bound near n^(2/3):
//!
//! - The *top* sums, at ⌊n/i⌋ for i up to about ∛n, are swept by each prime as usual.
//! - Among the *lower* sums the small primes have left few composites, so these are crossed one by
//!   one, as in the sieve of Eratosthenes.
//!
//! All primes visit one segment of the lower sums while it is in the cache. A top sum reads lower
//! ones, and also other top sums. What it reads in the segments is only collected. At the end the
//! primes go over the top sums once more, and each collected amount is applied when it is due.
//!
//! Needs: `integer_root`, `linear_sieve`, `prime_sweeps`, `quotient_table`, `table_segment`,
//! `top_changes`.

use super::integer_root::{iroot, isqrt};
use super::linear_sieve::LinearSieve;
use super::prime_sweeps::{Direction, Sweep};
use super::quotient_table::QuotientTable;
use super::table_segment::TableSegment;
use super::top_changes::TopChanges;
use std::ops::{Add, Range};

const SUMS_IN_SEGMENT: usize = 1 << 17;

/// Where the sieve for one n changes its method.
pub(super) struct SweepPlan {
    /// It reaches √n.
    pub sieve: LinearSieve,
    root: usize,
    /// How many sums are the top ones.
    top: usize,
    /// The largest small prime is at most this. Any larger one times √n exceeds the bound, so a lower
    /// composite that it crosses has its cofactor in the sieve.
    small_limit: usize,
}

/// A number up to √n that has no small prime, and f of it.
struct Cofactor<T> {
    m: u32,
    least_prime: u32,
    at_m: T,
}

impl SweepPlan {
    pub fn new(n: u64) -> Self {
        let root = isqrt(n);
        let top = iroot(n, 3).min(n / (root + 1));
        let small_limit = (n / (top + 1) / root.max(1)) as usize;
        let (root, top) = (root as usize, top as usize);
        Self { sieve: LinearSieve::new(root), root, top, small_limit }
    }

    /// The small primes, and the others.
    pub fn primes(&self) -> (&[u32], &[u32]) {
        let primes = self.sieve.primes();
        primes.split_at(primes.partition_point(|&p| p as usize <= self.small_limit))
    }

    /// Prepares the `sweeps` of the primes that are not small. These ascend or descend, and each
    /// prime's highest power is first. `f` is asked for the numbers up to √n with no small prime.
    pub fn prepare<T, D>(
        &self,
        direction: D,
        sweeps: Vec<Sweep<T>>,
        f: impl Fn(usize) -> T,
    ) -> SegmentSweeps<T, D> {
        let cofactor = |m: usize| {
            let least = self.sieve.least_prime_factor(m).filter(|&p| p > self.small_limit)?;
            Some(Cofactor { m: m as u32, least_prime: least as u32, at_m: f(m) })
        };
        let cofactors = (2..self.root + 1).filter_map(cofactor).collect();
        SegmentSweeps { direction, sweeps, cofactors, top: self.top }
    }
}

/// The work of the primes that are not small.
pub(super) struct SegmentSweeps<T, D> {
    direction: D,
    sweeps: Vec<Sweep<T>>,
    cofactors: Vec<Cofactor<T>>,
    top: usize,
}

impl<T: Copy + Add<Output = T>, D: Direction<T>> SegmentSweeps<T, D> {
    /// Takes the table from before the first of the sweeps to after the last.
    pub fn run(&self, table: &mut QuotientTable<T>) {
        let zero = table.values[0];
        let lower_end = table.values.len() - self.top;
        let mut top_changes = TopChanges::new(self.top, zero);
        let mut crossed = vec![zero; self.sweeps.len()];
        for start in (1..lower_end).step_by(SUMS_IN_SEGMENT) {
            let places = start..lower_end.min(start + SUMS_IN_SEGMENT);
            self.sweep_segment(table, places, &mut crossed, &mut top_changes);
        }
        self.sweep_top(table, &top_changes);
    }

    /// Lets each sweep read the lower sums at `places`, and then cross its composites there.
    /// `crossed` has, for each sweep, the sum of f over all that it crossed in earlier segments.
    fn sweep_segment(
        &self,
        table: &mut QuotientTable<T>,
        places: Range<usize>,
        crossed: &mut [T],
        top_changes: &mut TopChanges<T>,
    ) {
        let mut segment = TableSegment::new(table, places);
        // A larger prime neither reads nor crosses here.
        let largest_prime = segment.last.min(segment.divisors.1).max(self.top as u64);
        for k in self.sweeps_up_to(largest_prime) {
            let sweep = &self.sweeps[k];
            let p = u64::from(sweep.prime);
            if p <= self.top as u64 && self.starts_prime(k) {
                top_changes.set_aside_for(p as usize);
            }
            let crosses_here = p * p <= segment.last;
            if !crosses_here {
                // Many primes only read, and a settled segment is quicker to read.
                segment.settle(table, D::apply);
            }
            Self::read_segment(table, &segment, sweep, &mut top_changes.recent);
            if crosses_here && sweep.power == p {
                crossed[k] = self.cross(table, &mut segment, sweep, crossed[k]);
            }
        }
        segment.settle(table, D::apply);
        top_changes.end_segment();
    }

    /// The indices of the sweeps by primes up to `limit`.
    fn sweeps_up_to(&self, limit: u64) -> Range<usize> {
        let is_in = |sweep: &Sweep<T>| u64::from(sweep.prime) <= limit;
        if self.sweeps.first().map_or(true, is_in) {
            0..self.sweeps.partition_point(is_in)
        } else {
            self.sweeps.partition_point(|sweep| !is_in(sweep))..self.sweeps.len()
        }
    }

    /// Whether sweep k is the first of its prime.
    fn starts_prime(&self, k: usize) -> bool {
        k == 0 || self.sweeps[k - 1].prime != self.sweeps[k].prime
    }

    /// Adds to `changes[i - 1]` the amount for the top sum at ⌊n/i⌋, for each i that reads in the
    /// segment.
    #[inline]
    fn read_segment(
        table: &QuotientTable<T>,
        segment: &TableSegment<T>,
        &sweep: &Sweep<T>,
        changes: &mut [T],
    ) {
        let last_divisor = segment.divisors.1.min(table.n / u64::from(sweep.prime));
        let end = (last_divisor / sweep.power).min(changes.len() as u64);
        let start = (segment.divisors.0 / sweep.power).min(end);
        let (start, end) = (start as usize, end as usize);
        let places = (start + 1..end + 1).map(|i| table.place_of_n_over(i as u64 * sweep.power));
        let readers = changes[start..end].iter_mut().zip(places);
        if segment.has_changes() {
            let mut lacking = segment.lacking();
            for (change, place) in readers.rev() {
                let read = D::apply(table.values[place], lacking(place));
                *change = *change + D::amount(&sweep, read);
            }
        } else {
            for (change, place) in readers {
                *change = *change + D::amount(&sweep, table.values[place]);
            }
        }
    }

    /// Crosses the segment's composites whose least prime is the sweep's. Takes and gives the sum of
    /// f over all such composites so far.
    fn cross(
        &self,
        table: &QuotientTable<T>,
        segment: &mut TableSegment<T>,
        sweep: &Sweep<T>,
        mut crossed: T,
    ) -> T {
        segment.change_all(crossed);
        let p = u64::from(sweep.prime);
        let count_up_to = |most: u64| self.cofactors.partition_point(|c| u64::from(c.m) <= most);
        let start = count_up_to((segment.before / p).max(p - 1));
        let end = count_up_to(segment.last / p);
        for cofactor in &self.cofactors[start..end] {
            if cofactor.least_prime >= sweep.prime {
                let value = self.direction.at_multiple(sweep, cofactor.m, cofactor.at_m);
                segment.change_from(table.place(p * u64::from(cofactor.m)), value);
                crossed = crossed + value;
            }
        }
        crossed
    }

    /// Lets the top sums read each other, each brought up to date just before it is read.
    fn sweep_top(&self, table: &mut QuotientTable<T>, changes: &TopChanges<T>) {
        let end = table.values.len();
        // Entry j - 1 is the sum at n / (j * p), as it stood before the prime p.
        let mut before = Vec::new();
        for k in self.sweeps_up_to(self.top as u64) {
            let sweep = &self.sweeps[k];
            let p = sweep.prime as usize;
            if self.starts_prime(k) {
                before.clear();
                for (i, &change) in (p..).step_by(p).zip(&changes.before_prime[p]) {
                    table.values[end - i] = D::apply(table.values[end - i], change);
                    before.push(table.values[end - i]);
                }
            }
            let last_i = (self.top as u64).min(table.n / p as u64) / sweep.power;
            for i in 1..=last_i as usize {
                let read = before[i * sweep.power as usize / p - 1];
                table.values[end - i] = D::swept(table.values[end - i], sweep, read);
            }
        }
        for (sum, &change) in table.values.iter_mut().rev().zip(&changes.after_all) {
            *sum = D::apply(*sum, change);
        }
    }
}
