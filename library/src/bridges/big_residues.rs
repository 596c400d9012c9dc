//! Modular integers from `BigInteger`s.
//!
//! Needs: `big_arithmetic`, `big_integer`, `modint`.

use super::big_arithmetic::big_residue;
use super::big_integer::BigInteger;
use super::modint::{DynModInt, ModInt, ModInt64};

macro_rules! residue_from_big {
    ($name:ty $(, const $M:ident: $word:ty)?) => {
        impl<$(const $M: $word)?> From<&BigInteger> for $name {
            #[track_caller]
            fn from(value: &BigInteger) -> Self {
                Self::from(big_residue(&value.0, Self::modulus().into()))
            }
        }

        impl<$(const $M: $word)?> From<BigInteger> for $name {
            #[track_caller]
            fn from(value: BigInteger) -> Self {
                Self::from(&value)
            }
        }
    };
}

residue_from_big!(ModInt<M>, const M: u32);
residue_from_big!(ModInt64<M>, const M: u64);
residue_from_big!(DynModInt);
