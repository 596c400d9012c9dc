//! Gaussian elimination over a field, with all its work in dot products (Crout).
//!
//! Needs: `euclid_rows`, `field`, `solution_space`.

use super::euclid_rows::inverse_by_euclid;
use super::field::{best_pivot, check_division, field_dot, has_rounding, noise_of, Field};
use super::solution_space::SolutionSpace;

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
    /// The pivots, with such signs that their product is the determinant of their columns.
    pub leads: Vec<T>,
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
            leads: Vec::new(),
        }
    }

    /// A row with only a small pivot waits for the others, as it would spoil them. One with none
    /// above the noise of this `scale` depends on them.
    fn of(rows: &[impl AsRef<[T]>], eligible: usize, width: usize, scale: f64) -> Self {
        let mut echelon = Self::new(eligible, width);
        let mut waiting: Vec<&[T]> = rows.iter().map(AsRef::as_ref).collect();
        let (mut bar, noise) = (scale, noise_of::<T>(scale, eligible));
        while !waiting.is_empty() {
            bar = noise.max(bar / PIVOT_STEP);
            for row in std::mem::take(&mut waiting) {
                if echelon.free.is_empty() {
                    break;
                }
                match echelon.add(row, bar) {
                    Err((merit, _)) => waiting.extend((merit > noise).then_some(row)),
                    // It has moved past those that wait.
                    Ok(()) if waiting.len() % 2 == 1 => echelon.leads[0] = -echelon.leads[0],
                    Ok(()) => {}
                }
            }
        }
        echelon
    }

    /// Unless a pivot's merit is above `bar`, it fails with the best merit, and with what is left of
    /// the row's carried columns.
    pub fn add(&mut self, row: &[T], bar: f64) -> Result<(), (f64, Vec<T>)> {
        // How many times each earlier row is taken from this one.
        let mut multiples = Vec::with_capacity(self.pivots.len());
        for &j in &self.pivots {
            multiples.push(row[j] - field_dot(&multiples, &self.columns[j]));
        }
        let cleared_at = |j: usize| row[j] - field_dot(&multiples, &self.columns[j]);
        let mut cleared: Vec<T> = self.free.iter().map(|&j| cleared_at(j)).collect();
        let carried: Vec<T> = (self.eligible..row.len()).map(cleared_at).collect();
        let (at, merit) = best_pivot(&cleared);
        if merit <= bar {
            return Err((merit, carried));
        }
        let (pivot, lead) = (self.free.remove(at), cleared.remove(at));
        // The pivot's column moves past `at` others.
        self.leads.push(if at % 2 == 0 { lead } else { -lead });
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

/// What is zero is judged by the largest entry of the first `eligible` columns.
#[track_caller]
pub(super) fn eliminated<T: Field>(
    rows: &[impl AsRef<[T]>],
    eligible: usize,
    width: usize,
) -> Echelon<T> {
    check_division(rows);
    let rounded = rows.iter().filter(|_| has_rounding::<T>());
    let scale = rounded.map(|row| best_pivot(&row.as_ref()[..eligible]).1).fold(0.0, f64::max);
    Echelon::of(rows, eligible, width, scale)
}

#[track_caller]
pub(super) fn rank_of<T: Field>(rows: &[impl AsRef<[T]>], width: usize) -> usize {
    let height = rows.len();
    if width <= height || has_rounding::<T>() {
        return eliminated(rows, width, width).leads.len();
    }
    // The columns have the same rank, and there is no need to go on once it is full.
    check_division(rows);
    let mut echelon = Echelon::new(height, height);
    for j in 0..width {
        let column: Vec<T> = rows.iter().map(|row| row.as_ref()[j]).collect();
        // A column that depends on the others is simply not added.
        let _ = echelon.add(&column, 0.0);
        if echelon.free.is_empty() {
            break;
        }
    }
    echelon.leads.len()
}

/// Of a square matrix. Solving for each unit vector gives a column of the inverse, and so a row for
/// the transpose.
#[track_caller]
pub(super) fn inverse_of<T: Field>(rows: &[impl AsRef<[T]>]) -> Option<Vec<Vec<T>>> {
    if T::composite_modulus().is_some() {
        return inverse_by_euclid(rows);
    }
    let n = rows.len();
    let column = |j: usize| rows.iter().map(move |row| row.as_ref()[j]);
    let beside: Vec<Vec<T>> =
        (0..n).map(|j| column(j).chain(unit_vector(n, j)).collect()).collect();
    let echelon = eliminated(&beside, n, 2 * n);
    (echelon.leads.len() == n).then(|| (n..2 * n).map(|j| echelon.combination_for(j)).collect())
}

/// The solutions, and for each vector of the kernel, the column in which it alone has a 1.
#[track_caller]
pub(super) fn solutions_of<T: Field>(
    a: &[impl AsRef<[T]>],
    width: usize,
    b: &[T],
) -> Option<(SolutionSpace<T>, Vec<usize>)> {
    let rows: Vec<Vec<T>> =
        a.iter().zip(b).map(|(row, &y)| [row.as_ref(), &[y]].concat()).collect();
    let echelon = eliminated(&rows, width, width + 1);
    let solution = echelon.combination_for(width);
    // It solves the independent rows. If it fails another, so does every solution of those.
    let size = best_pivot(&solution).1;
    let is_failed = |row: &Vec<T>| {
        let scale = T::merit_as_pivot(row[width]) + best_pivot(&row[..width]).1 * size;
        T::merit_as_pivot(field_dot(row, &solution) - row[width]) > noise_of::<T>(scale, width)
    };
    if rows.iter().any(is_failed) {
        return None;
    }
    let kernel = echelon.free.iter().map(|&j| {
        let mut vector: Vec<T> =
            echelon.combination_for(j).iter().map(|&x| T::empty_sum() - x).collect();
        vector[j] = T::empty_product();
        vector
    });
    Some((SolutionSpace { solution, kernel: kernel.collect() }, echelon.free))
}

pub(super) fn unit_vector<T: Field>(n: usize, i: usize) -> Vec<T> {
    (0..n).map(|j| if i == j { T::empty_product() } else { T::empty_sum() }).collect()
}
