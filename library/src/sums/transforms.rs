//! Zeta and Möbius transforms over divisibility, and the convolutions they give.
//!
//! Slices are indexed by the numbers themselves, so entry 0 takes no part. `T` does the arithmetic:
//! a `ModInt`, or an integer wide enough for the sums.
//!
//! Needs: `linear_sieve`.

use super::linear_sieve::LinearSieve;
use std::ops::{Add, Mul, Sub};

/// Calls `step(i, i·p)` prime by prime, with i ascending or descending.
fn along_primes(length: usize, ascending: bool, mut step: impl FnMut(usize, usize)) {
    let last = length.saturating_sub(1);
    for p in LinearSieve::new(last).primes().iter().map(|&p| p as usize) {
        for i in 1..=last / p {
            let i = if ascending { i } else { last / p + 1 - i };
            step(i, i * p);
        }
    }
}

/// Replaces each entry n ≥ 1 by the sum over the divisors of n. Time: O(n log log n).
///
/// # Examples
/// ```
/// let mut values = [0, 1, 1, 1, 1];
/// ntlib::divisor_zeta(&mut values);
/// assert_eq!(values, [0, 1, 2, 2, 3]);
/// ```
#[doc(alias("dirichlet_prefix_sum", "yakusuu_zeta", "dilikelei_qianzhuihe"))]
#[doc(alias("sum_over_divisors"))]
pub fn divisor_zeta<T: Copy + Add<Output = T>>(values: &mut [T]) {
    along_primes(values.len(), true, |low, high| values[high] = values[high] + values[low]);
}

/// Undoes [`divisor_zeta`]: Möbius inversion over divisors. Time: O(n log log n).
///
/// # Examples
/// ```
/// let mut values = [0, 1, 2, 3, 4];
/// ntlib::divisor_mobius(&mut values);
/// assert_eq!(values, [0, 1, 1, 2, 2]);
/// ```
#[doc(alias("mobius_inversion", "yakusuu_houjo", "mobiwusi_fanyan"))]
pub fn divisor_mobius<T: Copy + Sub<Output = T>>(values: &mut [T]) {
    along_primes(values.len(), false, |low, high| values[high] = values[high] - values[low]);
}

/// Replaces each entry n ≥ 1 by the sum over the multiples of n. Time: O(n log log n).
///
/// # Examples
/// ```
/// let mut values = [0, 1, 1, 1, 1];
/// ntlib::multiple_zeta(&mut values);
/// assert_eq!(values, [0, 4, 2, 1, 1]);
/// ```
#[doc(alias("dirichlet_suffix_sum", "baisuu_zeta", "dilikelei_houzhuihe"))]
#[doc(alias("sum_over_multiples"))]
pub fn multiple_zeta<T: Copy + Add<Output = T>>(values: &mut [T]) {
    along_primes(values.len(), false, |low, high| values[low] = values[low] + values[high]);
}

/// Undoes [`multiple_zeta`]: Möbius inversion over multiples. Time: O(n log log n).
///
/// # Examples
/// ```
/// let mut values = [0, 4, 2, 1, 1];
/// ntlib::multiple_mobius(&mut values);
/// assert_eq!(values, [0, 1, 1, 1, 1]);
/// ```
#[doc(alias("baisuu_houjo", "beishu_fanyan"))]
pub fn multiple_mobius<T: Copy + Sub<Output = T>>(values: &mut [T]) {
    along_primes(values.len(), true, |low, high| values[low] = values[low] - values[high]);
}

/// Entry n is the sum of `a[i] * b[j]` over gcd(i, j) = n, for i, j ≥ 1. Time: O(n log log n).
///
/// # Panics
/// If the lengths differ.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::gcd_convolution(&[0, 1, 2], &[0, 3, 4]), [0, 13, 8]);
/// ```
#[doc(alias("gcd_tatamikomi", "gcd_juanji"))]
#[doc(alias("pairs_by_gcd"))]
#[track_caller]
pub fn gcd_convolution<T>(a: &[T], b: &[T]) -> Vec<T>
where
    T: Copy + Default + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    through_transform(a, b, multiple_zeta, multiple_mobius)
}

/// Entry n is the sum of `a[i] * b[j]` over lcm(i, j) = n, for n within the slices.
/// Time: O(n log log n).
///
/// # Panics
/// If the lengths differ.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::lcm_convolution(&[0, 1, 2], &[0, 3, 4]), [0, 3, 18]);
/// ```
#[doc(alias("lcm_tatamikomi", "lcm_juanji"))]
#[track_caller]
pub fn lcm_convolution<T>(a: &[T], b: &[T]) -> Vec<T>
where
    T: Copy + Default + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    through_transform(a, b, divisor_zeta, divisor_mobius)
}

/// Entry n is the sum of `a[i] * b[j]` over i·j = n, for n within the slices. Time: O(n log n).
///
/// # Panics
/// If the lengths differ.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::dirichlet_convolution(&[0, 1, 2], &[0, 3, 4]), [0, 3, 10]);
/// ```
#[doc(alias("dirichlet_product", "dirikure_tatamikomi", "dilikelei_juanji"))]
#[track_caller]
pub fn dirichlet_convolution<T>(a: &[T], b: &[T]) -> Vec<T>
where
    T: Copy + Default + Add<Output = T> + Mul<Output = T>,
{
    let mut sums = zeros(a, b);
    for (i, &factor) in a.iter().enumerate().skip(1) {
        for (sum, &other) in sums.iter_mut().step_by(i).zip(b).skip(1) {
            *sum = *sum + factor * other;
        }
    }
    sums
}

#[track_caller]
fn zeros<T: Copy + Default>(a: &[T], b: &[T]) -> Vec<T> {
    assert!(a.len() == b.len(), "a has length {}, but b has {}", a.len(), b.len());
    vec![T::default(); a.len()]
}

#[track_caller]
fn through_transform<T>(a: &[T], b: &[T], zeta: fn(&mut [T]), mobius: fn(&mut [T])) -> Vec<T>
where
    T: Copy + Default + Mul<Output = T>,
{
    let (mut products, mut a, mut b) = (zeros(a, b), a.to_vec(), b.to_vec());
    zeta(&mut a);
    zeta(&mut b);
    (1..products.len()).for_each(|n| products[n] = a[n] * b[n]);
    mobius(&mut products);
    products
}
