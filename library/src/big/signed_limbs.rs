//! A `BigInteger` as a sign and limbs.
//!
//! Needs: `limbs`.

use super::limbs::{compare_signed, signed_size, split_off_limb, trim_limbs, value_of_limbs};
use std::borrow::Cow;
use std::cmp::Ordering;

/// 0 has no limbs and is not negative, so that equality and hashing can be derived.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct BigForm {
    is_negative: bool,
    limbs: Vec<u64>,
}

impl BigForm {
    /// The limbs may have zeros on top.
    pub fn from_limbs(is_negative: bool, mut limbs: Vec<u64>) -> Self {
        trim_limbs(&mut limbs);
        Self { is_negative: is_negative && !limbs.is_empty(), limbs }
    }

    /// From the sign and the absolute value.
    pub fn from_size(is_negative: bool, size: u128) -> Self {
        let (upper, low) = split_off_limb(size);
        let (high, middle) = split_off_limb(upper);
        Self::from_limbs(is_negative, vec![low, middle, high as u64])
    }

    pub fn of_i128(value: i128) -> Self {
        Self::from_size(value < 0, value.unsigned_abs())
    }

    pub fn to_i128(&self) -> Option<i128> {
        signed_size(self.is_negative, value_of_limbs(&self.limbs)?)
    }

    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    pub fn is_negative(&self) -> bool {
        self.is_negative
    }

    pub fn negated(self) -> Self {
        Self::from_limbs(!self.is_negative, self.limbs)
    }

    /// Those of the absolute value.
    pub fn limbs(&self) -> Cow<'_, [u64]> {
        Cow::Borrowed(&self.limbs)
    }

    /// Takes the limbs of the absolute value, and leaves 0.
    pub fn take_limbs(&mut self) -> Vec<u64> {
        self.is_negative = false;
        std::mem::take(&mut self.limbs)
    }
}

impl Ord for BigForm {
    fn cmp(&self, other: &Self) -> Ordering {
        compare_signed((self.is_negative, &self.limbs), (other.is_negative, &other.limbs))
    }
}

impl PartialOrd for BigForm {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
