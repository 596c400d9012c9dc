//! Elimination modulo a composite number.
//!
//! Euclid's algorithm on two rows clears an entry with no inverse. A column's pivot only shrinks, so all
//! its rows together take O(n + log m) steps.
//!
//! Needs: `field`.

use super::field::Field;

/// Clears the entries above the diagonal of the last n columns, and gives their determinant. The last row
/// and column go first, so that the rest is a prefix.
pub(super) fn triangle_by_euclid<T: Field>(mut rows: &mut [Vec<T>]) -> T {
    let (zero, mut determinant) = (T::empty_sum(), T::empty_product());
    let mut last = rows.first().map_or(0, Vec::len);
    while let Some((pivot_row, earlier)) = rows.split_last_mut() {
        last -= 1;
        for row in earlier.iter_mut() {
            while row[last] != zero {
                if pivot_row[last] != zero {
                    let factor = -T::euclidean_quotient(row[last], pivot_row[last]);
                    add_row_multiple(row, &pivot_row[..=last], factor);
                }
                if row[last] != zero {
                    std::mem::swap(row, pivot_row);
                    determinant = -determinant;
                }
            }
        }
        determinant = determinant * pivot_row[last];
        rows = earlier;
    }
    determinant
}

/// Of a square matrix; `None` if its determinant has no inverse.
pub(super) fn inverse_by_euclid<T: Field>(matrix: &[impl AsRef<[T]>]) -> Option<Vec<Vec<T>>> {
    let n = matrix.len();
    let mut rows: Vec<Vec<T>> =
        matrix.iter().map(|row| [&vec![T::empty_sum(); n], row.as_ref()].concat()).collect();
    (0..n).for_each(|i| rows[i][i] = T::empty_product());
    triangle_by_euclid(&mut rows);
    let mut inverse: Vec<Vec<T>> = Vec::new();
    for (i, mut row) in rows.into_iter().enumerate() {
        let triangle = row.split_off(n);
        for (earlier, &entry) in inverse.iter().zip(&triangle) {
            add_row_multiple(&mut row, earlier, -entry);
        }
        let reciprocal = T::reciprocal_if_any(triangle[i])?;
        inverse.push(row.into_iter().map(|x| x * reciprocal).collect());
    }
    Some(inverse)
}

fn add_row_multiple<T: Field>(row: &mut [T], other: &[T], factor: T) {
    // In one loop with the products, the sums would compile to branches.
    let terms: Vec<T> = other.iter().map(|&y| y * factor).collect();
    row.iter_mut().zip(terms).for_each(|(x, y)| *x = *x + y);
}
