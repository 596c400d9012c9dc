//! A `BigInteger` that is stored as an `i128` where it fits, as FLINT's `fmpz` is stored as a word.
//!
//! Most numbers of a solution that needs big integers are small. Those then need no allocation, and
//! each operation first tries the processor's own, and goes to the limbs only on overflow.
//!
//! Needs: `limbs`.

use super::limbs::{
    compare_signed, signed_size, split_off_limb, trim_limbs, value_of_limbs, LIMB_BASE,
};
use std::cmp::Ordering;
use std::convert::TryFrom;
use std::ops::Deref;

/// Each value has one form, so that equality and hashing can be derived.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum BigForm {
    Small(i128),
    /// Beyond `i128`.
    Large {
        is_negative: bool,
        limbs: Vec<u64>,
    },
}

impl BigForm {
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Small(0))
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        match *self {
            Self::Small(value) => value < 0,
            Self::Large { is_negative, .. } => is_negative,
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Small(value) => Self::from_size(value > 0, value.unsigned_abs()),
            Self::Large { is_negative, limbs } => Self::from_limbs(!is_negative, limbs),
        }
    }

    /// Those of the absolute value.
    #[inline]
    pub fn limbs(&self) -> Limbs<'_> {
        match self {
            Self::Small(value) => few_limbs(value.unsigned_abs()),
            Self::Large { limbs, .. } => Limbs::Borrowed(limbs),
        }
    }

    #[inline]
    pub fn of_i128(value: i128) -> Self {
        Self::Small(value)
    }

    #[inline]
    pub fn to_i128(&self) -> Option<i128> {
        match *self {
            Self::Small(value) => Some(value),
            Self::Large { .. } => None,
        }
    }

    /// Takes the limbs of the absolute value, and leaves 0.
    pub fn take_limbs(&mut self) -> Vec<u64> {
        match std::mem::replace(self, Self::Small(0)) {
            Self::Large { limbs, .. } => limbs,
            small => small.limbs().to_vec(),
        }
    }

    /// The limbs may have zeros on top.
    pub fn from_limbs(is_negative: bool, mut limbs: Vec<u64>) -> Self {
        trim_limbs(&mut limbs);
        match value_of_limbs(&limbs).and_then(|size| signed_size(is_negative, size)) {
            Some(value) => Self::Small(value),
            None => Self::Large { is_negative, limbs },
        }
    }

    /// From the sign and the absolute value.
    #[inline]
    pub fn from_size(is_negative: bool, size: u128) -> Self {
        match signed_size(is_negative, size) {
            Some(value) => Self::Small(value),
            None => Self::from_limbs(is_negative, few_limbs(size).to_vec()),
        }
    }
}

impl Ord for BigForm {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Self::Small(a), Self::Small(b)) = (self, other) {
            return a.cmp(b);
        }
        compare_signed((self.is_negative(), &self.limbs()), (other.is_negative(), &other.limbs()))
    }
}

impl PartialOrd for BigForm {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A slice of limbs, which a small value must first spell out.
pub(super) enum Limbs<'a> {
    Few([u64; 3], usize),
    Borrowed(&'a [u64]),
}

impl Deref for Limbs<'_> {
    type Target = [u64];
    #[inline]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Few(limbs, count) => &limbs[..*count],
            Self::Borrowed(limbs) => limbs,
        }
    }
}

/// One limb, which is the usual case, takes no division.
#[inline]
fn few_limbs(mut value: u128) -> Limbs<'static> {
    let (mut limbs, mut count) = ([0; 3], 0);
    while value >= LIMB_BASE.into() {
        (value, limbs[count]) = split_off_limb(value);
        count += 1;
    }
    limbs[count] = value as u64;
    Limbs::Few(limbs, count + usize::from(value != 0))
}

/// The result of `operation`, if both values are small and it succeeds.
#[inline]
pub(super) fn if_small(
    a: &BigForm,
    b: &BigForm,
    operation: impl Fn(i128, i128) -> Option<i128>,
) -> Option<BigForm> {
    match (a, b) {
        (BigForm::Small(a), BigForm::Small(b)) => operation(*a, *b).map(BigForm::Small),
        _ => None,
    }
}

/// A product of words cannot overflow, and the check for wider ones is slow.
#[inline]
pub(super) fn small_product(a: i128, b: i128) -> Option<i128> {
    match (i64::try_from(a), i64::try_from(b)) {
        (Ok(a), Ok(b)) => Some(i128::from(a) * i128::from(b)),
        _ => a.checked_mul(b),
    }
}

#[inline]
pub(super) fn small_div_rem(a: &BigForm, b: &BigForm) -> Option<(BigForm, BigForm)> {
    let (a, b) = (a.to_i128()?, b.to_i128()?);
    let quotient = a.checked_div(b)?;
    Some((BigForm::Small(quotient), BigForm::Small(a - quotient * b)))
}
