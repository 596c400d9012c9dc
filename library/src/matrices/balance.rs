//! Elimination with rounding, where rows and columns may differ in scale.
//!
//! A pivot counts as 0 if it is tiny beside the other entries, and that means something only once
//! they are alike in size. So each row and column is first multiplied by a power of two, which
//! rounds nothing. Any such scaling that shows a pivot proves it, so while one leaves the rank
//! short, the next is tried.
//!
//! Needs: `characteristic`, `echelon`, `field`, `solution_space`.

use super::characteristic::pencil_factors;
use super::echelon::{eliminated, inverse_of, rank_of, solutions_of};
use super::field::{check_division, Field};
use super::solution_space::SolutionSpace;
use std::collections::VecDeque;
use std::iter::{once, once_with, repeat};

/// Entry (i, j) is to be multiplied by 2^(rows[i] + columns[j]).
struct Scales {
    rows: Vec<i32>,
    columns: Vec<i32>,
}

/// Roughly ⌊log2 |x|⌋; `None` for 0.
fn binary_exponent<T: Field>(x: T) -> Option<i32> {
    let size = T::merit_as_pivot(x);
    (size > 0.0).then_some((size.to_bits() >> (f64::MANTISSA_DIGITS - 1)) as i32 + 1 - f64::MAX_EXP)
}

/// The exponent that makes the largest of the entries about 1, each beside the scale that it has.
fn lowering<'a, T: Field + 'a>(line: impl Iterator<Item = (&'a T, &'a i32)>) -> i32 {
    let exponents = line.filter_map(|(&x, scale)| Some(binary_exponent(x)? + scale));
    -exponents.max().unwrap_or_default()
}

/// Scales of the rows for which the entries along a tree that joins all rows and columns can be
/// about 1. That undoes any scaling of both, even of a sparse matrix.
fn scales_along_tree<T: Field>(a: &[&[T]], width: usize) -> Vec<i32> {
    let mut rows: Vec<Option<i32>> = vec![None; a.len()];
    let mut is_joined = vec![false; width];
    for root in 0..a.len() {
        let mut joined = VecDeque::from([(root, *rows[root].get_or_insert(0))]);
        while let Some((i, scale)) = joined.pop_front() {
            for (j, is_joined) in is_joined.iter_mut().enumerate() {
                if let Some(own) = binary_exponent(a[i][j]).filter(|_| !*is_joined) {
                    *is_joined = true;
                    for (k, row) in rows.iter_mut().enumerate().filter(|(_, row)| row.is_none()) {
                        *row = binary_exponent(a[k][j]).map(|other| own + scale - other);
                        joined.extend(row.map(|scale| (k, scale)));
                    }
                }
            }
        }
    }
    rows.into_iter().flatten().collect()
}

impl Scales {
    /// From these scales of the rows on, makes the largest entry of each column about 1, and then
    /// that of each row.
    fn by_largest<T: Field>(a: &[&[T]], width: usize, rows: &[i32]) -> Self {
        let column = |j: usize| a.iter().map(move |row| &row[j]);
        let columns: Vec<i32> = (0..width).map(|j| lowering(column(j).zip(rows))).collect();
        Self { rows: a.iter().map(|row| lowering(row.iter().zip(&columns))).collect(), columns }
    }

    fn columns_first<T: Field>(a: &[&[T]], width: usize) -> Self {
        Self::by_largest(a, width, &vec![0; a.len()])
    }

    /// For columns that differ in scale, for rows that do, and for both.
    fn candidates<'a, T: Field>(a: &'a [&[T]], width: usize) -> impl Iterator<Item = Self> + 'a {
        let of_row = |row: &&[T]| lowering(row.iter().zip(repeat(&0)));
        let rows_first =
            move || Self::by_largest(a, width, &a.iter().map(of_row).collect::<Vec<_>>());
        let along_tree = move || Self::by_largest(a, width, &scales_along_tree(a, width));
        once(Self::columns_first(a, width))
            .chain(once_with(rows_first))
            .chain(once_with(along_tree))
    }

    fn applied_to<T: Field>(&self, a: &[impl AsRef<[T]>]) -> Vec<Vec<T>> {
        let rows = a.iter().zip(&self.rows);
        rows.map(|(row, &scale)| scaled_by(row.as_ref(), &self.columns, scale)).collect()
    }

    /// `value` times the `leads` of the scaled matrix, with the scaling undone. The product of the
    /// leads alone may be out of range.
    fn with_determinant<T: Field>(&self, mut value: T, leads: &[T]) -> T {
        let mut exponent = -self.rows.iter().chain(&self.columns).sum::<i32>();
        for &lead in leads {
            let excess = binary_exponent(value).unwrap_or_default();
            value = T::times_power_of_two(value, -excess) * lead;
            exponent += excess;
        }
        T::times_power_of_two(value, exponent)
    }
}

fn scaled_by<T: Field>(values: &[T], exponents: &[i32], more: i32) -> Vec<T> {
    values.iter().zip(exponents).map(|(&x, own)| T::times_power_of_two(x, own + more)).collect()
}

#[track_caller]
pub(super) fn balanced_determinant<T: Field>(a: &[&[T]]) -> T {
    check_division(a);
    let n = a.len();
    let under = |scales: Scales| {
        let leads = eliminated(&scales.applied_to(a), n, n).leads;
        (leads.len() == n).then(|| scales.with_determinant(T::empty_product(), &leads))
    };
    Scales::candidates(a, n).find_map(under).unwrap_or_else(T::empty_sum)
}

/// The scales that show the most pivots, and how many those are.
fn best_scales<T: Field>(a: &[&[T]], width: usize) -> (Scales, usize) {
    let mut best = (Scales::columns_first(a, width), 0);
    for scales in Scales::candidates(a, width) {
        let rank = rank_of(&scales.applied_to(a), width);
        if rank > best.1 {
            best = (scales, rank);
        }
        if rank == width.min(a.len()) {
            break;
        }
    }
    best
}

#[track_caller]
pub(super) fn balanced_rank<T: Field>(a: &[&[T]], width: usize) -> usize {
    check_division(a);
    best_scales(a, width).1
}

#[track_caller]
pub(super) fn balanced_inverse<T: Field>(a: &[&[T]]) -> Option<Vec<Vec<T>>> {
    check_division(a);
    let under = |scales: Scales| {
        let inverse = inverse_of(&scales.applied_to(a))?;
        Some(Scales { rows: scales.columns, columns: scales.rows }.applied_to(&inverse))
    };
    Scales::candidates(a, a.len()).find_map(under)
}

#[track_caller]
pub(super) fn balanced_solutions<T: Field>(
    a: &[&[T]],
    width: usize,
    b: &[T],
) -> Option<SolutionSpace<T>> {
    check_division(a);
    check_division(&[b]);
    let under = |scales: Scales| {
        let (space, free) =
            solutions_of(&scales.applied_to(a), width, &scaled_by(b, &scales.rows, 0))?;
        let unscaled =
            |(vector, j): (&Vec<T>, usize)| scaled_by(vector, &scales.columns, -scales.columns[j]);
        let kernel = space.kernel.iter().zip(free).map(unscaled).collect();
        Some(SolutionSpace { solution: scaled_by(&space.solution, &scales.columns, 0), kernel })
    };
    let has_full_rank = |space: &SolutionSpace<T>| width - space.kernel.len() == width.min(a.len());
    under(Scales::columns_first(a, width))
        .filter(has_full_rank)
        .or_else(|| under(best_scales(a, width).0))
}

/// The pivots are sought in `b`, and in those columns of `a` where `b` has only zeros.
pub(super) fn balanced_pencil<T: Field>(a: &[&[T]], b: &[&[T]]) -> Vec<T> {
    let n = a.len();
    let sources: Vec<&[&[T]]> =
        (0..n).map(|j| if b.iter().all(|row| row[j] == T::empty_sum()) { a } else { b }).collect();
    let guide: Vec<Vec<T>> = (0..n).map(|i| (0..n).map(|j| sources[j][i][j]).collect()).collect();
    let scales = Scales::columns_first(&guide.iter().map(Vec::as_slice).collect::<Vec<_>>(), n);
    let (monic, leads) = pencil_factors(&scales.applied_to(a), &scales.applied_to(b));
    monic.into_iter().map(|coefficient| scales.with_determinant(coefficient, &leads)).collect()
}
