//! Transforms over the bits of the indices, and the convolutions they give: and, or, xor.
//!
//! `T` does the arithmetic: a `ModInt`, or an integer wide enough for the product of the two sums.
//!
//! Needs: no other module.

use std::ops::{Add, Div, Mul, Sub};

/// Replaces each entry by the sum over the subsets of its index. Time: O(n log n).
///
/// # Panics
/// If the length is not a power of two.
///
/// # Examples
/// ```
/// let mut values = [1, 2, 3, 4];
/// ntlib::subset_zeta(&mut values);
/// assert_eq!(values, [1, 3, 4, 10]);
/// ```
#[doc(alias("sos_dp", "sum_over_subsets", "kousoku_zeta", "gaowei_qianzhuihe"))]
#[doc(alias("sum_over_submasks", "zeta_transform"))]
#[inline]
#[track_caller]
pub fn subset_zeta<T: Copy + Add<Output = T>>(values: &mut [T]) {
    along_bits(values, |x, y| (x, x + y));
}

/// Undoes [`subset_zeta`]. Time: O(n log n).
///
/// # Panics
/// If the length is not a power of two.
///
/// # Examples
/// ```
/// let mut values = [1, 3, 4, 10];
/// ntlib::subset_mobius(&mut values);
/// assert_eq!(values, [1, 2, 3, 4]);
/// ```
#[doc(alias("inclusion_exclusion", "kousoku_mobius", "ziji_fanyan"))]
#[inline]
#[track_caller]
pub fn subset_mobius<T: Copy + Sub<Output = T>>(values: &mut [T]) {
    along_bits(values, |x, y| (x, y - x));
}

/// Replaces each entry by the sum over the supersets of its index. Time: O(n log n).
///
/// # Panics
/// If the length is not a power of two.
///
/// # Examples
/// ```
/// let mut values = [1, 2, 3, 4];
/// ntlib::superset_zeta(&mut values);
/// assert_eq!(values, [10, 6, 7, 4]);
/// ```
#[doc(alias("sum_over_supersets", "joui_shuugou_zeta", "gaowei_houzhuihe"))]
#[inline]
#[track_caller]
pub fn superset_zeta<T: Copy + Add<Output = T>>(values: &mut [T]) {
    along_bits(values, |x, y| (x + y, y));
}

/// Undoes [`superset_zeta`]. Time: O(n log n).
///
/// # Panics
/// If the length is not a power of two.
///
/// # Examples
/// ```
/// let mut values = [10, 6, 7, 4];
/// ntlib::superset_mobius(&mut values);
/// assert_eq!(values, [1, 2, 3, 4]);
/// ```
#[doc(alias("joui_shuugou_mobius", "chaoji_fanyan"))]
#[inline]
#[track_caller]
pub fn superset_mobius<T: Copy + Sub<Output = T>>(values: &mut [T]) {
    along_bits(values, |x, y| (x - y, y));
}

/// Replaces entry k by the sum of all entries i, negated where i & k has an odd number of bits.
/// Done twice, it multiplies by the length. Time: O(n log n).
///
/// # Panics
/// If the length is not a power of two.
///
/// # Examples
/// ```
/// let mut values = [1, 2, 3, 4];
/// ntlib::hadamard_transform(&mut values);
/// assert_eq!(values, [10, -2, -4, 0]);
/// ```
#[doc(alias("walsh_hadamard", "wht", "fwht", "adamaaru_henkan", "woershi_bianhuan"))]
#[inline]
#[track_caller]
pub fn hadamard_transform<T: Copy + Add<Output = T> + Sub<Output = T>>(values: &mut [T]) {
    along_bits(values, |x, y| (x + y, x - y));
}

/// Entry k is the sum of `a[i] * b[j]` over i & j = k. Time: O(n log n).
///
/// # Panics
/// If the lengths differ, or are not a power of two.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::and_convolution(&[1, 2], &[3, 4]), [13, 8]);
/// ```
#[doc(alias("fwt_and", "fmt", "bitwise_and", "and_tatamikomi", "yu_juanji"))]
#[track_caller]
pub fn and_convolution<T>(a: &[T], b: &[T]) -> Vec<T>
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    convolve_through(a, b, superset_zeta, superset_mobius)
}

/// Entry k is the sum of `a[i] * b[j]` over i | j = k. Time: O(n log n).
///
/// # Panics
/// If the lengths differ, or are not a power of two.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::or_convolution(&[1, 2], &[3, 4]), [3, 18]);
/// ```
#[doc(alias("fwt_or", "bitwise_or", "or_tatamikomi", "huo_juanji"))]
#[track_caller]
pub fn or_convolution<T>(a: &[T], b: &[T]) -> Vec<T>
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    convolve_through(a, b, subset_zeta, subset_mobius)
}

/// Entry k is the sum of `a[i] * b[j]` over i ^ j = k. Time: O(n log n).
///
/// An integer `T` must be signed, and hold n times each entry. A modulus must be odd.
///
/// # Panics
/// If the lengths differ, or are not a power of two; or if 2 has no inverse in `T`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::xor_convolution(&[1, 2], &[3, 4]), [11, 10]);
/// ```
#[doc(alias("fwt", "fwht", "bitwise_xor", "xor_tatamikomi", "yihuo_juanji"))]
#[track_caller]
pub fn xor_convolution<T>(a: &[T], b: &[T]) -> Vec<T>
where
    T: Copy
        + From<i8>
        + PartialEq
        + Add<Output = T>
        + Sub<Output = T>
        + Mul<Output = T>
        + Div<Output = T>,
{
    let scaled = convolve_through(a, b, hadamard_transform, hadamard_transform);
    let n = (0..a.len().trailing_zeros()).fold(T::from(1), |n, _| n + n);
    // A modular division is slow, but there the inverse exists.
    let inverse = T::from(1) / n;
    let is_exact = inverse * n == T::from(1);
    scaled.into_iter().map(|x| if is_exact { x * inverse } else { x / n }).collect()
}

#[track_caller]
fn convolve_through<T: Copy + Mul<Output = T>>(
    a: &[T],
    b: &[T],
    forth: impl Fn(&mut [T]),
    back: impl Fn(&mut [T]),
) -> Vec<T> {
    check_cubes(a, b);
    let (mut product, mut other) = (a.to_vec(), b.to_vec());
    forth(&mut product);
    forth(&mut other);
    product.iter_mut().zip(&other).for_each(|(x, &y)| *x = *x * y);
    back(&mut product);
    product
}

/// Both have an entry for each subset of the same bits.
#[track_caller]
pub(super) fn check_cubes<T>(a: &[T], b: &[T]) {
    assert!(a.len() == b.len(), "a has length {}, but b has {}", a.len(), b.len());
    assert!(a.len().is_power_of_two(), "the length {} must be a power of two", a.len());
}

/// Applies `step` to each pair of entries whose indices differ in one bit, bit by bit.
#[inline]
#[track_caller]
fn along_bits<T: Copy>(values: &mut [T], step: impl Fn(T, T) -> (T, T)) {
    check_cubes(values, values);
    #[cfg(feature = "fast-bits")]
    if super::blocked_bits::along_bits_in_blocks(values, &step).is_some() {
        return;
    }
    for bit in 0..values.len().trailing_zeros() {
        for block in values.chunks_exact_mut(2 << bit) {
            let (clear, set) = block.split_at_mut(1 << bit);
            for (x, y) in clear.iter_mut().zip(set) {
                (*x, *y) = step(*x, *y);
            }
        }
    }
}
