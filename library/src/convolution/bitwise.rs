//! Convolutions over the bits of the indices: and, or, xor.
//!
//! `T` does the arithmetic: a `ModInt`, or an integer wide enough for the product of the two sums.
//!
//! Needs: no other module.

use std::ops::{Add, Div, Mul, Sub};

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
    along_bits(transformed_product(a, b, |x, y| (x + y, y)), |x, y| (x - y, y))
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
    along_bits(transformed_product(a, b, |x, y| (x, x + y)), |x, y| (x, y - x))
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
    let hadamard = |x: T, y: T| (x + y, x - y);
    let scaled = along_bits(transformed_product(a, b, hadamard), hadamard);
    let n = (0..a.len().trailing_zeros()).fold(T::from(1), |n, _| n + n);
    // A modular division is slow, but there the inverse exists.
    let inverse = T::from(1) / n;
    let is_exact = inverse * n == T::from(1);
    scaled.into_iter().map(|x| if is_exact { x * inverse } else { x / n }).collect()
}

#[track_caller]
fn transformed_product<T: Copy + Mul<Output = T>>(
    a: &[T],
    b: &[T],
    step: impl Fn(T, T) -> (T, T),
) -> Vec<T> {
    assert!(a.len() == b.len(), "a has length {}, but b has {}", a.len(), b.len());
    assert!(a.len().is_power_of_two(), "the length {} must be a power of two", a.len());
    let (a, b) = (along_bits(a.to_vec(), &step), along_bits(b.to_vec(), &step));
    a.into_iter().zip(b).map(|(x, y)| x * y).collect()
}

/// Applies `step` to each pair of entries whose indices differ in one bit, bit by bit.
fn along_bits<T: Copy>(mut values: Vec<T>, step: impl Fn(T, T) -> (T, T)) -> Vec<T> {
    for bit in 0..values.len().trailing_zeros() {
        for block in values.chunks_exact_mut(2 << bit) {
            let (clear, set) = block.split_at_mut(1 << bit);
            clear.iter_mut().zip(set).for_each(|(x, y)| (*x, *y) = step(*x, *y));
        }
    }
    values
}
