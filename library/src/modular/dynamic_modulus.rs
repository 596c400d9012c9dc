//! `DynModInt`'s modulus, apart so that `with_stack` can hand it on without needing the type.
//!
//! Needs: `modular`.

use std::cell::Cell;

thread_local! {
    pub(super) static DYNAMIC_MODULUS: Cell<DynamicModulus> = const { Cell::new(DynamicModulus::new(0)) };
}

#[derive(Clone, Copy)]
pub(super) struct DynamicModulus {
    /// 0 until it is set.
    pub value: u64,
    #[cfg(feature = "fast-modular")]
    reciprocal: u128,
}

impl DynamicModulus {
    pub const fn new(value: u64) -> Self {
        Self {
            value,
            #[cfg(feature = "fast-modular")]
            reciprocal: super::reciprocal_product::modulus_reciprocal(value),
        }
    }

    /// Both factors must be reduced.
    #[inline]
    pub fn residue_product(self, a: u64, b: u64) -> u64 {
        #[cfg(feature = "fast-modular")]
        return super::reciprocal_product::reciprocal_product(a, b, self.value, self.reciprocal);
        #[cfg(not(feature = "fast-modular"))]
        super::modular::mul_mod(a, b, self.value)
    }
}
