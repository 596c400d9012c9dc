//! Slices of modular integers seen as the words that they store, so that vector code can load them.
//!
//! Both types are transparent wrappers of a word, so no copy is needed. `delayed_sums` works on
//! these views.
//!
//! Needs: `modint`.

use super::modint::{DynModInt, ModInt};

#[inline(always)]
pub(super) fn stored_forms<const M: u32>(values: &[ModInt<M>]) -> &[u32] {
    // SAFETY: `ModInt` is a transparent wrapper of `u32`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

pub(super) fn stored_residues(values: &[DynModInt]) -> &[u64] {
    // SAFETY: `DynModInt` is a transparent wrapper of `u64`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

pub(super) fn halves(words: &[u64]) -> &[u32] {
    // SAFETY: a `u64` is two `u32`s, and is aligned at least as they are.
    unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), 2 * words.len()) }
}
