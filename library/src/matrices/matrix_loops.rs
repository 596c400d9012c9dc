//! The loops of a matrix product and power, around any dot product. A matrix is here only its
//! entries, row by row.
//!
//! Needs: `binary_power`, `shapes`.

use super::binary_power::binary_power;
use super::shapes::area;

/// Of a matrix that is `height` by `inner` and one that is `inner` by `width`.
#[track_caller]
pub(super) fn product_by<T: Clone>(
    a: &[T],
    b: &[T],
    [height, inner, width]: [usize; 3],
    mut dot: impl FnMut(&[T], &[T]) -> T,
) -> Vec<T> {
    let mut columns = Vec::with_capacity(b.len());
    for j in 0..width {
        columns.extend((0..inner).map(|k| b[k * width + j].clone()));
    }
    let mut product = Vec::with_capacity(area(height, width));
    #[cfg(feature = "fast-matrices")]
    if width > super::matrix_blocks::COLUMNS_IN_CACHE {
        product.resize(height * width, dot(&[], &[]));
        super::matrix_blocks::fill_by_blocks(
            &mut product,
            a,
            &columns,
            [height, inner, width],
            dot,
        );
        return product;
    }
    for i in 0..height {
        let row = &a[i * inner..][..inner];
        product.extend((0..width).map(|j| dot(row, &columns[j * inner..][..inner])));
    }
    product
}

/// Of a matrix that is `n` by `n`.
pub(super) fn power_by<T: Clone>(
    base: &[T],
    n: usize,
    e: u64,
    identity: Vec<T>,
    mut dot: impl FnMut(&[T], &[T]) -> T,
) -> Vec<T> {
    #[cfg(feature = "fast-matrices")]
    if let Some(power) = super::matrix_blocks::small_matrix_power(base, n, e, &identity, &mut dot) {
        return power;
    }
    binary_power(base.to_vec(), e, identity, |a, b| product_by(a, b, [n; 3], &mut dot))
}
