//! Linear systems in which each equation has only its own unknown and the two beside it.
//!
//! Needs: `field`, `float_field`.

use super::field::{check_division, Field};

/// A difference counts as 0 below this share of the error that a dense elimination allows a column.
const SHARE_OF_NOISE: f64 = 0.01;

/// The x with `below[i]·x[i − 1] + diagonal[i]·x[i] + above[i]·x[i + 1] = right[i]`, or `None` if the
/// matrix is singular. `below[0]` and the last of `above` are not read. Time: O(n) divisions.
///
/// Rows are exchanged as needed, so the diagonal may have zeros. With `f64`, the error is that of Gaussian
/// elimination with scaled pivots, and a difference below 10^-15 of its terms counts as 0.
///
/// # Panics
/// If the lengths differ, a number is NaN or infinite, or a modulus is not prime.
///
/// # Examples
/// ```
/// let x = ntlib::solve_tridiagonal(&[0.0, 1.0], &[0.0, 1.0], &[2.0, 0.0], &[6.0, 5.0]);
/// assert_eq!(x, Some(vec![2.0, 3.0]));
/// ```
#[doc(alias("thomas_algorithm", "tridiagonal_matrix", "band_matrix", "zhuiganfa"))]
#[track_caller]
pub fn solve_tridiagonal<T: Field>(
    below: &[T],
    diagonal: &[T],
    above: &[T],
    right: &[T],
) -> Option<Vec<T>> {
    let (n, zero) = (diagonal.len(), T::empty_sum());
    let lengths = [below.len(), n, above.len(), right.len()];
    assert!(lengths == [n; 4], "the four lengths {:?} must be equal", lengths);
    if n == 0 {
        return Some(Vec::new());
    }
    let (below, above) = (&below[1..], &above[..n - 1]);
    check_division(&[below, diagonal, above, right]);
    let above_at = |i: usize| above.get(i).copied().unwrap_or(zero);

    // A row is three entries, from the column in hand on, and its right side.
    let mut waiting = [diagonal[0], above_at(0), zero, right[0]];
    let mut solved = Vec::with_capacity(n);
    for i in 1..=n {
        let mut other =
            if i < n { [below[i - 1], diagonal[i], above_at(i), right[i]] } else { [zero; 4] };
        if merit_of_row(&other) > merit_of_row(&waiting) {
            std::mem::swap(&mut waiting, &mut other);
        }
        if waiting[0] == zero {
            return None;
        }
        let inverse = T::empty_product() / waiting[0];
        let row = [waiting[1] * inverse, waiting[2] * inverse, waiting[3] * inverse];
        let cleared = |j: usize| difference_or_zero(other[j + 1], other[0] * row[j]);
        waiting = [cleared(0), cleared(1), zero, cleared(2)];
        solved.push(row);
    }
    let mut x = vec![zero; n + 2];
    for (i, row) in solved.iter().enumerate().rev() {
        x[i] = row[2] - row[0] * x[i + 1] - row[1] * x[i + 2] + zero;
    }
    x.truncate(n);
    Some(x)
}

/// Of its first entry as a pivot, beside the largest.
fn merit_of_row<T: Field>(row: &[T; 4]) -> f64 {
    let [first, second, third, _] = row.map(T::merit_as_pivot);
    first / first.max(second).max(third).max(f64::MIN_POSITIVE)
}

fn difference_or_zero<T: Field>(a: T, b: T) -> T {
    let (difference, noise) = (a - b, T::merit_as_pivot(a) * T::ERROR_PER_COLUMN * SHARE_OF_NOISE);
    if T::merit_as_pivot(difference) < noise {
        T::empty_sum()
    } else {
        difference
    }
}
