//! Convolution of `f64`s, by the fast Fourier transform.
//!
//! The imaginary part of (a + ib)² is 2ab, so one transform each way is enough.
//!
//! Needs: `float_order`.

use super::float_order::check_finite;
use std::f64::consts::PI;

/// Where a factor has no more terms, the schoolbook method is quicker.
const MOST_SCHOOLBOOK_TERMS: usize = 128;

/// The real and the imaginary part.
type ComplexPair = (f64, f64);

/// The product of two polynomials; empty if either is. Time: O(n log n).
///
/// Each term is off by up to about 10^-15 times √(Σa²·Σb²). So a term far below the largest has few right
/// digits or none, and one that should be 0 may be negative. For integers, `convolve_i64` is exact.
///
/// # Panics
/// If a number is NaN or infinite.
///
/// # Examples
/// ```
/// let two_coins = ntlib::convolve_f64(&[0.5, 0.5], &[0.5, 0.5]);
/// assert_eq!(two_coins, [0.25, 0.5, 0.25]);
/// ```
#[doc(alias("fft", "fast_fourier_transform", "real_convolution", "probability_convolution"))]
#[track_caller]
pub fn convolve_f64(a: &[f64], b: &[f64]) -> Vec<f64> {
    check_finite(a, "a");
    check_finite(b, "b");
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let length = if short.is_empty() { 0 } else { a.len() + b.len() - 1 };
    if short.len() <= MOST_SCHOOLBOOK_TERMS {
        let mut product = vec![0.0; length];
        for (i, x) in short.iter().enumerate() {
            product[i..].iter_mut().zip(long).for_each(|(sum, y)| *sum += x * y);
        }
        return product;
    }
    // Unless the two are of one size, the square of the larger would drown the product.
    let (a_norm, b_norm, size) = (norm_of(a), norm_of(b), length.next_power_of_two());
    let mut values = vec![(0.0, 0.0); size];
    values.iter_mut().zip(a).for_each(|(value, x)| value.0 = x / a_norm);
    values.iter_mut().zip(b).for_each(|(value, y)| value.1 = y / b_norm);
    let roots = roots_of_unity(size);
    square_by_transforms(&mut values, &roots);
    values[..length]
        .iter()
        .map(|value| value.1 / (2 * size) as f64 * a_norm * b_norm + 0.0)
        .collect()
}

/// √Σx², but never 0. The squares themselves could overflow.
fn norm_of(f: &[f64]) -> f64 {
    let largest = f.iter().fold(f64::MIN_POSITIVE, |largest, x| x.abs().max(largest));
    let squares: f64 = f.iter().map(|x| (x / largest).powi(2)).sum();
    (largest * squares.max(1.0).sqrt()).min(f64::MAX)
}

/// For each power of two h below `size`, entry h + k is e^(iπk/h). Each is a product of few others, so
/// that little error builds up.
fn roots_of_unity(size: usize) -> Vec<ComplexPair> {
    let mut roots = vec![(1.0, 0.0); 2];
    while roots.len() < size {
        let half = roots.len();
        let (sine, cosine) = (PI / half as f64).sin_cos();
        for k in half / 2..half {
            // Adding a small change rounds less than a product with a number near 1.
            let change = complex_product(roots[k], (-sine * sine / (1.0 + cosine), sine));
            roots.extend([roots[k], (roots[k].0 + change.0, roots[k].1 + change.1)]);
        }
    }
    roots
}

/// Makes f its own cyclic square, times its length. Each call does one level of the transform there
/// (Gentleman and Sande), and one of the way back (Cooley and Tukey).
fn square_by_transforms(f: &mut [ComplexPair], roots: &[ComplexPair]) {
    let sum_and_difference =
        |x: ComplexPair, y: ComplexPair| ((x.0 + y.0, x.1 + y.1), (x.0 - y.0, x.1 - y.1));
    if let [x, y] = f {
        let (sum, difference) = sum_and_difference(*x, *y);
        (*x, *y) =
            sum_and_difference(complex_product(sum, sum), complex_product(difference, difference));
        return;
    }
    let (low, high) = f.split_at_mut(f.len() / 2);
    let own_roots = &roots[low.len()..];
    for ((x, y), &root) in low.iter_mut().zip(high.iter_mut()).zip(own_roots) {
        let (sum, difference) = sum_and_difference(*x, *y);
        (*x, *y) = (sum, complex_product(difference, root));
    }
    square_by_transforms(low, roots);
    square_by_transforms(high, roots);
    for ((x, y), root) in low.iter_mut().zip(high).zip(own_roots) {
        (*x, *y) = sum_and_difference(*x, complex_product(*y, (root.0, -root.1)));
    }
}

#[inline]
fn complex_product(x: ComplexPair, y: ComplexPair) -> ComplexPair {
    (x.0 * y.0 - x.1 * y.1, x.0 * y.1 + x.1 * y.0)
}
