//! The sum of products of `ModInt`s, with one reduction in all.
//!
//! Needs: `binary_power`, `decimal`, `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`,
//! `printer`, `redc`, `scanner`.

use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::modint::ModInt;

/// Over the shorter slice, which has fewer than 2^32 values.
pub(super) fn dot_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    let n = a.len().min(b.len());
    let (a_rows, a_rest) = a[..n].split_at(n - n % LANES);
    let (b_rows, b_rest) = b[..n].split_at(n - n % LANES);
    let mut sum = SplitSum { low: 0, high: 0 };
    if n >= LANES {
        run_fastest(DotProduct { a: a_rows, b: b_rows, sum: &mut sum });
    }
    for (x, y) in a_rest.iter().zip(b_rest) {
        let product = u64::from(x.0) * u64::from(y.0);
        sum.low += u64::from(product as u32);
        sum.high += product >> 32;
    }
    let high = (sum.high + (sum.low >> 32)) % u64::from(M);
    ModInt(ModInt::<M>::unscaled((high << 32) + u64::from(sum.low as u32)))
}

/// The low words and the high words of products, added up apart so that neither sum overflows.
struct SplitSum {
    low: u64,
    high: u64,
}

struct DotProduct<'a, const M: u32> {
    a: &'a [ModInt<M>],
    b: &'a [ModInt<M>],
    sum: &'a mut SplitSum,
}

impl<const M: u32> Kernel for DotProduct<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        // So many products fit one lane's sum. The bound keeps it within `usize`.
        let rows = (u64::MAX / u64::from(M) / u64::from(M)).min(1024) as usize;
        let a_batches = stored_forms(self.a).chunks(rows * LANES);
        for (a, b) in a_batches.zip(stored_forms(self.b).chunks(rows * LANES)) {
            let mut sums = L::no_sums();
            for (x, y) in a.chunks_exact(LANES).zip(b.chunks_exact(LANES)) {
                sums = L::add_product(sums, L::load(x), L::load(y));
            }
            self.sum.low += total_of_lanes(L::low_words(sums));
            self.sum.high += total_of_lanes(L::high_words(sums));
        }
    }
}

#[inline(always)]
fn total_of_lanes(lanes: impl Lanes) -> u64 {
    let mut words = [0; LANES];
    lanes.store(&mut words);
    words.iter().map(|&word| u64::from(word)).sum()
}

fn stored_forms<const M: u32>(values: &[ModInt<M>]) -> &[u32] {
    // SAFETY: `ModInt` is a transparent wrapper of `u32`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}
