//! Linear programs, by the simplex method.
//!
//! Each row of the tableau gives one variable as its last entry, less its other entries times the
//! variables that are 0. A row that is negative is first raised as if it were the objective, so no
//! artificial variable is needed. Columns enter by Dantzig's rule, and by Bland's, which cannot cycle,
//! while the objective stalls.
//!
//! Needs: `float_order`.

use super::float_order::check_finite;
use std::{error, fmt};

/// A difference that is less than this share of its terms is only their rounding.
const CANCELLED: f64 = 1e-11;
/// After scaling, no smaller entry is a pivot or a gain.
const LEAST_PIVOT: f64 = 1e-9;
const SCALING_ROUNDS: usize = 20;

/// Why a linear program has no optimum.
///
/// # Examples
/// ```
/// use ntlib::{simplex, NoOptimum};
/// assert_eq!(simplex(&[vec![1.0]], &[-1.0], &[1.0]), Err(NoOptimum::Infeasible));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NoOptimum {
    /// No x meets the constraints.
    Infeasible,
    /// The objective can be as large as one likes.
    Unbounded,
}

/// The greatest c·x with a·x ≤ b and x ≥ 0, and an x that gives it. Time: O(n·m) for each pivot, of which
/// there are mostly a few times n + m.
///
/// The result has about 9 digits, unless constraints are nearly parallel. Rows and columns may be of
/// any scale. For an equation, give both of its inequalities.
///
/// # Panics
/// If the lengths do not fit together, or a number is NaN or infinite.
///
/// # Examples
/// ```
/// let (a, b) = ([vec![1.0, 1.0], vec![1.0, 0.0]], [4.0, 1.0]);
/// assert_eq!(ntlib::simplex(&a, &b, &[3.0, 2.0]), Ok((9.0, vec![1.0, 3.0])));
/// ```
#[doc(alias(
    "linear_programming",
    "lp_solver",
    "senkei_keikaku",
    "danchunxing",
    "xianxing_guihua"
))]
#[track_caller]
pub fn simplex(a: &[Vec<f64>], b: &[f64], c: &[f64]) -> Result<(f64, Vec<f64>), NoOptimum> {
    let (m, n) = (b.len(), c.len());
    assert!(a.len() == m, "a has {} rows, but b has {} numbers", a.len(), m);
    check_finite(b, "b");
    check_finite(c, "c");
    let mut rows = Vec::new();
    for (i, row) in a.iter().enumerate() {
        assert!(row.len() == n, "a[{}] has {} numbers, but c has {}", i, row.len(), n);
        check_finite(row, &format!("a[{}]", i));
        rows.push([row, &b[i..=i]].concat());
    }
    rows.push(c.iter().map(|gain| -gain).chain([0.0]).collect());
    let scales = balance_tableau(&mut rows);

    let mut tableau = Tableau { rows, in_row: (n..n + m).collect(), in_column: (0..n).collect() };
    while let Some(negative) = (0..m).find(|&i| tableau.rows[i][n] < 0.0) {
        tableau.raise(negative)?;
    }
    tableau.raise(m)?;
    let mut x = vec![0.0; n];
    for (row, &j) in tableau.rows.iter().zip(&tableau.in_row).filter(|&(_, &j)| j < n) {
        x[j] = row[n] * (scales[j] / scales[n]) + 0.0;
    }
    Ok((x.iter().zip(c).fold(0.0, |sum, (x, gain)| sum + x * gain), x))
}

/// Scales the rows and columns by powers of two, so that the entries of each are 1 in the geometric
/// mean. It gives the columns' factors.
fn balance_tableau(rows: &mut [Vec<f64>]) -> Vec<f64> {
    fn factor_for(entries: impl Iterator<Item = f64>) -> f64 {
        let exponents =
            entries.filter(|&x| x != 0.0).map(|x| (x.abs().to_bits() >> 52) as i64 - 1023);
        let (sum, count) = exponents.fold((0, 0), |(sum, count), e| (sum + e, count + 1));
        0.5f64.powi((sum / count.max(1)).clamp(-1000, 1000) as i32)
    }
    let mut scales = vec![1.0; rows[0].len()];
    for _ in 0..SCALING_ROUNDS {
        let mut is_settled = true;
        for row in rows.iter_mut() {
            let factor = factor_for(row.iter().copied());
            row.iter_mut().for_each(|x| *x *= factor);
        }
        for (j, scale) in scales.iter_mut().enumerate() {
            let factor = factor_for(rows.iter().map(|row| row[j]));
            rows.iter_mut().for_each(|row| row[j] *= factor);
            *scale *= factor;
            is_settled &= factor == 1.0;
        }
        if is_settled {
            break;
        }
    }
    scales
}

struct Tableau {
    /// One for each constraint, and then the objective.
    rows: Vec<Vec<f64>>,
    /// The variables, where the slacks are numbered after those of x.
    in_row: Vec<usize>,
    in_column: Vec<usize>,
}

impl Tableau {
    /// Raises a negative row to 0, or the objective as far as it goes. No other row becomes negative.
    fn raise(&mut self, goal: usize) -> Result<(), NoOptimum> {
        let (m, n) = (self.in_row.len(), self.in_column.len());
        let mut stalls = 0;
        while goal == m || self.rows[goal][n] < 0.0 {
            let by_bland = stalls > m + n;
            let column = match self.entering(goal, by_bland) {
                Some(column) => column,
                None if goal == m => break,
                None => return Err(NoOptimum::Infeasible),
            };
            let row = self.leaving(goal, column, by_bland).ok_or(NoOptimum::Unbounded)?;
            stalls = if self.rows[row][n] == 0.0 { stalls + 1 } else { 0 };
            self.exchange(row, column);
        }
        Ok(())
    }

    /// A column whose variable raises the goal: the one that does so fastest, or the first.
    fn entering(&self, goal: usize, by_bland: bool) -> Option<usize> {
        let losses = &self.rows[goal];
        let rank = |j: usize| if by_bland { self.in_column[j] as f64 } else { losses[j] };
        let gaining = (0..self.in_column.len()).filter(|&j| losses[j] < -LEAST_PIVOT);
        gaining.min_by(|&j, &k| rank(j).total_cmp(&rank(k)))
    }

    /// The row that reaches 0 first as the column's variable grows. A tie goes to the goal, and then
    /// to the largest pivot, or to the first variable.
    fn leaving(&self, goal: usize, column: usize, by_bland: bool) -> Option<usize> {
        let (rows, n) = (&self.rows, self.in_column.len());
        let limits = |&i: &usize| i == goal || rows[i][n] >= 0.0 && rows[i][column] > LEAST_PIVOT;
        let room = |i: usize| (rows[i][n] / rows[i][column]).abs();
        let rank = |i: usize| if by_bland { self.in_row[i] as f64 } else { -rows[i][column] };
        (0..self.in_row.len()).filter(limits).min_by(|&i, &k| {
            room(i)
                .total_cmp(&room(k))
                .then((i != goal).cmp(&(k != goal)))
                .then(rank(i).total_cmp(&rank(k)))
        })
    }

    /// Swaps the variables of a row and a column.
    fn exchange(&mut self, row: usize, column: usize) {
        let mut pivot_row = std::mem::take(&mut self.rows[row]);
        let pivot = std::mem::replace(&mut pivot_row[column], 1.0);
        pivot_row.iter_mut().for_each(|x| *x /= pivot);
        let n = self.in_column.len();
        for other in self.rows.iter_mut().filter(|other| !other.is_empty() && other[column] != 0.0)
        {
            let (factor, was_feasible) = (std::mem::take(&mut other[column]), other[n] >= 0.0);
            for (x, above) in other.iter_mut().zip(&pivot_row) {
                let rest = *x - factor * above;
                *x = if rest.abs() < CANCELLED * x.abs() { 0.0 } else { rest };
            }
            // An entry too small to be a pivot must not break its constraint.
            if was_feasible {
                other[n] = other[n].max(0.0);
            }
        }
        self.rows[row] = pivot_row;
        std::mem::swap(&mut self.in_row[row], &mut self.in_column[column]);
    }
}

impl fmt::Display for NoOptimum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl error::Error for NoOptimum {}
