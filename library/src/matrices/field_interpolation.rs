//! The polynomial through given points, over any `Field`: the solution of a Vandermonde system.
//!
//! Needs: `field`, `float_field`.

use super::field::{check_division, has_rounding, Field};

/// f(x), for the f of degree below n with the n `values` at the `points`, by Lagrange's formula. It takes
/// any `Field`: modular integers, `Fraction`s or `f64`s. Time: O(n²).
///
/// # Panics
/// If the lengths differ, two points are equal, a number is NaN, or a modulus is not prime.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::interpolate_at(&[0.0, 1.0, 2.0], &[0.0, 1.0, 4.0], 0.5), 0.25);
/// ```
#[doc(alias("lagrange_interpolation", "lagrange_polynomial", "extrapolate"))]
#[track_caller]
pub fn interpolate_at<T: Field>(points: &[T], values: &[T], x: T) -> T {
    check_samples(points, values);
    check_division(&[[x]]);
    let mut sum = T::empty_sum();
    for (i, (&point, &value)) in points.iter().zip(values).enumerate() {
        let (mut above, mut below) = (value, T::empty_product());
        for &other in points[..i].iter().chain(&points[i + 1..]) {
            // A long product of floats would overflow, while a quotient of residues is slow.
            if has_rounding::<T>() {
                above = above * ((x - other) / (point - other));
            } else {
                (above, below) = (above * (x - other), below * (point - other));
            }
        }
        sum = sum + above / below;
    }
    sum
}

/// The n coefficients of the f of [`interpolate_at`], the lowest first, by Newton's formula. With `f64`,
/// they lose digits quickly as n grows. For many `ModInt`s, `poly_interpolate` is quicker. Time: O(n²).
///
/// # Panics
/// If the lengths differ, two points are equal, a number is NaN, or a modulus is not prime.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::interpolate(&[0.0, 1.0, 2.0], &[0.0, 1.0, 3.0]), [0.0, 0.5, 0.5]);
/// ```
#[doc(alias("newton_interpolation", "vandermonde", "fit_polynomial"))]
#[track_caller]
pub fn interpolate<T: Field>(points: &[T], values: &[T]) -> Vec<T> {
    check_samples(points, values);
    let zero = T::empty_sum();
    // f has the values so far, and `vanishing` is 0 at their points.
    let (mut f, mut vanishing) = (vec![zero; points.len()], vec![T::empty_product()]);
    for (&point, &value) in points.iter().zip(values) {
        let at_point = |g: &[T]| g.iter().rfold(zero, |sum, &c| sum * point + c);
        let factor = (value - at_point(&f[..vanishing.len()])) / at_point(&vanishing);
        f.iter_mut().zip(&vanishing).for_each(|(c, &term)| *c = *c + factor * term);
        vanishing.insert(0, zero);
        for i in 1..vanishing.len() {
            vanishing[i - 1] = vanishing[i - 1] - point * vanishing[i];
        }
    }
    f
}

#[track_caller]
fn check_samples<T: Field>(points: &[T], values: &[T]) {
    let n = points.len();
    assert!(n == values.len(), "there are {} points, but {} values", n, values.len());
    check_division(&[points, values]);
    for (i, point) in points.iter().enumerate() {
        assert!(!points[..i].contains(point), "points[{}] is given twice", i);
    }
}
