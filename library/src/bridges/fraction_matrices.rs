//! `Fraction`s as the entries of a `Matrix`. Each result is first sought in 128 bits, and only if a
//! step overflows, in integers of any size.
//!
//! Needs: `characteristic`, `determinant`, `echelon`, `field`, `fraction`, `fraction_power`,
//! `long_fractions`, `semiring`, `solution_space`.

use super::characteristic::pencil_determinant;
use super::determinant::determinant_of;
use super::echelon::{eliminated, inverse_of, solutions_of};
use super::field::Field;
use super::fraction::Fraction;
use super::fraction_power::fraction_matrix_power;
use super::long_fractions::{long_fraction_determinant, long_fraction_dot, long_fraction_inverse};
use super::long_fractions::{long_fraction_pencil, long_fraction_rank, long_fraction_solutions};
use super::semiring::Semiring;
use super::solution_space::SolutionSpace;
use std::ops::{Add, Div, Mul, Neg, Sub};

impl Semiring for Fraction {
    fn empty_sum() -> Self {
        Self::from(0)
    }

    fn empty_product() -> Self {
        Self::from(1)
    }

    fn sum_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        a.checked_sum(*b)
    }

    fn difference_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        a.checked_sum(-b)
    }

    fn product_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        a.checked_product(*b)
    }

    fn checked_dot_product(a: &[Self], b: &[Self]) -> Option<Self> {
        let mut products = a.iter().zip(b).map(|(x, &y)| x.checked_product(y));
        let sum = products.try_fold(Self::from(0), |sum, product| sum.checked_sum(product?));
        sum.or_else(|| long_fraction_dot(a, b))
    }

    fn power_past_overflow(entries: &[Self], n: usize, e: u64) -> Option<Vec<Self>> {
        fraction_matrix_power(entries, n, e)
    }

    #[cfg(feature = "fast-matrices")]
    fn quick_product(_: &[Self], _: &[Self], _: [usize; 3]) -> Option<Vec<Self>> {
        None
    }
}

impl Field for Fraction {
    fn own_determinant(rows: &[&[Self]]) -> Option<Self> {
        let quick = determinant_of(&attempts(rows)).0;
        let found = quick.or_else(|| long_fraction_determinant(rows));
        Some(found.expect("the determinant does not fit a Fraction"))
    }

    fn own_rank(rows: &[&[Self]], width: usize) -> Option<usize> {
        let quick = outcomes(&eliminated(&attempts(rows), width, width).leads);
        Some(quick.map_or_else(|| long_fraction_rank(rows, width), |leads| leads.len()))
    }

    fn own_inverse(rows: &[&[Self]]) -> Option<Option<Vec<Vec<Self>>>> {
        // A row that cleared to 0 met no overflow, so the matrix is truly singular.
        let quick = inverse_of(&attempts(rows))
            .map_or(Some(None), |inverse| all_outcomes(&inverse).map(Some));
        let found = quick.or_else(|| long_fraction_inverse(rows));
        Some(found.expect("an entry of the inverse does not fit a Fraction"))
    }

    fn own_solutions(
        a: &[&[Self]],
        width: usize,
        b: &[Self],
    ) -> Option<Option<SolutionSpace<Self>>> {
        let quick = solutions_of(&attempts(a), width, &attempts(&[b])[0]).and_then(|(space, _)| {
            Some(SolutionSpace {
                solution: outcomes(&space.solution)?,
                kernel: all_outcomes(&space.kernel)?,
            })
        });
        let found = quick.map(Some).or_else(|| long_fraction_solutions(a, width, b));
        Some(found.expect("an entry of the solutions does not fit a Fraction"))
    }

    fn own_pencil(a: &[&[Self]], b: &[&[Self]]) -> Option<Vec<Self>> {
        let quick = outcomes(&pencil_determinant(&attempts(a), &attempts(b)));
        let found = quick.or_else(|| long_fraction_pencil(a, b));
        Some(found.expect("a coefficient does not fit a Fraction"))
    }
}

/// A `Fraction`, or `None` for all that an overflow has had a part in.
#[derive(Clone, Copy, PartialEq)]
struct Attempt(Option<Fraction>);

fn attempts(rows: &[&[Fraction]]) -> Vec<Vec<Attempt>> {
    rows.iter().map(|row| row.iter().map(|&entry| Attempt(Some(entry))).collect()).collect()
}

fn outcomes(row: &[Attempt]) -> Option<Vec<Fraction>> {
    row.iter().map(|entry| entry.0).collect()
}

fn all_outcomes(rows: &[Vec<Attempt>]) -> Option<Vec<Vec<Fraction>>> {
    rows.iter().map(|row| outcomes(row)).collect()
}

impl Add for Attempt {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.zip(other.0).and_then(|(a, b)| a.checked_sum(b)))
    }
}

impl Sub for Attempt {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for Attempt {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(self.0.zip(other.0).and_then(|(a, b)| a.checked_product(b)))
    }
}

impl Div for Attempt {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        self.mul(Self(other.0.map(Fraction::inv)))
    }
}

impl Neg for Attempt {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl Semiring for Attempt {
    fn empty_sum() -> Self {
        Self(Some(Fraction::from(0)))
    }

    fn empty_product() -> Self {
        Self(Some(Fraction::from(1)))
    }
}

impl Field for Attempt {}
