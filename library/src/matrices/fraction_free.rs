//! Elimination of an integer matrix with no fractions (Bareiss). After each step every entry is a
//! minor of the matrix, so dividing by the pivot before is exact, and the entries stay short.
//!
//! Needs: `long_integer`, `long_quotient`.

use super::long_integer::Long;
use super::long_quotient::{long_div_rem, long_negative};

/// The reduced echelon form, times `scale`.
pub(super) struct FractionFree {
    pub rows: Vec<Vec<Long>>,
    /// For each independent row, the column of its pivot.
    pub pivot_columns: Vec<usize>,
    /// The determinant of the pivots' rows and columns.
    pub scale: Long,
}

impl FractionFree {
    /// Only the first `eligible` columns may hold a pivot. With no others, nothing is to be solved
    /// for, so the rows above a pivot are left as they are.
    pub fn of(mut rows: Vec<Vec<Long>>, eligible: usize) -> Self {
        let (mut pivot_columns, mut scale) = (Vec::new(), Long::of(1));
        for j in 0..eligible {
            let top = pivot_columns.len();
            let found = match (top..rows.len()).find(|&i| !rows[i][j].0.is_empty()) {
                Some(found) => found,
                None => continue,
            };
            if found != top {
                // Negating one of the two rows keeps the determinant.
                rows.swap(top, found);
                rows[top] = rows[top].iter().map(long_negative).collect();
            }
            let pivot_row = rows.remove(top);
            let first = if pivot_row.len() == eligible { top } else { 0 };
            for row in &mut rows[first..] {
                let factor = long_negative(&row[j]);
                for (entry, above) in row.iter_mut().zip(&pivot_row) {
                    let minor = Long::sum_of_products([(&*entry, &pivot_row[j]), (above, &factor)]);
                    *entry = long_div_rem(&minor, &scale).0;
                }
            }
            scale = pivot_row[j].clone();
            rows.insert(top, pivot_row);
            pivot_columns.push(j);
        }
        Self { rows, pivot_columns, scale }
    }

    pub fn long_determinant(rows: Vec<Vec<Long>>) -> Long {
        let n = rows.len();
        let reduced = Self::of(rows, n);
        if reduced.pivot_columns.len() == n {
            reduced.scale
        } else {
            Long::default()
        }
    }
}
