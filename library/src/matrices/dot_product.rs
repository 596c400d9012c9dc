//! The sum of products of residues, with one reduction in all.
//!
//! Needs: `binary_power`, `decimal`, `digit_text`, `dynamic_modulus`, `inverse`, `lanes`, `modint`,
//! `modular`, `printer`, `redc`, `scanner`.

use super::lanes::{products_per_sum, run_fastest, Kernel, Lanes, LANES};
use super::modint::{DynModInt, ModInt};
use super::modular::{add_mod, mul_mod};

/// So few products are reduced one by one sooner than the processor divides.
const LONGEST_WITHOUT_DIVISION: usize = 3;
/// Below this length, single products are as quick as the kernel.
const SHORTEST_IN_HALVES: usize = 32;

/// Each of these goes over the shorter slice, which has fewer than 2^31 values.
#[inline]
pub(super) fn dot_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    let sum = SplitSum::of(ModInt::stored_forms(a), ModInt::stored_forms(b), M);
    ModInt(ModInt::<M>::unscaled(sum.congruent_word(M)))
}

#[inline]
pub(super) fn dynamic_dot_product(a: &[DynModInt], b: &[DynModInt]) -> DynModInt {
    if a.len() <= LONGEST_WITHOUT_DIVISION {
        return a.iter().zip(b).map(|(x, y)| x * y).sum();
    }
    DynModInt(dot_product_mod(stored_residues(a), stored_residues(b), DynModInt::modulus()))
}

/// The values must be reduced.
#[inline]
pub(super) fn dot_product_mod(a: &[u64], b: &[u64], m: u64) -> u64 {
    if m >> 32 == 0 && a.len() >= SHORTEST_IN_HALVES {
        // The high halves are 0, and add nothing.
        return SplitSum::of(halves(a), halves(b), m as u32).congruent_word(m as u32) % m;
    }
    let (mut sum, mut carries) = (0u128, 0);
    for (&x, &y) in a.iter().zip(b) {
        let (next, carry) = sum.overflowing_add(u128::from(x) * u128::from(y));
        (sum, carries) = (next, carries + u64::from(carry));
    }
    if sum >> 64 == 0 && carries == 0 {
        return sum as u64 % m;
    }
    // Modulo m this is 2^64, and each carry is its square.
    let radix = m.wrapping_neg();
    let carried = if carries == 0 { 0 } else { mul_mod(mul_mod(carries, radix, m), radix, m) };
    add_mod((sum % u128::from(m)) as u64, carried, m)
}

/// The low words and the high words of products, added up apart so that neither sum overflows.
struct SplitSum {
    low: u64,
    high: u64,
}

impl SplitSum {
    /// Of values below `bound`.
    #[inline(always)]
    fn of(a: &[u32], b: &[u32], bound: u32) -> Self {
        let n = a.len().min(b.len());
        let (a_rows, a_rest) = a[..n].split_at(n - n % LANES);
        let (b_rows, b_rest) = b[..n].split_at(n - n % LANES);
        let mut sum = Self { low: 0, high: 0 };
        if n >= LANES {
            let batch = products_per_sum(bound) * LANES;
            run_fastest(DotProduct { a: a_rows, b: b_rows, batch, sum: &mut sum });
        }
        for (&x, &y) in a_rest.iter().zip(b_rest) {
            let product = u64::from(x) * u64::from(y);
            sum.low += u64::from(product as u32);
            sum.high += product >> 32;
        }
        sum
    }

    #[inline(always)]
    fn congruent_word(self, m: u32) -> u64 {
        let high = (self.high + (self.low >> 32)) % u64::from(m);
        (high << 32) + u64::from(self.low as u32)
    }
}

struct DotProduct<'a> {
    a: &'a [u32],
    b: &'a [u32],
    batch: usize,
    sum: &'a mut SplitSum,
}

impl Kernel for DotProduct<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        // Zipping chunks would divide, which takes as long as a short product.
        let mut start = 0;
        while start < self.a.len() {
            let end = self.a.len().min(start + self.batch);
            let (a, b) = (&self.a[start..end], &self.b[start..end]);
            let mut sums = L::no_sums();
            for (x, y) in a.chunks_exact(LANES).zip(b.chunks_exact(LANES)) {
                sums = L::add_product(sums, L::load(x), L::load(y));
            }
            self.sum.low += total_of_lanes(L::low_words(sums));
            self.sum.high += total_of_lanes(L::high_words(sums));
            start = end;
        }
    }
}

#[inline(always)]
fn total_of_lanes(lanes: impl Lanes) -> u64 {
    let mut words = [0; LANES];
    lanes.store(&mut words);
    words.iter().map(|&word| u64::from(word)).sum()
}

fn stored_residues(values: &[DynModInt]) -> &[u64] {
    // SAFETY: `DynModInt` is a transparent wrapper of `u64`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

fn halves(words: &[u64]) -> &[u32] {
    // SAFETY: a `u64` is two `u32`s, and is aligned at least as they are.
    unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), 2 * words.len()) }
}
