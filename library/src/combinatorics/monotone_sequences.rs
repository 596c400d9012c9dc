//! Counting the monotone sequences between two bounds, which are the lattice paths between two
//! staircases.
//!
//! At each step, a path either places its next element or raises its value. So the counts by placed
//! elements are multiplied by 1 + x, and cut to the bounds. Counts that cannot reach a bound within
//! 2^k steps take them all in one product. The few others take the two halves in turn. This is the
//! method of Ahmad and others for stencils with a boundary ("Fast stencil computations using fast
//! Fourier transforms").
//!
//! Needs: `convolve`, `modint`, `series_terms`.

use super::convolve::convolve;
use super::modint::ModInt;
use super::series_terms::check_terms;
use std::iter::successors;
use std::ops::Range;

/// How many non-decreasing sequences have each element i in `bounds[i]`, for any modulus.
/// Time: O(n log² n), where n is their length plus the width of all the bounds together.
///
/// # Panics
/// If that n exceeds 2^26.
///
/// # Examples
/// ```
/// let catalan: ntlib::ModInt998244353 = ntlib::count_monotone_sequences(&[0..1, 0..2, 0..3]);
/// assert_eq!(catalan.value(), 5);
/// ```
#[doc(alias("number_of_increasing_sequences_between_two_sequences", "staircase_paths"))]
#[doc(alias("lattice_paths_between_boundaries"))]
#[track_caller]
pub fn count_monotone_sequences<const M: u32>(bounds: &[Range<u64>]) -> ModInt<M> {
    let (n, mut bounds) = (bounds.len(), bounds.to_vec());
    for i in 1..n {
        bounds[i].start = bounds[i].start.max(bounds[i - 1].start);
        bounds[n - 1 - i].end = bounds[n - 1 - i].end.min(bounds[n - i].end);
    }
    if n == 0 || bounds.iter().any(Range::is_empty) {
        return ModInt::new(n == 0);
    }
    let least = bounds[0].start;
    let steps = n.saturating_add((bounds[n - 1].end - 1 - least).min(usize::MAX as u64) as usize);
    check_terms(steps);
    // Element i can be placed after step i + start at the earliest, and must be by step i + end.
    let earliest: Vec<usize> = (0..n).map(|i| i + (bounds[i].start - least) as usize).collect();
    let latest: Vec<usize> = (0..n).map(|i| i + (bounds[i].end - least) as usize).collect();
    let placed_after = |step: usize| {
        latest.partition_point(|&t| t <= step)..earliest.partition_point(|&t| t < step) + 1
    };
    let levels = (usize::BITS - steps.leading_zeros()) as usize;
    let square = |row: &Vec<ModInt<M>>| (row.len() <= steps / 2 + 1).then(|| convolve(row, row));
    let paths = BoundedPaths {
        allowed: (0..=steps).map(placed_after).collect(),
        binomial_rows: successors(Some(vec![ModInt::new(1); 2]), square).collect(),
    };
    let mut counts = vec![ModInt::new(0); n + 1];
    counts[0] += 1;
    for level in (0..levels).filter(|level| steps >> level & 1 == 1) {
        paths.take_steps(&mut counts, steps % (1 << level), level, n + 1);
    }
    counts[n]
}

struct BoundedPaths<const M: u32> {
    /// How many elements may be placed after each number of steps. Both ends grow by 0 or 1.
    allowed: Vec<Range<usize>>,
    /// (1 + x)^(2^level).
    binomial_rows: Vec<Vec<ModInt<M>>>,
}

impl<const M: u32> BoundedPaths<M> {
    /// Goes on from step `done` by 2^level more. Only counts within `reach` of a bound are not 0.
    fn take_steps(&self, counts: &mut [ModInt<M>], done: usize, level: usize, reach: usize) {
        let steps = 1 << level;
        let (now, then) = (&self.allowed[done], &self.allowed[done + steps]);
        // With one step, the counts are simply cut afterwards.
        let safe =
            if level == 0 { now.clone() } else { then.start..then.end.saturating_sub(steps) };
        let low_end = safe.end.min(now.start + reach).max(safe.start);
        let high_start = now.end.saturating_sub(reach).max(low_end);
        let products = [safe.start..low_end, high_start..safe.end.max(high_start)].map(|part| {
            let product = convolve(&counts[part.clone()], &self.binomial_rows[level]);
            counts[part.clone()].fill(ModInt::new(0));
            (part.start, product)
        });
        if level > 0 {
            self.take_steps(counts, done, level - 1, steps);
            self.take_steps(counts, done + steps / 2, level - 1, steps + steps / 2);
        }
        for (start, product) in products {
            for (i, count) in (start..).zip(product).filter(|(i, _)| then.contains(i)) {
                counts[i] += count;
            }
        }
    }
}
