//! Linear Diophantine equations ax + by = c.
//!
//! Needs: `congruence`, `modular`.

use super::congruence::solve_congruence;
use super::modular::reduce_mod;
use std::ops::RangeInclusive;

/// The integer solutions of ax + by = c: (x + k·dx, y + k·dy) for every integer k.
///
/// `x` is the least non-negative one and `dx` > 0. If b = 0, `x` is the only one, `y` and `dx` are
/// 0, and `dy` is 1.
///
/// # Examples
/// ```
/// use ntlib::{solve_diophantine, Diophantine};
/// assert_eq!(solve_diophantine(3, 5, 1), Some(Diophantine { x: 2, y: -1, dx: 5, dy: -3 }));
/// ```
#[doc(alias = "bezout_solutions")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Diophantine {
    /// The first part of one solution.
    pub x: i128,
    /// Its second part.
    pub y: i128,
    /// The step in x from one solution to the next.
    pub dx: i128,
    /// The step in y.
    pub dy: i128,
}

/// All integer solutions of ax + by = c, with the least non-negative x; or `None`.
/// Time: O(log max(|a|, |b|)).
///
/// For 0x + 0y = 0, which every pair solves, it gives the solutions (k, 0).
///
/// # Examples
/// ```
/// let family = ntlib::solve_diophantine(6, -4, 10).unwrap();
/// assert_eq!((family.x, family.y), (1, -1));
/// assert_eq!(ntlib::solve_diophantine(6, 4, 5), None);
/// ```
#[doc(alias("linear_diophantine", "ax_by_c", "futei_houteishiki", "buding_fangcheng"))]
#[doc(alias("integer_solutions"))]
pub fn solve_diophantine(a: i64, b: i64, c: i64) -> Option<Diophantine> {
    let m = b.unsigned_abs();
    let (a, b, c) = (i128::from(a), i128::from(b), i128::from(c));
    if a == 0 && b == 0 {
        return (c == 0).then_some(Diophantine { x: 0, y: 0, dx: 1, dy: 0 });
    }
    if b == 0 {
        return (c % a == 0).then_some(Diophantine { x: c / a, y: 0, dx: 0, dy: 1 });
    }
    let (x, period) = solve_congruence(reduce_mod(a, m), reduce_mod(c, m), m)?;
    let (x, dx) = (i128::from(x), i128::from(period));
    Some(Diophantine { x, y: (c - a * x) / b, dx, dy: -a * dx / b })
}

/// How many solutions of ax + by = c have x in `xs` and y in `ys`. Time: O(log max(|a|, |b|)).
///
/// # Panics
/// If the count is 2^128: a, b and c are 0, and both ranges are all of `i64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::count_diophantine(3, 5, 30, 0..=100, 0..=100), 3);
/// ```
#[doc(alias("diophantine_solutions", "lattice_points_on_line"))]
#[track_caller]
pub fn count_diophantine(
    a: i64,
    b: i64,
    c: i64,
    xs: RangeInclusive<i64>,
    ys: RangeInclusive<i64>,
) -> u128 {
    let size = |(low, high): (i128, i128)| if low > high { 0 } else { high.abs_diff(low) + 1 };
    if (a, b, c) == (0, 0, 0) {
        let count = size(steps_within(0, 1, &xs)).checked_mul(size(steps_within(0, 1, &ys)));
        return count.expect("the number of pairs in xs and ys does not fit u128");
    }
    solve_diophantine(a, b, c).map_or(0, |family| {
        let (for_x, for_y) =
            (steps_within(family.x, family.dx, &xs), steps_within(family.y, family.dy, &ys));
        size((for_x.0.max(for_y.0), for_x.1.min(for_y.1)))
    })
}

/// The least and greatest k with start + k·step in `range`.
fn steps_within(start: i128, step: i128, range: &RangeInclusive<i64>) -> (i128, i128) {
    let (low, high) = (i128::from(*range.start()) - start, i128::from(*range.end()) - start);
    match step.signum() {
        0 if low <= 0 && 0 <= high => (i128::MIN, i128::MAX),
        0 => (1, 0),
        1 => (-(-low).div_euclid(step), high.div_euclid(step)),
        _ => (-high.div_euclid(-step), (-low).div_euclid(-step)),
    }
}
