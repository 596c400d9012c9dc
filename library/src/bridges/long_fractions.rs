//! Linear algebra on `Fraction`s whose steps overflow. Each function clears the denominators, works
//! on `Long`s, and gives `None` only for a result that does not fit.
//!
//! Needs: `fraction`, `fraction_free`, `long_integer`, `long_quotient`, `solution_space`.

use super::fraction::Fraction;
use super::fraction_free::FractionFree;
use super::long_integer::Long;
use super::long_quotient::{long_div_rem, long_gcd, long_negative, long_plus_times, long_times};
use super::solution_space::SolutionSpace;

/// The numerators over a common denominator, and that denominator.
pub(super) fn over_one_denominator(values: &[Fraction]) -> (Vec<Long>, Long) {
    let mut common = Long::of(1);
    for value in values {
        let own = Long::of(value.denominator());
        common = long_times(&common, &long_div_rem(&own, &long_gcd(&common, &own)).0);
    }
    let numerator = |value: &Fraction| {
        let factor = long_div_rem(&common, &Long::of(value.denominator())).0;
        long_times(&factor, &Long::of(value.numerator()))
    };
    (values.iter().map(numerator).collect(), common)
}

pub(super) fn narrowed_fraction(numerator: &Long, denominator: &Long) -> Option<Fraction> {
    let common = long_gcd(numerator, denominator);
    let part = |long: &Long| {
        long_div_rem(long, &common).0.narrowed::<i128>().filter(|&part| part != i128::MIN)
    };
    Some(Fraction::new(part(numerator)?, part(denominator)?))
}

#[cold]
pub(super) fn long_fraction_dot(a: &[Fraction], b: &[Fraction]) -> Option<Fraction> {
    let ((a, a_below), (b, b_below)) = (over_one_denominator(a), over_one_denominator(b));
    narrowed_fraction(&Long::sum_of_products(a.iter().zip(&b)), &long_times(&a_below, &b_below))
}

/// Each row times its common denominator, and the product of those.
fn integer_rows(rows: &[impl AsRef<[Fraction]>]) -> (Vec<Vec<Long>>, Long) {
    let (rows, factors): (Vec<_>, Vec<Long>) =
        rows.iter().map(|row| over_one_denominator(row.as_ref())).unzip();
    (rows, factors.iter().fold(Long::of(1), |product, factor| long_times(&product, factor)))
}

pub(super) fn long_fraction_determinant(rows: &[&[Fraction]]) -> Option<Fraction> {
    let (rows, factor) = integer_rows(rows);
    narrowed_fraction(&FractionFree::long_determinant(rows), &factor)
}

pub(super) fn long_fraction_rank(rows: &[&[Fraction]], width: usize) -> usize {
    FractionFree::of(integer_rows(rows).0, width).pivot_columns.len()
}

/// The inner `None` is for a singular matrix.
pub(super) fn long_fraction_inverse(rows: &[&[Fraction]]) -> Option<Option<Vec<Vec<Fraction>>>> {
    let n = rows.len();
    let unit = |i: usize| (0..n).map(move |j| Fraction::from(u8::from(i == j)));
    let beside: Vec<Vec<Fraction>> =
        (0..n).map(|i| rows[i].iter().copied().chain(unit(i)).collect()).collect();
    let reduced = FractionFree::of(integer_rows(&beside).0, n);
    if reduced.pivot_columns.len() < n {
        return Some(None);
    }
    let narrowed = |entry: &Long| narrowed_fraction(entry, &reduced.scale);
    let inverse = reduced.rows.iter().map(|row| row[n..].iter().map(narrowed).collect());
    inverse.collect::<Option<_>>().map(Some)
}

/// The inner `None` is for a system with no solution.
pub(super) fn long_fraction_solutions(
    a: &[&[Fraction]],
    width: usize,
    b: &[Fraction],
) -> Option<Option<SolutionSpace<Fraction>>> {
    let beside: Vec<Vec<Fraction>> =
        a.iter().zip(b).map(|(row, &y)| [row, &[y][..]].concat()).collect();
    let FractionFree { rows, pivot_columns, scale } =
        FractionFree::of(integer_rows(&beside).0, width);
    if rows[pivot_columns.len()..].iter().any(|row| !row[width].0.is_empty()) {
        return Some(None);
    }
    let combination_for = |j: usize, scale: &Long| {
        let mut vector = vec![Fraction::from(0); width];
        for (row, &pivot) in rows.iter().zip(&pivot_columns) {
            vector[pivot] = narrowed_fraction(&row[j], scale)?;
        }
        Some(vector)
    };
    let mut kernel = Vec::new();
    for j in (0..width).filter(|j| !pivot_columns.contains(j)) {
        let mut vector = combination_for(j, &long_negative(&scale))?;
        vector[j] = Fraction::from(1);
        kernel.push(vector);
    }
    Some(Some(SolutionSpace { solution: combination_for(width, &scale)?, kernel }))
}

/// The coefficients of det(a + x·b), from its values at 0, …, n by Newton's divided differences,
/// which are integers for a polynomial of integers.
pub(super) fn long_fraction_pencil(a: &[&[Fraction]], b: &[&[Fraction]]) -> Option<Vec<Fraction>> {
    let n = a.len();
    let beside: Vec<Vec<Fraction>> = a.iter().zip(b).map(|(&a, &b)| [a, b].concat()).collect();
    let (rows, factor) = integer_rows(&beside);
    let plus_times = |a: &Long, x: i128, b: &Long| long_plus_times(a, &Long::of(x), b);
    let value_at = |x: usize| {
        let at_x =
            |row: &Vec<Long>| (0..n).map(|j| plus_times(&row[j], x as i128, &row[n + j])).collect();
        FractionFree::long_determinant(rows.iter().map(at_x).collect())
    };
    let mut terms: Vec<Long> = (0..=n).map(value_at).collect();
    for gap in 1..=n {
        for i in (gap..=n).rev() {
            terms[i] = long_div_rem(&plus_times(&terms[i], -1, &terms[i - 1]), &Long::of(gap)).0;
        }
    }
    for point in (0..n).rev() {
        for i in point..n {
            terms[i] = plus_times(&terms[i], -(point as i128), &terms[i + 1]);
        }
    }
    terms.iter().map(|term| narrowed_fraction(term, &factor)).collect()
}
