//! The loops of a matrix product and power, around any dot product.
//!
//! Needs: `binary_power`, `matrix`, `shapes`.

use super::binary_power::binary_power;
use super::matrix::Matrix;
use super::shapes::check_factors;
use std::array::from_fn;
use std::ops::Range;

/// So many columns stay in the second cache while all the rows pass.
const COLUMNS_IN_CACHE: usize = 32;
/// So many rows stay in the first cache while those columns pass.
const ROWS_IN_CACHE: usize = 4;

#[track_caller]
pub(super) fn product_by<T: Clone>(
    a: &Matrix<T>,
    b: &Matrix<T>,
    mut dot: impl FnMut(&[T], &[T]) -> T,
) -> Matrix<T> {
    check_factors(a.shape(), b.shape());
    let columns = b.transpose();
    if b.width <= COLUMNS_IN_CACHE {
        return Matrix::from_fn(a.height, b.width, |i, j| dot(&a[i], &columns[j]));
    }
    let zero = dot(&[], &[]);
    let mut product = Matrix::from_fn(a.height, b.width, |_, _| zero.clone());
    for columns_now in ranges_of(b.width, COLUMNS_IN_CACHE) {
        for rows_now in ranges_of(a.height, ROWS_IN_CACHE) {
            for j in columns_now.clone() {
                rows_now.clone().for_each(|i| product[i][j] = dot(&a[i], &columns[j]));
            }
        }
    }
    product
}

/// The indices below `end`, so many at a time.
fn ranges_of(end: usize, count: usize) -> impl Iterator<Item = Range<usize>> {
    (0..end).step_by(count).map(move |start| start..end.min(start + count))
}

/// Of a square matrix.
pub(super) fn power_by<T: Clone>(
    base: &Matrix<T>,
    e: u64,
    identity: Matrix<T>,
    mut dot: impl FnMut(&[T], &[T]) -> T,
) -> Matrix<T> {
    match base.height {
        2 => power_in_arrays::<T, 2>(base, e, &identity, dot),
        3 => power_in_arrays::<T, 3>(base, e, &identity, dot),
        4 => power_in_arrays::<T, 4>(base, e, &identity, dot),
        _ => binary_power(base.clone(), e, identity, |a, b| product_by(a, b, &mut dot)),
    }
}

/// Allocating would take longer than a product of this size.
fn power_in_arrays<T: Clone, const N: usize>(
    base: &Matrix<T>,
    e: u64,
    identity: &Matrix<T>,
    mut dot: impl FnMut(&[T], &[T]) -> T,
) -> Matrix<T> {
    let arrays = |matrix: &Matrix<T>| from_fn(|i| from_fn(|j| matrix[i][j].clone()));
    let power: [[T; N]; N] = binary_power(arrays(base), e, arrays(identity), |a, b| {
        let mut product = a.clone();
        for j in 0..N {
            let mut column = a[0].clone();
            column.iter_mut().zip(b).for_each(|(entry, row)| *entry = row[j].clone());
            for (sums, row) in product.iter_mut().zip(a) {
                sums[j] = dot(row, &column);
            }
        }
        product
    });
    Matrix::from(power)
}
