//! Binary search, on real numbers and on integers.
//!
//! Needs: `float_order`.

use super::float_order::{check_range, float_of_rank, float_rank};
use std::ops::{Add, BitAnd, BitXor, Shr};

/// The least x from `low` on at which `holds` is true, to the last bit; `high` if there is none below
/// that. Once true, it must stay true. Time: at most 64 calls, for any range, infinite ones too.
///
/// # Panics
/// If `low` exceeds `high`, or either is NaN.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::bisect(0.0, 1e300, |x| x * x >= 2.0), 2f64.sqrt());
/// ```
#[doc(alias("binary_search", "bisection", "binary_search_on_answer", "nibun_tansaku", "erfen"))]
#[track_caller]
pub fn bisect(low: f64, high: f64, mut holds: impl FnMut(f64) -> bool) -> f64 {
    check_range(low, high);
    float_of_rank(bisect_integer(float_rank(low), float_rank(high), |rank| {
        holds(float_of_rank(rank))
    }))
}

/// The least integer in `low..high` at which `holds` is true; `high` if there is none. Once true, it
/// must stay true. It takes any integer type, and never overflows. Time: O(log(high − low)) calls.
///
/// # Panics
/// If `low` exceeds `high`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::bisect_integer(0, u64::MAX, |n| n / 3 >= 100), 300);
/// ```
#[doc(alias("integer_binary_search", "partition_point", "lower_bound", "first_true", "meguru"))]
#[inline]
#[track_caller]
pub fn bisect_integer<T: Searchable>(
    mut low: T,
    mut high: T,
    mut holds: impl FnMut(T) -> bool,
) -> T {
    assert!(low <= high, "low must not exceed high");
    while low < high {
        let middle = floor_of_mean(low, high);
        if holds(middle) {
            high = middle;
        } else {
            low = middle + T::from(true);
        }
    }
    low
}

/// The bits that they share count whole, and the others half.
#[inline]
pub(super) fn floor_of_mean<T: Searchable>(a: T, b: T) -> T {
    (a & b) + ((a ^ b) >> 1)
}

/// Any primitive integer.
#[doc(hidden)]
pub trait Searchable:
    Copy
    + Ord
    + From<bool>
    + Add<Output = Self>
    + BitAnd<Output = Self>
    + BitXor<Output = Self>
    + Shr<u32, Output = Self>
{
}

impl<T> Searchable for T where
    T: Copy
        + Ord
        + From<bool>
        + Add<Output = T>
        + BitAnd<Output = T>
        + BitXor<Output = T>
        + Shr<u32, Output = T>
{
}
