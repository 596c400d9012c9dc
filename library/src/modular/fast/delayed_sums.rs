//! Dot products of residues with one reduction in all (delayed reduction, as in FFLAS by Dumas,
//! Giorgi and Pernet).
//!
//! The products are added up as plain integers. Long vectors of small residues take eight lanes of
//! 64 bits, and before a lane can overflow, a multiple of the modulus is taken from its high half.
//! Each function goes over the shorter slice, which has fewer than 2^31 values.
//!
//! Needs: `lanes`, `modint`, `modular`, `stored_words`.

use super::lanes::{products_per_sum, run_fastest, Kernel, Lanes, LANES};
use super::modint::{DynModInt, ModInt};
use super::modular::{add_mod, mul_mod};
use super::stored_words::{halves, stored_forms, stored_residues};

/// So few products are reduced one by one sooner than the processor divides.
const LONGEST_WITHOUT_DIVISION: usize = 3;
/// Below these lengths, single products are as quick as the kernel.
const SHORTEST_IN_LANES: usize = 16;
const SHORTEST_IN_HALVES: usize = 32;

/// The eight words from place 8 − k on are a mask that keeps the first k lanes.
const FIRST_LANES: [u32; 2 * LANES] = [!0, !0, !0, !0, !0, !0, !0, !0, 0, 0, 0, 0, 0, 0, 0, 0];

#[inline]
pub(super) fn delayed_sum<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> ModInt<M> {
    let sum = congruent_sum(stored_forms(a), stored_forms(b), M);
    ModInt(ModInt::<M>::unscaled(sum))
}

#[inline]
pub(super) fn delayed_dynamic_sum(a: &[DynModInt], b: &[DynModInt]) -> DynModInt {
    if a.len() <= LONGEST_WITHOUT_DIVISION {
        return a.iter().zip(b).map(|(x, y)| x * y).sum();
    }
    DynModInt(delayed_sum_mod(stored_residues(a), stored_residues(b), DynModInt::modulus()))
}

/// The values must be reduced.
#[inline]
pub(super) fn delayed_sum_mod(a: &[u64], b: &[u64], m: u64) -> u64 {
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

/// A word that is congruent modulo m to the sum of the products. The values are below m.
#[inline(always)]
fn congruent_sum(a: &[u32], b: &[u32], m: u32) -> u64 {
    let n = a.len().min(b.len());
    let (a, b) = (&a[..n], &b[..n]);
    let products = a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y));
    let is_short = n < SHORTEST_IN_LANES;
    if is_short && n <= products_per_sum(m) {
        return products.sum();
    }
    let mut sum = SplitSum::default();
    if is_short || m > 1 << 31 {
        sum = SplitSum::of(products.map(u128::from).sum());
    } else if m > 1 << 30 {
        run_fastest(DotProduct::<2> { a, b, bound: m, sum: &mut sum });
    } else {
        run_fastest(DotProduct::<8> { a, b, bound: 2 * m, sum: &mut sum });
    }
    (sum.high % u64::from(m)) << 32 | u64::from(sum.low)
}

/// A sum of up to 96 bits. The kernel stores the parts as they are later loaded, because a load that
/// spans two stores would stall.
#[derive(Default)]
struct SplitSum {
    high: u64,
    low: u32,
}

impl SplitSum {
    #[inline(always)]
    fn of(sum: u128) -> Self {
        Self { high: (sum >> 32) as u64, low: sum as u32 }
    }
}

/// The kernel, for slices of at least one row of eight words. It reduces after every `ROWS` rows,
/// whose products add up to at most `bound`·2^32 in each lane.
struct DotProduct<'a, const ROWS: usize> {
    a: &'a [u32],
    b: &'a [u32],
    /// A multiple of the modulus, up to 2^31.
    bound: u32,
    sum: &'a mut SplitSum,
}

impl<const ROWS: usize> Kernel for DotProduct<'_, ROWS> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        // The values that do not fill a row go first, with the other lanes masked out.
        let odd = self.a.len() % LANES;
        let kept = L::load(&FIRST_LANES[LANES - odd..]);
        let mut sums = L::add_product(L::no_sums(), L::load(self.a).lesser(kept), L::load(self.b));
        let mut a = self.a[odd..].chunks_exact(ROWS * LANES);
        let mut b = self.b[odd..].chunks_exact(ROWS * LANES);
        while let (Some(a), Some(b)) = (a.next(), b.next()) {
            sums = L::reduce_sums(with_products::<L>(sums, a, b), self.bound);
        }
        sums = with_products::<L>(sums, a.remainder(), b.remainder());
        *self.sum = SplitSum::of(L::total(L::reduce_sums(sums, self.bound)));
    }
}

#[inline(always)]
fn with_products<L: Lanes>(mut sums: L::Sums, a: &[u32], b: &[u32]) -> L::Sums {
    for (x, y) in a.chunks_exact(LANES).zip(b.chunks_exact(LANES)) {
        sums = L::add_product(sums, L::load(x), L::load(y));
    }
    sums
}
