//! `ModInt`s and `DynModInt`s from `BigInteger`s.
//!
//! Needs: `big_arithmetic`, `big_integer`, `modint`.

use super::big_arithmetic::big_residue;
use super::big_integer::BigInteger;
use super::modint::{DynModInt, ModInt};

macro_rules! residue_from_big {
    ($name:ty $(, const $M:ident)?) => {
        impl<$(const $M: u32)?> From<&BigInteger> for $name {
            #[track_caller]
            fn from(value: &BigInteger) -> Self {
                Self::from(big_residue(&value.0, Self::modulus().into()))
            }
        }

        impl<$(const $M: u32)?> From<BigInteger> for $name {
            #[track_caller]
            fn from(value: BigInteger) -> Self {
                Self::from(&value)
            }
        }
    };
}

residue_from_big!(ModInt<M>, const M);
residue_from_big!(DynModInt);
