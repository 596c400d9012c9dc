//! The sum of products of `ModInt`s, with one reduction in all.
//!
//! Needs: `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`, `printer`, `redc`, `scanner`.

use super::lanes::{run_fastest, Kernel};
use super::modint::ModInt;

/// Over the shorter slice, which has fewer than 2^32 values.
pub(super) fn dot_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    let (m, mut sums) = (u64::from(M), (0, 0));
    run_fastest((a, b, &mut sums));
    let (wrapped, high) = sums;
    let total = (((high % m) << 32) % m + wrapped.wrapping_sub(high << 32) % m) % m;
    // The stored form of a value is a multiple of it, so a product has that factor too often.
    ModInt(total as u32) * ModInt(1)
}

/// Gives the sum modulo 2^64, and the sum of the products' high halves.
impl<const M: u32> Kernel for (&[ModInt<M>], &[ModInt<M>], &mut (u64, u64)) {
    #[inline(always)]
    fn run<const AVX2: bool>(self) {
        let (mut wrapped, mut high) = (0u64, 0);
        for (x, y) in self.0.iter().zip(self.1) {
            let product = u64::from(x.0) * u64::from(y.0);
            (wrapped, high) = (wrapped.wrapping_add(product), high + (product >> 32));
        }
        *self.2 = (wrapped, high);
    }
}
