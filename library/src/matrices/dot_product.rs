//! The sum of products of residues, with one reduction in all.
//!
//! Needs: `lanes`, `modint`, `modular`.

use super::lanes::{products_per_sum, run_fastest, Kernel, Lanes, LANES};
use super::modint::{DynModInt, ModInt};
use super::modular::{add_mod, mul_mod};

/// So few products are reduced one by one sooner than the processor divides.
const LONGEST_WITHOUT_DIVISION: usize = 3;
/// Below these lengths, single products are as quick as the kernel.
const SHORTEST_IN_LANES: usize = 16;
const SHORTEST_IN_HALVES: usize = 32;

/// From word 8 − k on, a row whose first k words are all ones.
const FIRST_LANES: [u32; 2 * LANES] = [!0, !0, !0, !0, !0, !0, !0, !0, 0, 0, 0, 0, 0, 0, 0, 0];

/// Each of these goes over the shorter slice, which has fewer than 2^31 values.
#[inline]
pub(super) fn dot_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    let sum = congruent_sum(ModInt::stored_forms(a), ModInt::stored_forms(b), M);
    ModInt(ModInt::<M>::unscaled(sum))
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
    if m <= 1 << 31 && a.len() >= SHORTEST_IN_HALVES {
        // The high halves are 0, and add nothing.
        return congruent_sum(halves(a), halves(b), m as u32) % m;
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

/// A word that is congruent to the sum of products of values below m.
#[inline(always)]
fn congruent_sum(a: &[u32], b: &[u32], m: u32) -> u64 {
    let n = a.len().min(b.len());
    let (a, b, mut sum) = (&a[..n], &b[..n], (0, 0));
    let products = a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y));
    if n < SHORTEST_IN_LANES && n <= products_per_sum(m) {
        return products.sum();
    }
    if n < SHORTEST_IN_LANES || m > 1 << 31 {
        sum = split_sum(products.map(u128::from).sum());
    } else if m > 1 << 30 {
        run_fastest(DotProduct::<2> { a, b, bound: m, sum: &mut sum });
    } else {
        run_fastest(DotProduct::<8> { a, b, bound: 2 * m, sum: &mut sum });
    }
    (sum.0 % u64::from(m)) << 32 | u64::from(sum.1)
}

/// The low 32 bits come second. A kernel stores them apart, as a load across two stores would stall.
#[inline(always)]
fn split_sum(sum: u128) -> (u64, u32) {
    ((sum >> 32) as u64, sum as u32)
}

/// For a row or more. The products of `ROWS` rows add up to at most `bound`·2^32.
struct DotProduct<'a, const ROWS: usize> {
    a: &'a [u32],
    b: &'a [u32],
    /// A multiple of the modulus, up to 2^31.
    bound: u32,
    sum: &'a mut (u64, u32),
}

impl<const ROWS: usize> Kernel for DotProduct<'_, ROWS> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        // The odd values go first, with the rest of their row cleared.
        let odd = self.a.len() % LANES;
        let kept = L::load(&FIRST_LANES[LANES - odd..]);
        let mut sums = L::add_product(L::no_sums(), L::load(self.a).lesser(kept), L::load(self.b));
        let mut a = self.a[odd..].chunks_exact(ROWS * LANES);
        let mut b = self.b[odd..].chunks_exact(ROWS * LANES);
        while let (Some(a), Some(b)) = (a.next(), b.next()) {
            sums = L::reduce_sums(with_products::<L>(sums, a, b), self.bound);
        }
        sums = with_products::<L>(sums, a.remainder(), b.remainder());
        *self.sum = split_sum(L::total(L::reduce_sums(sums, self.bound)));
    }
}

#[inline(always)]
fn with_products<L: Lanes>(mut sums: L::Sums, a: &[u32], b: &[u32]) -> L::Sums {
    for (x, y) in a.chunks_exact(LANES).zip(b.chunks_exact(LANES)) {
        sums = L::add_product(sums, L::load(x), L::load(y));
    }
    sums
}

fn stored_residues(values: &[DynModInt]) -> &[u64] {
    // SAFETY: `DynModInt` is a transparent wrapper of `u64`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

fn halves(words: &[u64]) -> &[u32] {
    // SAFETY: a `u64` is two `u32`s, and is aligned at least as they are.
    unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), 2 * words.len()) }
}
