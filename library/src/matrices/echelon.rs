//! Gaussian elimination over a field, with all its work in dot products (Crout).
//!
//! Needs: `binary_power`, `decimal`, `digit_blocks`, `digit_text`, `dot_product`,
//! `dynamic_modulus`, `field`, `fingerprint`, `inverse`, `jacobi`, `lanes`, `lookahead`, `matrix`,
//! `matrix_loops`, `miller_rabin`, `modint`, `modular`, `primality`, `prime_modulus`, `printer`,
//! `redc`, `scanner`, `semiring`, `shapes`, `small_primes`.

use super::field::{best_pivot, check_division, field_dot, noise_of, Field};
use super::shapes::check_vector;

/// With rounding, each pass over the rows takes pivots this many times smaller than the last did.
const PIVOT_STEP: f64 = 64.0;

/// The independent rows, each cleared at the pivots of those before it and scaled to 1 at its own.
pub(super) struct Echelon<T> {
    /// A pivot's column ends before its own row.
    columns: Vec<Vec<T>>,
    /// For each row, its entries at the pivots of the later ones.
    at_later_pivots: Vec<Vec<T>>,
    pivots: Vec<usize>,
    /// The columns that may yet hold a pivot, ascending.
    free: Vec<usize>,
    /// The columns from this one on are only carried along.
    eligible: usize,
    /// Of the pivots' columns.
    pub determinant: T,
}

impl<T: Field> Echelon<T> {
    /// With no rows yet.
    pub fn new(eligible: usize, width: usize) -> Self {
        Self {
            columns: vec![Vec::new(); width],
            at_later_pivots: Vec::new(),
            pivots: Vec::new(),
            free: (0..eligible).collect(),
            eligible,
            determinant: T::empty_product(),
        }
    }

    /// A row with only a small pivot waits for the others, as it would spoil them.
    pub fn of(rows: &[impl AsRef<[T]>], eligible: usize, width: usize, noise: f64) -> Self {
        let mut echelon = Self::new(eligible, width);
        let mut waiting: Vec<&[T]> = rows.iter().map(AsRef::as_ref).collect();
        let mut bar = if T::ERROR_PER_COLUMN > 0.0 { scale_of(rows, eligible) } else { 0.0 };
        loop {
            bar = noise.max(bar / PIVOT_STEP);
            let mut passed_over = Vec::new();
            for row in waiting {
                if echelon.free.is_empty() || echelon.add(row, bar).is_err() {
                    passed_over.push(row);
                } else if passed_over.len() % 2 == 1 {
                    echelon.determinant = -echelon.determinant;
                }
            }
            if bar <= noise || passed_over.is_empty() {
                return echelon;
            }
            waiting = passed_over;
        }
    }

    pub fn pivot_count(&self) -> usize {
        self.pivots.len()
    }

    /// Fails with what is left of the row's carried columns, unless a pivot's merit is above `bar`.
    pub fn add(&mut self, row: &[T], bar: f64) -> Result<(), Vec<T>> {
        // How many times each earlier row is taken from this one.
        let mut multiples = Vec::new();
        for &j in &self.pivots {
            multiples.push(row[j] - field_dot(&multiples, &self.columns[j]));
        }
        let cleared_at = |j: usize| row[j] - field_dot(&multiples, &self.columns[j]);
        let mut cleared: Vec<T> = self.free.iter().map(|&j| cleared_at(j)).collect();
        let carried: Vec<T> = (self.eligible..row.len()).map(cleared_at).collect();
        let (at, merit) = best_pivot(&cleared);
        if merit <= bar {
            return Err(carried);
        }
        let (pivot, lead) = (self.free.remove(at), cleared.remove(at));
        // The pivot's column moves past `at` others.
        self.determinant = self.determinant * if at % 2 == 0 { lead } else { -lead };
        let inverse = T::empty_product() / lead;
        let places = self.free.iter().copied().chain(self.eligible..);
        for (j, entry) in places.zip(cleared.into_iter().chain(carried)) {
            self.columns[j].push(entry * inverse);
        }
        for (earlier_row, &entry) in self.at_later_pivots.iter_mut().zip(&self.columns[pivot]) {
            earlier_row.push(entry);
        }
        self.at_later_pivots.push(Vec::new());
        self.pivots.push(pivot);
        Ok(())
    }

    /// The multiples of the pivots' columns that make up the column `j`, which has none, by column.
    pub fn combination_for(&self, j: usize) -> Vec<T> {
        let mut by_row = self.columns[j].clone();
        let mut by_column = vec![T::empty_sum(); self.eligible];
        for (i, &pivot) in self.pivots.iter().enumerate().rev() {
            by_column[pivot] = by_row[i] - field_dot(&self.at_later_pivots[i], &by_row[i + 1..]);
            by_row[i] = by_column[pivot];
        }
        by_column
    }
}

/// The merit of the largest entry in the first `width` columns.
fn scale_of<T: Field>(rows: &[impl AsRef<[T]>], width: usize) -> f64 {
    rows.iter().map(|row| best_pivot(&row.as_ref()[..width]).1).fold(0.0, f64::max)
}

/// What is zero is judged by the first `eligible` columns.
#[track_caller]
fn eliminated<T: Field>(rows: &[impl AsRef<[T]>], eligible: usize, width: usize) -> Echelon<T> {
    check_division(rows);
    Echelon::of(rows, eligible, width, noise_of::<T>(scale_of(rows, eligible), eligible))
}

#[track_caller]
pub(super) fn rank_of<T: Field>(rows: &[impl AsRef<[T]>], width: usize) -> usize {
    eliminated(rows, width, width).pivot_count()
}

/// Of a square matrix. Solving for each unit vector gives a column of the inverse, and so a row for
/// the transpose.
#[track_caller]
pub(super) fn inverse_of<T: Field>(rows: &[impl AsRef<[T]>]) -> Option<Vec<Vec<T>>> {
    let n = rows.len();
    let column = |j: usize| rows.iter().map(move |row| row.as_ref()[j]);
    let beside: Vec<Vec<T>> =
        (0..n).map(|j| column(j).chain(unit_vector(n, j)).collect()).collect();
    let echelon = eliminated(&beside, n, 2 * n);
    (echelon.pivot_count() == n).then(|| (n..2 * n).map(|j| echelon.combination_for(j)).collect())
}

/// One solution, and a basis of the kernel.
#[track_caller]
pub(super) fn solutions_of<T: Field>(
    a: &[impl AsRef<[T]>],
    width: usize,
    b: &[T],
) -> Option<(Vec<T>, Vec<Vec<T>>)> {
    check_vector(a.len(), "rows", b);
    let rows: Vec<Vec<T>> =
        a.iter().zip(b).map(|(row, &y)| [row.as_ref(), &[y]].concat()).collect();
    let echelon = eliminated(&rows, width, width + 1);
    let solution = echelon.combination_for(width);
    // It solves the independent rows. If it fails another, so does every solution of those.
    let scale = best_pivot(b).1 + scale_of(a, width) * best_pivot(&solution).1;
    let error = |row: &Vec<T>| T::merit_as_pivot(field_dot(row, &solution) - row[width]);
    if rows.iter().any(|row| error(row) > noise_of::<T>(scale, width)) {
        return None;
    }
    let kernel = echelon.free.iter().map(|&j| {
        let mut vector: Vec<T> =
            echelon.combination_for(j).iter().map(|&x| T::empty_sum() - x).collect();
        vector[j] = T::empty_product();
        vector
    });
    Some((solution, kernel.collect()))
}

pub(super) fn unit_vector<T: Field>(n: usize, i: usize) -> Vec<T> {
    (0..n).map(|j| if i == j { T::empty_product() } else { T::empty_sum() }).collect()
}
