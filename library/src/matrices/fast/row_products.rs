//! Matrix products with the loops in the order i, k, j, which compilers turn into vector code.
//!
//! A dot product of floats must add its terms one after the other, and one of integers checks each.
//! Here the innermost loop adds a multiple of one row to another, so its steps are independent, and
//! each entry still gets its terms in the same order. Integers are checked once, beforehand.
//!
//! Needs: `lanes`, `shapes`.

use super::lanes::{run_fastest, Kernel, Lanes};
use super::shapes::area;
use std::convert::{TryFrom, TryInto};
use std::mem::size_of;
use std::ops::{Add, Mul};

/// Fewer products in all do not repay the setting out.
const FEWEST_PRODUCTS: usize = 5 * 5 * 5;

pub(super) fn repays_rows([height, inner, width]: [usize; 3]) -> bool {
    height.saturating_mul(inner).saturating_mul(width) >= FEWEST_PRODUCTS
}

/// Of a matrix that is `height` by `inner` and one that is `inner` by `width`, none of which is 0.
pub(super) fn product_by_rows<T, Sum: Clone>(
    a: &[T],
    b: &[T],
    [height, inner, width]: [usize; 3],
    zero: Sum,
    add_product: impl Fn(Sum, &T, &T) -> Sum,
) -> Vec<Sum> {
    let mut product = vec![zero; area(height, width)];
    vectorised(
        #[inline(always)]
        || {
            for (sums, row) in product.chunks_exact_mut(width).zip(a.chunks_exact(inner)) {
                if let [sum] = sums {
                    *sum =
                        row.iter().zip(b).fold(sum.clone(), |sum, (x, y)| add_product(sum, x, y));
                    continue;
                }
                for (x, other_row) in row.iter().zip(b.chunks_exact(width)) {
                    add_multiple(sums, x, other_row, &add_product);
                }
            }
        },
    );
    product
}

/// As arguments, the slices are known not to overlap.
#[inline(always)]
fn add_multiple<T, Sum: Clone>(
    sums: &mut [Sum],
    x: &T,
    row: &[T],
    add_product: &impl Fn(Sum, &T, &T) -> Sum,
) {
    for (sum, y) in sums.iter_mut().zip(row) {
        *sum = add_product(sum.clone(), x, y);
    }
}

/// As `product_by_rows`, for integers; `None` if a sum might overflow both their type and `i64`.
pub(super) fn integer_product<T>(a: &[T], b: &[T], sides: [usize; 3]) -> Option<Vec<T>>
where
    T: Copy + Default + Ord + Add<Output = T> + Mul<Output = T> + TryFrom<i128> + TryInto<i128>,
{
    let bound = largest_size(a)?.checked_mul(largest_size(b)?)?.checked_mul(sides[1] as i128)?;
    if T::try_from(bound).is_ok() {
        return Some(product_by_rows(a, b, sides, T::default(), |sum, &x, &y| sum + x * y));
    }
    if size_of::<T>() >= size_of::<i64>() {
        return None;
    }
    let widened =
        |f: &[T]| f.iter().map(|&x| Some(x.try_into().ok()? as i64)).collect::<Option<Vec<_>>>();
    let product = integer_product(&widened(a)?, &widened(b)?, sides)?;
    product.into_iter().map(|entry| T::try_from(entry.into()).ok()).collect()
}

fn largest_size<T: Copy + Default + Ord + TryInto<i128>>(values: &[T]) -> Option<i128> {
    let (mut least, mut most) = (T::default(), T::default());
    vectorised(
        #[inline(always)]
        || {
            (least, most) =
                values.iter().fold((least, most), |(low, high), &x| (low.min(x), high.max(x)));
        },
    );
    Some(least.try_into().ok()?.checked_neg()?.max(most.try_into().ok()?))
}

/// Runs `work` as it is compiled for the widest vectors that the processor has.
#[inline(always)]
pub(super) fn vectorised(work: impl FnOnce()) {
    struct Work<F>(F);
    impl<F: FnOnce()> Kernel for Work<F> {
        #[inline(always)]
        fn run<L: Lanes>(self) {
            self.0()
        }
    }
    run_fastest(Work(work));
}
