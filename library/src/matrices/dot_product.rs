//! The sum of products of `ModInt`s, with one reduction in all.
//!
//! Needs: `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`, `printer`, `redc`, `scanner`.

use super::lanes::{run_fastest, Kernel, Lanes};
use super::modint::ModInt;

/// Over the shorter slice, which has fewer than 2^32 values.
pub(super) fn dot_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    let (m, n, mut sums) = (u64::from(M), a.len().min(b.len()), [0; 2]);
    let (whole_rows, (a, b)) = (n / 8 * 8, (&a[..n], &b[..n]));
    if n >= 8 {
        run_fastest(DotProduct(&a[..whole_rows], &b[..whole_rows], &mut sums));
    }
    for (x, y) in a[whole_rows..].iter().zip(&b[whole_rows..]) {
        let product = u64::from(x.0) * u64::from(y.0);
        sums = [sums[0] + u64::from(product as u32), sums[1] + (product >> 32)];
    }
    let total = ((((sums[1] + (sums[0] >> 32)) % m) << 32) + u64::from(sums[0] as u32)) % m;
    // The stored form of a value is a multiple of it, so a product has that factor too often.
    ModInt(total as u32) * ModInt(1)
}

/// Adds up the products' low words, and their high words.
struct DotProduct<'a, const M: u32>(&'a [ModInt<M>], &'a [ModInt<M>], &'a mut [u64; 2]);

impl<const M: u32> Kernel for DotProduct<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let (batch, mut words) = (8 * (u64::MAX / M as u64 / M as u64).min(1024) as usize, [0; 8]);
        for (a, b) in stored_forms(self.0).chunks(batch).zip(stored_forms(self.1).chunks(batch)) {
            let row = |k: usize| (L::load(&a[8 * k..]), L::load(&b[8 * k..]));
            for (sum, lanes) in self.2.iter_mut().zip(L::wide_sum(a.len() / 8, row)) {
                lanes.store(&mut words);
                *sum += words.iter().map(|&word| u64::from(word)).sum::<u64>();
            }
        }
    }
}

fn stored_forms<const M: u32>(values: &[ModInt<M>]) -> &[u32] {
    // SAFETY: `ModInt` is a transparent wrapper of `u32`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}
