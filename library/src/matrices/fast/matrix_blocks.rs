//! Matrix products that suit the processor's memory: large ones in blocks, and small ones in arrays.
//!
//! A large product is tiled (Lam, Rothberg and Wolf, 1991): a few rows meet a few columns while
//! both are in a cache. For a power of at most four rows, allocating each product would take longer
//! than computing it, so those stay on the stack, where the compiler also unrolls their loops.
//!
//! Needs: `array_product`, `binary_power`.

use super::array_product::array_product;
use super::binary_power::binary_power;
use std::array::from_fn;
use std::ops::Range;

/// So many columns stay in the second cache while all the rows pass.
pub(super) const COLUMNS_IN_CACHE: usize = 32;
/// So many rows stay in the first cache while those columns pass.
const ROWS_IN_CACHE: usize = 4;

/// Sets each entry of `product` to the dot product of its row and its column.
pub(super) fn fill_by_blocks<T>(
    product: &mut [T],
    rows: &[T],
    columns: &[T],
    [height, inner, width]: [usize; 3],
    mut dot: impl FnMut(&[T], &[T]) -> T,
) {
    for columns_now in ranges_of(width, COLUMNS_IN_CACHE) {
        for rows_now in ranges_of(height, ROWS_IN_CACHE) {
            for j in columns_now.clone() {
                let column = &columns[j * inner..][..inner];
                for i in rows_now.clone() {
                    product[i * width + j] = dot(&rows[i * inner..][..inner], column);
                }
            }
        }
    }
}

/// The indices below `end`, so many at a time.
fn ranges_of(end: usize, count: usize) -> impl Iterator<Item = Range<usize>> {
    (0..end).step_by(count).map(move |start| start..end.min(start + count))
}

/// The power, if `n` is 2, 3 or 4.
#[inline]
pub(super) fn small_matrix_power<T: Clone>(
    base: &[T],
    n: usize,
    e: u64,
    identity: &[T],
    dot: &mut impl FnMut(&[T], &[T]) -> T,
) -> Option<Vec<T>> {
    match n {
        2 => Some(power_in_arrays::<T, 2>(base, e, identity, dot)),
        3 => Some(power_in_arrays::<T, 3>(base, e, identity, dot)),
        4 => Some(power_in_arrays::<T, 4>(base, e, identity, dot)),
        _ => None,
    }
}

fn power_in_arrays<T: Clone, const N: usize>(
    base: &[T],
    e: u64,
    identity: &[T],
    dot: &mut impl FnMut(&[T], &[T]) -> T,
) -> Vec<T> {
    let arrays = |entries: &[T]| from_fn(|i| from_fn(|j| entries[i * N + j].clone()));
    let times = |a: &_, b: &_| array_product(a, b, &mut *dot);
    let power: [[T; N]; N] = binary_power(arrays(base), e, arrays(identity), times);
    power.concat()
}
