//! What may stand on the right of a `Poly`.
//!
//! Needs: `generic_modint`, `poly`.

use super::generic_modint::Modular;
use super::poly::Poly;
use std::borrow::Cow;

/// A `Poly`, a reference to one, or a constant: a residue or an integer.
#[doc(hidden)]
pub trait PolyOperand<T: Clone> {
    fn as_terms(&self) -> Cow<'_, [T]>;
}

impl<T: Modular> PolyOperand<T> for Poly<T> {
    fn as_terms(&self) -> Cow<'_, [T]> {
        Cow::Borrowed(self)
    }
}

impl<T: Modular> PolyOperand<T> for &Poly<T> {
    fn as_terms(&self) -> Cow<'_, [T]> {
        Cow::Borrowed(self)
    }
}

impl<T: Modular> PolyOperand<T> for T {
    fn as_terms(&self) -> Cow<'_, [T]> {
        Cow::Borrowed(std::slice::from_ref(self))
    }
}

macro_rules! constant_operands {
    ($($integer:ty),+) => {$(
        impl<T: Modular> PolyOperand<T> for $integer {
            fn as_terms(&self) -> Cow<'_, [T]> {
                Cow::Owned(vec![T::from(*self)])
            }
        }
    )+};
}

constant_operands!(u32, u64, usize, i32, i64);
