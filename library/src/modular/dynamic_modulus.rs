//! `DynModInt`'s modulus, apart so that `with_stack` can hand it on without needing the type.
//!
//! Needs: no other module.

use std::cell::Cell;

thread_local! {
    // The modulus, and 2^128 over it; from 2^32 on, over it shifted up to 64 bits.
    pub(super) static DYNAMIC_MODULUS: Cell<(u64, u128)> = const { Cell::new((0, 0)) };
}
