//! Integer arithmetic whose steps may overflow, as long as its result fits.
//!
//! Needs: `binary_power`, `decimal`, `digit_blocks`, `digit_text`, `dot_product`,
//! `dynamic_modulus`, `inverse`, `lanes`, `lookahead`, `matrix`, `matrix_loops`, `modint`,
//! `modular`, `printer`, `redc`, `scanner`, `semiring`, `shapes`.

use super::modular::{add_mod, mul_mod, sub_mod};
use super::semiring::Semiring;
use std::convert::{TryFrom, TryInto};
use std::ops::{Add, Mul};

/// A prime of no special form, so that no natural number is a multiple of it by design.
const CHECK_PRIME: u64 = 17_320_508_075_688_772_859;

/// An integer of any size, modulo 2^128 and modulo a prime. The first gives it if it fits, and
/// the second tells whether it does.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Fingerprint {
    wrapped: u128,
    residue: u64,
}

/// Any primitive integer.
pub(super) trait Primitive:
    Copy + TryInto<u128> + TryInto<i128> + TryFrom<u128> + TryFrom<i128>
{
}

impl<T: Copy + TryInto<u128> + TryInto<i128> + TryFrom<u128> + TryFrom<i128>> Primitive for T {}

impl Fingerprint {
    pub fn of(value: impl Primitive) -> Self {
        let residue_of = |size: u128| (size % u128::from(CHECK_PRIME)) as u64;
        if let Ok(wrapped) = value.try_into() {
            return Self { wrapped, residue: residue_of(wrapped) };
        }
        let size = value.try_into().ok().map(i128::unsigned_abs).expect("it is negative");
        Self { wrapped: size.wrapping_neg(), residue: sub_mod(0, residue_of(size), CHECK_PRIME) }
    }

    pub fn integer<T: Primitive>(self) -> Option<T> {
        let readings = [T::try_from(self.wrapped).ok(), T::try_from(self.wrapped as i128).ok()];
        readings.iter().flatten().copied().find(|&reading| Self::of(reading) == self)
    }

    #[cold]
    pub fn dot_product<T: Primitive>(a: &[T], b: &[T]) -> Option<T> {
        let products = a.iter().zip(b).map(|(&x, &y)| Self::of(x) * Self::of(y));
        products.fold(Self::of(0), Add::add).integer()
    }
}

impl Add for Fingerprint {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let residue = add_mod(self.residue, other.residue, CHECK_PRIME);
        Self { wrapped: self.wrapped.wrapping_add(other.wrapped), residue }
    }
}

impl Mul for Fingerprint {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let residue = mul_mod(self.residue, other.residue, CHECK_PRIME);
        Self { wrapped: self.wrapped.wrapping_mul(other.wrapped), residue }
    }
}

impl Semiring for Fingerprint {
    fn empty_sum() -> Self {
        Self::of(0)
    }

    fn empty_product() -> Self {
        Self::of(1)
    }
}
