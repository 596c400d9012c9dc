//! The product of two square arrays, around any dot product.
//!
//! Needs: no other module.

/// With `N` a constant, compilers unroll its loops.
#[inline(always)]
pub(super) fn array_product<T: Clone, const N: usize>(
    a: &[[T; N]; N],
    b: &[[T; N]; N],
    mut dot: impl FnMut(&[T], &[T]) -> T,
) -> [[T; N]; N] {
    let mut product = a.clone();
    for j in 0..N {
        let mut column = a[0].clone();
        column.iter_mut().zip(b).for_each(|(entry, row)| *entry = row[j].clone());
        for (sums, row) in product.iter_mut().zip(a) {
            sums[j] = dot(row, &column);
        }
    }
    product
}
