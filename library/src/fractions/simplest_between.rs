//! The simplest fraction in an interval.
//!
//! Needs: `fraction`.

use super::fraction::Fraction;

/// The fraction strictly between `low` and `high` with the least denominator. Of several integers, it is
/// the one nearest to 0. So its numerator is the least in size too. Time: O(log) of the parts.
///
/// # Panics
/// If `low` is not below `high`, or the result does not fit.
///
/// # Examples
/// ```
/// use ntlib::{simplest_between, Fraction};
/// assert_eq!(simplest_between(Fraction::new(1, 3), Fraction::new(1, 2)), Fraction::new(2, 5));
/// ```
#[doc(alias("simplest_fraction", "fraction_between", "smallest_denominator"))]
#[track_caller]
pub fn simplest_between(low: Fraction, high: Fraction) -> Fraction {
    assert!(low < high, "low = {} must be below high = {}", low, high);
    if high.numerator() <= 0 {
        return -simplest_between(-high, -low);
    }
    if low.numerator() < 0 {
        return Fraction::from(0);
    }
    let parts = |x: Fraction| (x.numerator() as u128, x.denominator() as u128);
    let (numerator, denominator) = simplest_parts(parts(low), parts(high));
    Fraction::new(numerator, denominator)
}

/// Between a/b ≥ 0 and c/d, which may be 1/0. Unless an integer lies there, the two share their whole
/// part, and the reciprocals of what is left bound the rest of the continued fraction.
fn simplest_parts((a, b): (u128, u128), (c, d): (u128, u128)) -> (u128, u128) {
    let whole = a / b;
    if d == 0 || (c - 1) / d > whole {
        return (whole + 1, 1);
    }
    let (above, below) = simplest_parts((d, c - whole * d), (b, a - whole * b));
    (whole * above + below, above)
}
