//! Integers of any size, for the steps of a matrix's arithmetic that overflow its entries' type.
//!
//! `BigInteger` could do the same, but would bring its transforms into every program with a matrix.
//!
//! Needs: no other module.

use std::convert::{TryFrom, TryInto};

pub(super) const LONG_DIGIT_BITS: u32 = 32;

/// Digits in base 2^32, the lowest first, with no 0 on top. They lie in −2^31..2^31, so that the
/// number needs no sign of its own.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Long(pub Vec<i32>);

/// Any primitive integer.
pub(super) trait Primitive:
    Copy + TryInto<u128> + TryInto<i128> + TryFrom<u128> + TryFrom<i128>
{
}

impl<T: Copy + TryInto<u128> + TryInto<i128> + TryFrom<u128> + TryFrom<i128>> Primitive for T {}

impl Long {
    pub fn of(value: impl Primitive) -> Self {
        let (low, high) = match TryInto::<i128>::try_into(value) {
            Ok(signed) => (signed as u64, signed >> 64),
            Err(_) => {
                let size: u128 = value.try_into().ok().expect("it is a u128");
                (size as u64, (size >> 64) as i128)
            }
        };
        Self::from_columns(&[low.into(), 0, high])
    }

    /// The value, if it fits.
    pub fn narrowed<T: Primitive>(&self) -> Option<T> {
        let append =
            |high: u128, &digit: &i32| (high << LONG_DIGIT_BITS).wrapping_add(digit as u128);
        let wrapped = self.0.iter().rfold(0, append);
        let readings = [T::try_from(wrapped).ok(), T::try_from(wrapped as i128).ok()];
        readings.iter().flatten().copied().find(|&reading| Self::of(reading) == *self)
    }

    pub fn sum_of_products<'a>(pairs: impl IntoIterator<Item = (&'a Self, &'a Self)>) -> Self {
        let mut columns: Vec<i128> = Vec::new();
        for (a, b) in pairs {
            columns.resize(columns.len().max(a.0.len() + b.0.len()), 0);
            for (i, &x) in a.0.iter().enumerate() {
                for (column, &y) in columns[i..].iter_mut().zip(&b.0) {
                    *column += i128::from(i64::from(x) * i64::from(y));
                }
            }
        }
        Self::from_columns(&columns)
    }

    /// From digits of any size, whose carries are still to be made.
    pub fn from_columns(columns: &[i128]) -> Self {
        let (mut digits, mut carry) = (Vec::with_capacity(columns.len()), 0);
        while digits.len() < columns.len() || carry != 0 {
            carry += columns.get(digits.len()).copied().unwrap_or_default();
            digits.push(carry as i32);
            carry = (carry - i128::from(carry as i32)) >> LONG_DIGIT_BITS;
        }
        Self(digits).truncated(usize::MAX)
    }

    /// Modulo 2^(32·length).
    pub fn truncated(mut self, length: usize) -> Self {
        self.0.truncate(length);
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
        self
    }
}
