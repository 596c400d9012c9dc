//! Convolutions with the minimum or the maximum in place of the sum.
//!
//! If a is convex, the best index into b never falls as k grows, which allows divide and conquer
//! (monotone minima). If a is concave, an earlier index that once is better stays so, which allows a
//! stack of candidates (Galil and Giancarlo). The work is in `i128`, so that no step overflows.
//!
//! Needs: no other module.

use std::convert::TryFrom;
use std::ops::Range;

/// Entry k is the least `a[i] + b[k - i]`; empty if either is. Time: O(n + m) if both are convex,
/// O((n + m) log(n + m)) if either is convex or concave, and else O(nm).
///
/// # Panics
/// If an entry of the result does not fit `i64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::min_plus_convolution(&[3, 1, 4], &[5, 0]), [8, 3, 1, 4]);
/// ```
#[doc(alias("min_plus_convolution_convex_convex", "min_plus_convolution_convex_arbitrary"))]
#[doc(alias("min_plus_convolution_concave_arbitrary", "monotone_minima", "tropical_convolution"))]
#[track_caller]
pub fn min_plus_convolution(a: &[i64], b: &[i64]) -> Vec<i64> {
    extreme_sums(a, b, 1)
}

/// Entry k is the greatest `a[i] + b[k - i]`, as when two knapsacks are merged. Time: as
/// [`min_plus_convolution`], with concave in place of convex.
///
/// # Panics
/// If an entry of the result does not fit `i64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::max_plus_convolution(&[3, 1, 4], &[5, 0]), [8, 6, 9, 4]);
/// ```
#[doc(alias("merge_knapsacks", "minkowski_sum_of_sequences"))]
#[track_caller]
pub fn max_plus_convolution(a: &[i64], b: &[i64]) -> Vec<i64> {
    extreme_sums(a, b, -1)
}

/// The least sums for a `sign` of 1, and the greatest for −1.
#[track_caller]
fn extreme_sums(a: &[i64], b: &[i64], sign: i128) -> Vec<i64> {
    let [a, b] = [a, b].map(|f| f.iter().map(|&x| sign * i128::from(x)).collect::<Vec<_>>());
    let mut fitted = Vec::with_capacity(a.len() + b.len());
    for (k, sum) in least_sums(&a, &b).into_iter().enumerate() {
        match i64::try_from(sign * sum) {
            Ok(value) => fitted.push(value),
            Err(_) => panic!("entry {} of the result does not fit i64", k),
        }
    }
    fitted
}

fn least_sums(a: &[i128], b: &[i128]) -> Vec<i128> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let is_convex = |f: &[i128]| f.windows(3).all(|w| w[1] - w[0] <= w[2] - w[1]);
    let is_concave = |f: &[i128]| f.windows(3).all(|w| w[1] - w[0] >= w[2] - w[1]);
    let (a, b) = if is_convex(a) || is_concave(a) { (a, b) } else { (b, a) };
    let mut least = vec![i128::MAX; a.len() + b.len() - 1];
    if is_convex(a) && is_convex(b) {
        merge_slopes(a, b, &mut least);
    } else if is_convex(a) {
        monotone_minima(a, b, 0..least.len(), 0..b.len(), &mut least);
    } else if is_concave(a) {
        concave_minima(a, b, &mut least);
    } else {
        for (i, x) in a.iter().enumerate() {
            lower_to(&mut least[i..], b.iter().map(|y| x + y));
        }
    }
    least
}

fn lower_to(least: &mut [i128], sums: impl Iterator<Item = i128>) {
    least.iter_mut().zip(sums).for_each(|(old, sum)| *old = sum.min(*old));
}

/// Each step takes the lesser of the two next slopes.
fn merge_slopes(a: &[i128], b: &[i128], least: &mut [i128]) {
    let (mut i, mut j) = (0, 0);
    for sum in least {
        *sum = a[i] + b[j];
        if j + 1 == b.len() || i + 1 < a.len() && a[i + 1] + b[j] < a[i] + b[j + 1] {
            i += 1;
        } else {
            j += 1;
        }
    }
}

/// Fills these `entries`, whose best indices into b are among the `choices`.
fn monotone_minima(
    a: &[i128],
    b: &[i128],
    entries: Range<usize>,
    choices: Range<usize>,
    least: &mut [i128],
) {
    if entries.is_empty() {
        return;
    }
    let k = entries.start + entries.len() / 2;
    let valid = choices.start.max((k + 1).saturating_sub(a.len()))..choices.end.min(k + 1);
    let (sum, best) = valid.map(|j| (a[k - j] + b[j], j)).min().expect("the best is among them");
    least[k] = sum;
    monotone_minima(a, b, entries.start..k, choices.start..best + 1, least);
    monotone_minima(a, b, k + 1..entries.end, best..choices.end, least);
}

/// With a block of b that is no longer than a, each entry is among the first or the last `a.len()`.
fn concave_minima(a: &[i128], b: &[i128], least: &mut [i128]) {
    let mirrored = |f: &[i128]| f.iter().rev().copied().collect::<Vec<_>>();
    for (i, block) in b.chunks(a.len()).enumerate() {
        let start = i * a.len();
        let first = first_concave_minima(a, block);
        let last = first_concave_minima(&mirrored(a), &mirrored(block));
        lower_to(&mut least[start..], first.into_iter());
        lower_to(&mut least[start + block.len() - 1..], last.into_iter().rev());
    }
}

/// The first `a.len()` entries.
fn first_concave_minima(a: &[i128], b: &[i128]) -> Vec<i128> {
    let sum = |j: usize, k: usize| a[k - j] + b[j];
    // Indices into b, each with the last entry for which it is the best. The top one's turn is now.
    let mut stack: Vec<(usize, usize)> = Vec::new();
    let mut least = Vec::with_capacity(a.len());
    for k in 0..a.len() {
        let is_beaten = |&(j, last): &(usize, usize)| k < b.len() && sum(k, last) <= sum(j, last);
        while stack.last().map_or(false, |top| top.1 < k || is_beaten(top)) {
            stack.pop();
        }
        match stack.last() {
            None => stack.push((k, a.len() - 1)),
            Some(&(j, last)) if k < b.len() && sum(k, k) < sum(j, k) => {
                let (mut wins, mut loses) = (k, last);
                while wins + 1 < loses {
                    let middle = (wins + loses) / 2;
                    if sum(k, middle) < sum(j, middle) {
                        wins = middle;
                    } else {
                        loses = middle;
                    }
                }
                stack.push((k, wins));
            }
            Some(_) => {}
        }
        least.push(sum(stack[stack.len() - 1].0, k));
    }
    least
}
