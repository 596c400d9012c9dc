//! Lucy's sieve for all but the small primes at once, in O(n^(2/3)) time.
//!
//! Only the top sums, above a bound near n^(2/3), are swept. Below it few numbers are left, and they
//! are crossed one by one. All primes visit one segment of those lower sums while it is in the cache,
//! and what they read there is owed to the top sums until the end.
//!
//! Needs: `integer_root`, `linear_sieve`, `prime_sweeps`, `quotient_table`.

use super::integer_root::{iroot, isqrt};
use super::linear_sieve::LinearSieve;
use super::prime_sweeps::Sweep;
use super::quotient_table::QuotientTable;
use std::mem::replace;
use std::ops::{Add, Range};

const SEGMENT: usize = 1 << 17;
const BLOCK: usize = 32;

/// Where the sieve for one n changes its method.
pub(super) struct SweepPlan {
    pub sieve: LinearSieve,
    /// How many sums are the top ones.
    top: usize,
    /// Past this, a prime times √n exceeds the bound.
    small_limit: usize,
}

impl SweepPlan {
    pub fn new(n: u64) -> Self {
        let root = isqrt(n);
        let top = iroot(n, 3).min(n / (root + 1));
        let small_limit = (n / (top + 1) / root.max(1)) as usize;
        Self { sieve: LinearSieve::new(root as usize), top: top as usize, small_limit }
    }

    /// The small primes, and the others.
    pub fn primes(&self) -> (&[u32], &[u32]) {
        let primes = self.sieve.primes();
        primes.split_at(primes.partition_point(|&p| p as usize <= self.small_limit))
    }

    /// Each m up to √n with no small prime, then its least prime and f(m).
    pub fn rough<T>(&self, root: usize, f: impl Fn(usize) -> T) -> Vec<(u32, u32, T)> {
        let entry = |m: usize| {
            let least = self.sieve.least_prime_factor(m).filter(|&p| p > self.small_limit)?;
            Some((m as u32, least as u32, f(m)))
        };
        (2..root + 1).filter_map(entry).collect()
    }
}

/// The larger primes' work on one table. The sieve takes composites out, or lets them in.
pub(super) struct Sweeps<'a, T, W, Apply, Amount, AtMultiple> {
    /// In their order, with each prime's highest power first.
    pub sweeps: &'a [Sweep<W>],
    pub rough: &'a [(u32, u32, T)],
    /// Adds an amount to a sum, or takes it away.
    pub apply: Apply,
    /// From a sweep's weights, and the sum that it read.
    pub amount: Amount,
    /// f(p·m) from the sweep of p, m and f(m), where m has no prime below p.
    pub at_multiple: AtMultiple,
}

impl<T, W, Apply, Amount, AtMultiple> Sweeps<'_, T, W, Apply, Amount, AtMultiple>
where
    T: Copy + Add<Output = T>,
    W: Copy,
    Apply: Fn(T, T) -> T,
    Amount: Fn(W, T) -> T,
    AtMultiple: Fn(&Sweep<W>, u32, T) -> T,
{
    pub fn run(&self, table: &mut QuotientTable<T>, plan: &SweepPlan) {
        let (zero, top, end) = (table.values[0], plan.top, table.values.len() - plan.top);
        // The sum at n / i is read by the primes of i, so what it is owed is noted before each.
        let (mut notes, mut owed, mut owed_last) = (Vec::new(), vec![zero; top], vec![zero; top]);
        let mut crossed = vec![zero; self.sweeps.len()];
        for start in (1..end).step_by(SEGMENT) {
            let mut segment = Segment::new(table, start..end.min(start + SEGMENT));
            let (mut noted, mut previous) = (0, 0);
            for k in self.up_to(segment.last.min(segment.shares.end).max(top as u64)) {
                let (sweep, p) = (&self.sweeps[k], u64::from(self.sweeps[k].prime));
                if replace(&mut previous, p) != p && p <= top as u64 {
                    notes.resize(notes.len().max(noted + top / p as usize), zero);
                    for amount in owed[p as usize - 1..].iter_mut().step_by(p as usize) {
                        (notes[noted], noted) = (notes[noted] + replace(amount, zero), noted + 1);
                    }
                }
                if p * p > segment.last {
                    segment.settle(table, &self.apply);
                }
                self.read(table, &segment, sweep, &mut owed);
                if p * p <= segment.last && sweep.power == p {
                    crossed[k] = self.cross(table, &mut segment, sweep, crossed[k]);
                }
            }
            segment.settle(table, &self.apply);
            owed_last.iter_mut().zip(&mut owed).for_each(|(a, b)| *a = *a + replace(b, zero));
        }
        self.sweep_top(table, top, notes);
        let sums = table.values.iter_mut().rev();
        sums.zip(owed_last).for_each(|(sum, amount)| *sum = (self.apply)(*sum, amount));
    }

    /// The indices of the sweeps by primes up to `limit`.
    fn up_to(&self, limit: u64) -> Range<usize> {
        let is_in = |sweep: &Sweep<W>| u64::from(sweep.prime) <= limit;
        match self.sweeps.first().map_or(true, is_in) {
            true => 0..self.sweeps.partition_point(is_in),
            false => self.sweeps.partition_point(|sweep| !is_in(sweep))..self.sweeps.len(),
        }
    }

    /// Adds to `owed[i - 1]` what the sum at n / i reads in the segment.
    #[inline]
    fn read(
        &self,
        table: &QuotientTable<T>,
        segment: &Segment<T>,
        sweep: &Sweep<W>,
        owed: &mut [T],
    ) {
        let Sweep { power, weights, prime } = *sweep;
        let end =
            (segment.shares.end.min(table.n / u64::from(prime)) / power).min(owed.len() as u64);
        let start = (segment.shares.start / power).min(end) as usize;
        let places = (start + 1..end as usize + 1).map(|i| table.place_of_share(i as u64 * power));
        let reads = owed[start..end as usize].iter_mut().zip(places);
        if segment.steps.is_empty() {
            for (sum, place) in reads {
                *sum = *sum + (self.amount)(weights, table.values[place]);
            }
            return;
        }
        let (mut block, mut before) = (0, table.values[0]);
        for (sum, place) in reads.rev() {
            let at = place - segment.places.start;
            while block < at / BLOCK {
                (before, block) = (before + segment.totals[block], block + 1);
            }
            let change = segment.steps[block * BLOCK..at + 1].iter().fold(before, |a, &b| a + b);
            let rest = (self.apply)(table.values[place], change);
            *sum = *sum + (self.amount)(weights, rest);
        }
    }

    /// Crosses the numbers whose least prime is the sweep's. Takes and gives their sum so far.
    fn cross(
        &self,
        table: &QuotientTable<T>,
        segment: &mut Segment<T>,
        sweep: &Sweep<W>,
        mut sum: T,
    ) -> T {
        segment.steps.resize(segment.places.len(), table.values[0]);
        segment.add(0, sum);
        let count = |most: u64| self.rough.partition_point(|entry| u64::from(entry.0) <= most);
        let (p, first) = (sweep.power, (segment.before / sweep.power).max(sweep.power - 1));
        for &(m, least, at_m) in &self.rough[count(first)..count(segment.last / p)] {
            if least >= sweep.prime {
                let value = (self.at_multiple)(sweep, m, at_m);
                segment.add(table.place(p * u64::from(m)) - segment.places.start, value);
                sum = sum + value;
            }
        }
        sum
    }

    /// What top sums read of each other.
    fn sweep_top(&self, table: &mut QuotientTable<T>, top: usize, notes: Vec<T>) {
        let (mut notes, mut previous, mut old) = (notes.into_iter(), 0, Vec::new());
        let length = table.values.len();
        for &Sweep { prime, power, weights } in &self.sweeps[self.up_to(top as u64)] {
            let (p, values) = (prime as usize, &mut table.values);
            if replace(&mut previous, p) != p {
                old.clear();
                for (i, note) in (p..=top).step_by(p).zip(&mut notes) {
                    values[length - i] = (self.apply)(values[length - i], note);
                    old.push(values[length - i]);
                }
            }
            for i in 1..=((top as u64).min(table.n / p as u64) / power) as usize {
                let amount = (self.amount)(weights, old[i * power as usize / p - 1]);
                values[length - i] = (self.apply)(values[length - i], amount);
            }
        }
    }
}

/// Some places of the table, and the changes that they still lack.
struct Segment<T> {
    places: Range<usize>,
    /// The quotient before the first place, and the one at the last.
    before: u64,
    last: u64,
    /// n / k is in the segment for start < k ≤ end.
    shares: Range<u64>,
    /// Each changes the sums from its place on. There are none while nothing is crossed.
    steps: Vec<T>,
    /// Of each block of steps.
    totals: Vec<T>,
}

impl<T: Copy + Add<Output = T>> Segment<T> {
    fn new(table: &QuotientTable<T>, places: Range<usize>) -> Self {
        let (before, last) = (table.quotient(places.start - 1), table.quotient(places.end - 1));
        let shares = table.n / (last + 1)..table.n / (before + 1);
        let totals = vec![table.values[0]; places.len() / BLOCK + 1];
        Self { places, before, last, shares, steps: Vec::new(), totals }
    }

    #[inline]
    fn add(&mut self, at: usize, value: T) {
        self.steps[at] = self.steps[at] + value;
        self.totals[at / BLOCK] = self.totals[at / BLOCK] + value;
    }

    #[inline]
    fn settle(&mut self, table: &mut QuotientTable<T>, apply: impl Fn(T, T) -> T) {
        let mut change = table.values[0];
        for (&step, sum) in self.steps.iter().zip(&mut table.values[self.places.start..]) {
            change = change + step;
            *sum = apply(*sum, change);
        }
        self.steps.clear();
    }
}
