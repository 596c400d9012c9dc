//! The determinant of a small matrix over an exact field, by Gaussian elimination in one buffer.
//!
//! `Echelon` does its work in dot products, but below a few dozen rows its many vectors take longer
//! to allocate than those save.
//!
//! Needs: `field`.

use super::field::Field;

pub(super) const MOST_SMALL_ROWS: usize = 32;

/// Of a square matrix.
pub(super) fn small_determinant<T: Field>(rows: &[impl AsRef<[T]>]) -> T {
    let (n, mut determinant) = (rows.len(), T::empty_product());
    let mut entries = Vec::with_capacity(n * n);
    rows.iter().for_each(|row| entries.extend_from_slice(row.as_ref()));
    for i in 0..n {
        let pivot = match (i..n).find(|&j| entries[j * n + i] != T::empty_sum()) {
            Some(pivot) => pivot,
            None => return T::empty_sum(),
        };
        let (row, below) = entries[i * n..].split_at_mut(n);
        if pivot != i {
            row.swap_with_slice(&mut below[(pivot - i - 1) * n..][..n]);
            determinant = -determinant;
        }
        determinant = determinant * row[i];
        if !below.is_empty() {
            let inverse = T::empty_product() / row[i];
            for other in below.chunks_exact_mut(n) {
                let factor = other[i] * inverse;
                other[i + 1..]
                    .iter_mut()
                    .zip(&row[i + 1..])
                    .for_each(|(x, &y)| *x = *x - factor * y);
            }
        }
    }
    determinant
}
