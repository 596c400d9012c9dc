//! Sums of products of residues. Each goes over the shorter of its two slices.
//!
//! Needs: `modint`, `modular`.

use super::modint::{DynModInt, ModInt};
#[cfg(not(feature = "fast-matrices"))]
use super::modular::{add_mod, mul_mod};

#[inline]
pub(super) fn dot_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    #[cfg(feature = "fast-matrices")]
    return super::delayed_sums::delayed_sum(a, b);
    #[cfg(not(feature = "fast-matrices"))]
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

#[inline]
pub(super) fn dynamic_dot_product(a: &[DynModInt], b: &[DynModInt]) -> DynModInt {
    #[cfg(feature = "fast-matrices")]
    return super::delayed_sums::delayed_dynamic_sum(a, b);
    #[cfg(not(feature = "fast-matrices"))]
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

/// The values must be reduced.
#[inline]
pub(super) fn dot_product_mod(a: &[u64], b: &[u64], m: u64) -> u64 {
    #[cfg(feature = "fast-matrices")]
    return super::delayed_sums::delayed_sum_mod(a, b, m);
    #[cfg(not(feature = "fast-matrices"))]
    a.iter().zip(b).fold(0, |sum, (&x, &y)| add_mod(sum, mul_mod(x, y, m), m))
}
