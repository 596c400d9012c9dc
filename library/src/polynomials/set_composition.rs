//! A polynomial of a set power series, and its transpose.
//!
//! As in `set_series`, the series grows by one element at a time: f(low + high) is
//! f(low) + f'(low)·high. So with i of the n elements, the first n − i derivatives are needed too
//! (Elegia's method, which has no division).
//!
//! Needs: `bitwise`, `modint`, `polynomial`, `subset_convolution`.

use super::bitwise::check_cubes;
use super::modint::ModInt;
use super::polynomial::reversed;
use super::subset_convolution::subset_convolution;

/// f(s), with the subset convolution as the product, for any modulus and any `s[0]`.
/// Time: O(n log² n + m log n) for n values and m coefficients.
///
/// # Panics
/// If the length of `s` is not a power of two.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (square, s) = ([0, 0, 1].map(ModInt998244353::new), [1, 2, 3, 4].map(ModInt::new));
/// assert_eq!(set_compose(&square, &s), [1, 4, 6, 20].map(ModInt::new));
/// ```
#[doc(alias("polynomial_composite_set_power_series", "sps_composition"))]
#[track_caller]
pub fn set_compose<const M: u32>(f: &[ModInt<M>], s: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_cubes(s, s);
    let mut at_constant = vec![ModInt::new(0); s.len().trailing_zeros() as usize + 1];
    for c in f.iter().rev() {
        derivatives_times_x(&mut at_constant, s[0]);
        at_constant[0] += c;
    }
    let mut derivatives: Vec<Vec<_>> = at_constant.into_iter().map(|value| vec![value]).collect();
    while derivatives.len() > 1 {
        let high = &s[derivatives[0].len()..2 * derivatives[0].len()];
        for k in 1..derivatives.len() {
            let with_element = subset_convolution(&derivatives[k], high);
            derivatives[k - 1].extend(with_element);
        }
        derivatives.pop();
    }
    derivatives.remove(0)
}

/// For each k below `terms`, the sum over the sets of `weights` times s^k, with the subset convolution
/// as the product. It takes any modulus. Time: O(n log² n + terms · log n) for n values.
///
/// # Panics
/// If the lengths differ, or are not a power of two.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [s, weights] = [[1, 2, 3, 4], [0, 0, 0, 1]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(set_power_projection(&s, &weights, 3), [0, 4, 20].map(ModInt::new));
/// ```
#[doc(alias("power_projection_of_set_power_series", "sps_power_projection"))]
#[track_caller]
pub fn set_power_projection<const M: u32>(
    s: &[ModInt<M>],
    weights: &[ModInt<M>],
    terms: usize,
) -> Vec<ModInt<M>> {
    check_cubes(s, weights);
    // The steps of `set_compose`, backwards. Row k has the weights of derivative k, each at the
    // complement of its set, which turns the transposed product into an ordinary one.
    let mut rows = vec![reversed(weights)];
    while rows[0].len() > 1 {
        let half = rows[0].len() / 2;
        let mut next = vec![vec![ModInt::new(0); half]];
        for (k, row) in rows.iter().enumerate() {
            next[k].iter_mut().zip(&row[half..]).for_each(|(x, y)| *x += y);
            next.push(subset_convolution(&row[..half], &s[half..2 * half]));
        }
        rows = next;
    }
    let mut of_power = vec![ModInt::new(0); rows.len()];
    of_power[0] += 1;
    let mut sums = Vec::with_capacity(terms);
    for _ in 0..terms {
        sums.push(rows.iter().zip(&of_power).map(|(row, value)| row[0] * value).sum());
        derivatives_times_x(&mut of_power, s[0]);
    }
    sums
}

/// From the derivatives of a g at `x` to those of x·g, by Leibniz's rule.
fn derivatives_times_x<const M: u32>(derivatives: &mut [ModInt<M>], x: ModInt<M>) {
    for k in (1..derivatives.len()).rev() {
        derivatives[k] = derivatives[k] * x + derivatives[k - 1] * k;
    }
    derivatives[0] *= x;
}
