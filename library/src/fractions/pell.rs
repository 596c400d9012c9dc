//! Pell's equation.
//!
//! Needs: `integer_root`.

use super::integer_root::isqrt;

/// The least positive x and y with x² − d·y² = 1, or `None` if `d` is a square. Time: O(log x).
///
/// # Panics
/// If x does not fit `u128`. The least such d is 1021; `big_pell` takes those.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::pell(61), Some((1766319049, 226153980)));
/// assert_eq!(ntlib::pell(4), None);
/// ```
#[doc(alias("pells_equation", "peru_houteishiki", "peier_fangcheng"))]
#[track_caller]
pub fn pell(d: u64) -> Option<(u128, u128)> {
    let solution = checked_pell(d);
    let is_square = isqrt(d).pow(2) == d;
    assert!(
        solution.is_some() || is_square,
        "the least solution for d = {} does not fit u128; use big_pell",
        d
    );
    solution
}

/// As [`pell`], but `None` also if x does not fit `u128`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::checked_pell(2), Some((3, 2)));
/// assert_eq!(ntlib::checked_pell(1021), None);
/// ```
#[doc(alias = "pell_overflow")]
pub fn checked_pell(d: u64) -> Option<(u128, u128)> {
    // Each holds its part of the last two convergents.
    let (mut x, mut y) = ((0, 1), (1, 0));
    for term in pell_terms(d)? {
        let next =
            |(old, new): (u128, u128)| Some((new, new.checked_mul(term.into())?.checked_add(old)?));
        (x, y) = (next(x)?, next(y)?);
    }
    Some((x.1, y.1))
}

/// The continued fraction of √d, up to the first convergent that solves the equation; `None` if `d`
/// is a square.
pub(super) fn pell_terms(d: u64) -> Option<impl Iterator<Item = u64>> {
    // For each convergent, x^2 - dy^2 is `norm` up to an alternating sign.
    let root = isqrt(d);
    let (mut offset, mut norm, mut is_positive) = (root, d - root * root, false);
    let is_square = norm == 0;
    let later_terms = std::iter::from_fn(move || {
        if norm == 1 && is_positive {
            return None;
        }
        let term = (root + offset) / norm;
        offset = term * norm - offset;
        norm = (d - offset * offset) / norm;
        is_positive = !is_positive;
        Some(term)
    });
    (!is_square).then(|| std::iter::once(root).chain(later_terms))
}
