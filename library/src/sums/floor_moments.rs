//! Sums of q, i·q and q², where q is a linear function of i, rounded down.
//!
//! As for `floor_sum`, the points under the line are counted by rows, which swaps a and m as Euclid
//! would. With C(q, 2) in the place of q², no step needs a division, and so any modulus will do.
//!
//! Needs: `generic_modint`, `modular`, `modular_impls`.

use super::generic_modint::Modular;
use super::modular::check_modulus;
use std::num::Wrapping;
use std::ops::{Add, Mul, Sub};

/// \[Σq, Σi·q, Σq²\] over 0 ≤ i < n, where q = ⌊(a·i + b) / m⌋. `T` is `i128`, or a [`Modular`] type of any
/// modulus. Time: O(log m).
///
/// # Panics
/// If `m` is 0, or `T` is `i128` and a sum does not fit.
///
/// # Examples
/// ```
/// // q is 0, 0, 1, 2.
/// assert_eq!(ntlib::floor_moments::<i128>(4, 10, 6, 3), [3, 8, 5]);
/// ```
#[doc(alias("extended_floor_sum", "floor_sum_of_squares", "weighted_floor_sum", "leiou_fgh"))]
#[track_caller]
pub fn floor_moments<T: Moment>(n: u64, m: u64, a: u64, b: u64) -> [T; 3] {
    check_modulus(m);
    T::moments(n, m, a, b)
}

/// `i128`, or a `Modular` type.
#[doc(hidden)]
pub trait Moment: Sized {
    #[track_caller]
    fn moments(n: u64, m: u64, a: u64, b: u64) -> [Self; 3];
}

impl<T: Modular> Moment for T {
    fn moments(n: u64, m: u64, a: u64, b: u64) -> [T; 3] {
        with_squares(binomial_moments(n, m, a, b, T::from))
    }
}

impl Moment for i128 {
    /// The steps may overflow and cancel, so they wrap. An estimate tells if the sums did too.
    fn moments(n: u64, m: u64, a: u64, b: u64) -> [i128; 3] {
        const BELOW_WRAPPING: f64 = 3e38;
        let sums = with_squares(binomial_moments(n, m, a, b, Wrapping)).map(|sum| sum.0 as i128);
        let estimates = || with_squares(binomial_moments(n, m, a, b, |x| x as f64));
        let largest = ((a as f64 * n as f64 + b as f64) / m as f64).max(n as f64);
        let is_small = n as f64 * largest * largest < BELOW_WRAPPING;
        let has_not_wrapped = is_small || estimates().iter().all(|&sum| sum < BELOW_WRAPPING);
        let fits = has_not_wrapped && sums.iter().all(|&sum| sum >= 0);
        assert!(fits, "a sum for n = {}, m = {}, a = {}, b = {} does not fit i128", n, m, a, b);
        sums
    }
}

fn with_squares<T: Copy + Add<Output = T>>([sum, weighted, pairs]: [T; 3]) -> [T; 3] {
    [sum, weighted, pairs + pairs + sum]
}

/// \[Σq, Σi·q, ΣC(q, 2)\], in the type that `of` converts to.
fn binomial_moments<T>(n: u64, m: u64, a: u64, b: u64, of: impl Fn(u128) -> T + Copy) -> [T; 3]
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    if n == 0 {
        return [of(0); 3];
    }
    let word = |x: u64| of(x.into());
    let pairs_of = |x: u64| u128::from(x) * u128::from(x.saturating_sub(1)) / 2;
    // q is slope * i + base + r, where r is the same kind of function, with a and b below m.
    let (slope, base, a, b) = (a / m, b / m, a % m, b % m);
    let rows = ((u128::from(a) * u128::from(n - 1) + u128::from(b)) / u128::from(m)) as u64;
    // r exceeds j just for the i above (m * j + m - b - 1) / a.
    let [by_rows, weighted_by_rows, pairs_by_rows] = binomial_moments(rows, a, m, m - b - 1, of);
    let (count, pairs) = (word(n), of(pairs_of(n)));
    let r_sum = word(rows) * word(n - 1) - by_rows;
    let r_weighted = word(rows) * pairs - pairs_by_rows - by_rows;
    let r_pairs = of(pairs_of(rows)) * word(n - 1) - weighted_by_rows;

    let triples = match n.saturating_sub(2) {
        rest if rest % 3 == 0 => pairs * word(rest / 3),
        rest => of(pairs_of(n) / 3) * word(rest),
    };
    let (slope_pairs, base_pairs) = (of(pairs_of(slope)), of(pairs_of(base)));
    let (slope, base) = (word(slope), word(base));
    let line_pairs =
        slope * slope * triples + (slope_pairs + slope * base) * pairs + base_pairs * count;
    [
        slope * pairs + base * count + r_sum,
        slope * (triples + triples + pairs) + base * pairs + r_weighted,
        line_pairs + slope * r_weighted + base * r_sum + r_pairs,
    ]
}
