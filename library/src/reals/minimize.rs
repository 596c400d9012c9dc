//! The lowest point of a function that falls and then rises.
//!
//! A ternary search goes wrong where two values are equal, as it must guess a side. This search keeps
//! all the points that tie for the lowest value, and the nearest higher point on each side. Each round
//! halves the wider of the two outer gaps, and also the widest gap between ties.
//!
//! Needs: `bisect`, `float_order`.

use super::bisect::{floor_of_mean, Searchable};
use super::float_order::{check_range, float_of_rank, float_rank};
use std::cmp::Ordering;
use std::convert::TryInto;
use std::fmt::Debug;

/// An x from `low` to `high` where `f` is least, and f(x), for an f that falls and then rises. For a
/// greatest value, negate f. Time: 100 to 300 calls, and up to 4 more for each doubling of a range past 1.
///
/// f(x) is as low as f's own rounding allows. At a corner, x is right to the last bit; in a smooth valley,
/// to about 8 digits. f may be flat in places, or infinite. Only a valley between two points of the same
/// height, one of them on a flat stretch, can go unseen, if it is narrower than a fiftieth of the range.
///
/// # Panics
/// If `low` exceeds `high`, or either is NaN, or f is NaN between them.
///
/// # Examples
/// ```
/// let (x, least) = ntlib::minimize(-1e18, 1e18, |x| (x - 0.25).abs() + 3.0);
/// assert!((x - 0.25).abs() < 1e-15 && least == 3.0);
/// ```
#[doc(alias("ternary_search", "golden_section_search", "unimodal", "sanbun_tansaku", "sanfen"))]
#[doc(alias("convex_minimum", "maximize"))]
#[track_caller]
pub fn minimize(low: f64, high: f64, f: impl FnMut(f64) -> f64) -> (f64, f64) {
    check_range(low, high);
    let [low, high] = [low, high].map(|end| end.clamp(f64::MIN, f64::MAX));
    // Next to 0, the numbers would take a thousand halvings to run out. Halving their count sooner
    // would compare points so close that rounding decides.
    let negligible = (high - low).min(1.0) * f64::EPSILON;
    let middle = |a: f64, b: f64| {
        if a < 0.0 && 0.0 < b {
            0.0
        } else if b - a <= negligible {
            float_of_rank(floor_of_mean(float_rank(a), float_rank(b)))
        } else {
            a + (b - a) / 2.0
        }
    };
    let (ties, least) = lowest_points(low, high, f, middle, |a, b| b - a);
    let end = ties.iter().find(|&&x| x == low || x == high);
    (*end.unwrap_or(&ties[ties.len() / 2]), least)
}

/// The first integer in `low..=high` where `f` is least, and f of it, for an f that falls and then rises.
/// It takes any integer type, and values of any ordered type. Time: O(log(high − low)) calls.
///
/// f may be flat in places. Only a narrow valley between two points of the same height, one of them on a
/// flat stretch, can go unseen.
///
/// # Panics
/// If `low` exceeds `high`, or f is NaN between them.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::minimize_integer(1, 1000, |n| n + 100 / n), (8, 20));
/// ```
#[doc(alias("integer_ternary_search", "fibonacci_search", "zhengshu_sanfen"))]
#[track_caller]
pub fn minimize_integer<T, V>(low: T, high: T, f: impl FnMut(T) -> V) -> (T, V)
where
    T: Searchable + Debug + TryInto<i128>,
    V: PartialOrd,
{
    assert!(low <= high, "low = {:?} must not exceed high = {:?}", low, high);
    let number = |x: T| x.try_into().unwrap_or(i128::MAX);
    let width = |a: T, b: T| number(a).abs_diff(number(b)) as f64;
    let (ties, least) = lowest_points(low, high, f, floor_of_mean, width);
    (ties[0], least)
}

/// The points that were found to have the least value, ascending, and that value.
#[track_caller]
fn lowest_points<X: Copy + PartialOrd + Debug, V: PartialOrd>(
    low: X,
    high: X,
    mut f: impl FnMut(X) -> V,
    middle: impl Fn(X, X) -> X,
    width: impl Fn(X, X) -> f64,
) -> (Vec<X>, V) {
    let inside = |gap: &[X]| {
        let x = middle(gap[0], gap[1]);
        (gap[0] < x && x < gap[1]).then(|| (width(gap[0], gap[1]), x))
    };
    let wider = |a: (f64, X), b: (f64, X)| if b.0 > a.0 { b } else { a };
    let start = middle(low, high);
    let mut valley = Valley { before: low, ties: vec![start], after: high, least: f(start) };
    assert!(valley.least.partial_cmp(&valley.least).is_some(), "f({:?}) is NaN", start);
    loop {
        if let Some((_, x)) = valley.ties.windows(2).filter_map(inside).reduce(wider) {
            valley.visit(x, f(x));
        }
        let outer = [[valley.before, valley.ties[0]], [valley.last_tie(), valley.after]];
        match outer.iter().filter_map(|gap| inside(gap)).reduce(wider) {
            Some((_, x)) => valley.visit(x, f(x)),
            None => break,
        }
    }
    // The ends come last, and may be NaN, as a function often has only a limit there.
    for (end, nearest) in [(low, valley.before), (high, valley.after)] {
        if let Some(value) = (end == nearest).then(|| f(end)).filter(|value| *value <= valley.least)
        {
            valley.visit(end, value);
        }
    }
    (valley.ties, valley.least)
}

struct Valley<X, V> {
    /// The nearest higher point, or the end of the range. So is `after`.
    before: X,
    ties: Vec<X>,
    after: X,
    least: V,
}

impl<X: Copy + PartialOrd + Debug, V: PartialOrd> Valley<X, V> {
    fn last_tie(&self) -> X {
        self.ties[self.ties.len() - 1]
    }

    #[track_caller]
    fn visit(&mut self, x: X, value: V) {
        let at = self.ties.partition_point(|&tie| tie < x);
        match value.partial_cmp(&self.least) {
            None => panic!("f({:?}) is NaN", x),
            Some(Ordering::Less) => {
                self.before = self.ties[..at].last().copied().unwrap_or(self.before);
                self.after = self.ties.get(at).copied().unwrap_or(self.after);
                self.ties.clear();
                self.ties.push(x);
                self.least = value;
            }
            Some(Ordering::Equal) => self.ties.insert(at, x),
            Some(Ordering::Greater) if at == 0 => self.before = x,
            // Between two ties, only rounding can make it higher, and either side will do.
            Some(Ordering::Greater) => {
                self.ties.truncate(at);
                self.after = x;
            }
        }
    }
}
