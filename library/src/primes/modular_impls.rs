//! The three kinds of modular integer as `Modular`. It stands here as two of them need a primality test.
//!
//! Needs: `generic_modint`, `modint`, `primality`, `prime_modulus`.

use super::generic_modint::{FromIntegers, Modular, Operators};
use super::modint::{DynModInt, ModInt, ModInt64};
use super::primality::is_prime;
use super::prime_modulus::is_prime_modulus;

impl<const M: u32> FromIntegers for ModInt<M> {}
impl<const M: u32, T: Into<Self>> Operators<T> for ModInt<M> {}

impl<const M: u32> Modular for ModInt<M> {
    fn modulus() -> u64 {
        M.into()
    }

    fn value(self) -> u64 {
        self.value().into()
    }

    fn pow(self, e: u64) -> Self {
        self.pow(e)
    }

    fn checked_inv(self) -> Option<Self> {
        self.checked_inv()
    }

    fn is_modulus_prime() -> bool {
        is_prime_modulus::<M>()
    }

    #[cfg(any(feature = "fast-convolution", feature = "fast-series"))]
    fn stored_word(self) -> u64 {
        self.0.into()
    }

    #[cfg(feature = "fast-convolution")]
    fn from_stored_word(word: u64) -> Self {
        Self(word as u32)
    }

    #[cfg(any(feature = "fast-convolution", feature = "fast-series"))]
    fn from_stored_products(sum: u64) -> Self {
        Self(Self::unscaled(sum))
    }
}

/// For the types that store their residue in a `u64`.
macro_rules! wide_modular {
    ($name:ty $(, const $M:ident)?) => {
        impl<$(const $M: u64)?> FromIntegers for $name {}
        impl<T: Into<Self> $(, const $M: u64)?> Operators<T> for $name {}

        impl<$(const $M: u64)?> Modular for $name {
            #[inline]
            fn modulus() -> u64 {
                Self::modulus()
            }

            #[inline]
            fn value(self) -> u64 {
                self.0
            }

            fn pow(self, e: u64) -> Self {
                self.pow(e)
            }

            fn checked_inv(self) -> Option<Self> {
                self.checked_inv()
            }

            fn is_modulus_prime() -> bool {
                is_prime(Self::modulus())
            }

            #[cfg(any(feature = "fast-convolution", feature = "fast-series"))]
            #[inline]
            fn stored_word(self) -> u64 {
                self.0
            }

            #[cfg(feature = "fast-convolution")]
            #[inline]
            fn from_stored_word(word: u64) -> Self {
                Self(word)
            }
        }
    };
}

wide_modular!(ModInt64<M>, const M);
wide_modular!(DynModInt);
