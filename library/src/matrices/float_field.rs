//! `f64` as a `Field`, whose eliminations first balance the rows and columns.
//!
//! Needs: `balance`, `field`, `solution_space`.

use super::balance::{balanced_determinant, balanced_inverse, balanced_rank, balanced_solutions};
use super::field::Field;
use super::solution_space::SolutionSpace;

impl Field for f64 {
    const ERROR_PER_COLUMN: f64 = 1e-13;

    fn merit_as_pivot(value: Self) -> f64 {
        value.abs()
    }

    fn times_power_of_two(mut value: Self, mut exponent: i32) -> Self {
        // The factor itself may be out of range.
        while exponent != 0 {
            let step = exponent.clamp(Self::MIN_EXP, Self::MAX_EXP - 1);
            value *=
                Self::from_bits(((step + Self::MAX_EXP - 1) as u64) << (Self::MANTISSA_DIGITS - 1));
            exponent -= step;
        }
        value + 0.0
    }

    fn own_determinant(rows: &[&[Self]]) -> Option<Self> {
        Some(balanced_determinant(rows))
    }

    fn own_rank(rows: &[&[Self]], width: usize) -> Option<usize> {
        Some(balanced_rank(rows, width))
    }

    fn own_inverse(rows: &[&[Self]]) -> Option<Option<Vec<Vec<Self>>>> {
        Some(balanced_inverse(rows))
    }

    fn own_solutions(
        a: &[&[Self]],
        width: usize,
        b: &[Self],
    ) -> Option<Option<SolutionSpace<Self>>> {
        Some(balanced_solutions(a, width, b))
    }
}
