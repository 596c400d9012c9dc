//! `BigInteger`s and `BigFraction`s as the entries of a `Matrix`.
//!
//! Needs: `big_fraction`, `big_integer`, `big_operators`, `semiring`.

use super::big_fraction::BigFraction;
use super::big_integer::BigInteger;
use super::semiring::Semiring;

impl Semiring for BigInteger {
    fn empty_sum() -> Self {
        Self::from(0)
    }

    fn empty_product() -> Self {
        Self::from(1)
    }
}

impl Semiring for BigFraction {
    fn empty_sum() -> Self {
        Self::from(0)
    }

    fn empty_product() -> Self {
        Self::from(1)
    }
}
