//! From a polynomial's coefficients to its values at a geometric sequence, and back.
//!
//! Needs: `convolve`, `generic_modint`, `modint`, `prefix_products`, `prime_modulus`.

use super::convolve::{convolution_of, convolve};
use super::generic_modint::Modular;
use super::modint::ModInt;
use super::prefix_products::{powers_of, prefix_products};
use super::prime_modulus::check_prime_modulus;

/// f(start·ratio^i) for i below `count`, for any modulus. Time: O(n log n).
///
/// As ij = C(i + j, 2) − C(i, 2) − C(j, 2), the sums are one convolution (Bluestein).
///
/// # Panics
/// If `ratio` is not 0, and has no inverse.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [1, 0, 1].map(ModInt998244353::new);
/// let values = poly_evaluate_geometric(&f, ModInt::new(3), ModInt::new(2), 3);
/// assert_eq!(values, [10, 37, 145].map(ModInt::new));
/// ```
#[doc(alias("chirp_z", "czt", "bluestein", "touhi_suuretsu_hyouka", "dengbi_qiuzhi"))]
#[track_caller]
pub fn poly_evaluate_geometric<const M: u32>(
    f: &[ModInt<M>],
    start: ModInt<M>,
    ratio: ModInt<M>,
    count: usize,
) -> Vec<ModInt<M>> {
    geometric_values(f, start, ratio, count)
}

#[track_caller]
pub(super) fn geometric_values<T: Modular>(f: &[T], start: T, ratio: T, count: usize) -> Vec<T> {
    let at_start: Vec<T> = f.iter().zip(powers_of(start)).map(|(&c, power)| c * power).collect();
    if ratio.is_zero() || f.is_empty() {
        let value = |i: usize| if i == 0 { at_start.iter().sum() } else { f.iter().take(1).sum() };
        return (0..count).map(value).collect();
    }
    let inverses = chirp(ratio.inv(), f.len().max(count));
    let reversed: Vec<T> = at_start.iter().zip(&inverses).map(|(&c, x)| c * x).rev().collect();
    let sums = convolution_of(&reversed, &chirp(ratio, f.len() + count - 1));
    (0..count).map(|i| sums[f.len() - 1 + i] * inverses[i]).collect()
}

/// The n coefficients of the f of degree below n with the n `values` at start·ratio^i.
/// Time: O(n log n).
///
/// In Lagrange's formula, the weights and the product of all x − ratio^i have closed forms, and the
/// sum of the fractions is an evaluation at the same points (Bostan and Schost).
///
/// # Panics
/// If two of the points are equal, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let values = [10, 37, 145].map(ModInt998244353::new);
/// let f = poly_interpolate_geometric(&values, ModInt::new(3), ModInt::new(2));
/// assert_eq!(f, [1, 0, 1].map(ModInt::new));
/// ```
#[doc(alias("polynomial_interpolation_on_geometric_sequence", "inverse_chirp_z", "iczt"))]
#[track_caller]
pub fn poly_interpolate_geometric<const M: u32>(
    values: &[ModInt<M>],
    start: ModInt<M>,
    ratio: ModInt<M>,
) -> Vec<ModInt<M>> {
    check_prime_modulus::<ModInt<M>>();
    let (n, one) = (values.len(), ModInt::new(1));
    if n <= 1 {
        return values.to_vec();
    }
    let gaps: Vec<_> = powers_of(ratio).take(n).skip(1).map(|power| one - power).collect();
    let repeats = start.is_zero() || ratio.is_zero() && n > 2 || gaps.iter().any(|x| x.is_zero());
    assert!(!repeats, "start = {} and ratio = {} do not give {} different points", start, ratio, n);
    if ratio.is_zero() {
        return vec![values[1], (values[0] - values[1]) / start];
    }
    let (products, inverses) = prefix_products(gaps);
    // (-1)^i ratio^C(i, 2), over the product of the first i gaps.
    let mut signed = chirp(ratio, n);
    let scale = (signed[n - 1] * (-one).powu(n - 1)).inv();
    for ((x, sign), inverse) in signed.iter_mut().zip(powers_of(-one)).zip(&inverses) {
        *x *= sign * inverse;
    }
    let weight = |i: usize| values[i] * inverses[i] * signed[n - 1 - i] * scale;
    let weights: Vec<_> = (0..n).map(weight).collect();
    // The product of all 1 - ratio^i x, by the q-binomial theorem.
    let all_gaps = products[n - 1] * (one - ratio.powu(n));
    let term = |k: usize| if k == 0 { one } else { signed[k] * all_gaps * inverses[n - k] };
    let denominator: Vec<_> = (0..n).map(term).collect();
    let numerator = convolve(&denominator, &geometric_values(&weights, one, ratio, n));
    numerator[..n].iter().rev().zip(powers_of(start.inv())).map(|(c, power)| c * power).collect()
}

/// base^C(i, 2) for i below `count`.
fn chirp<T: Modular>(base: T, count: usize) -> Vec<T> {
    let step = |value: &mut T, power: T| Some(std::mem::replace(value, *value * power));
    powers_of(base).scan(T::one(), step).take(count).collect()
}
