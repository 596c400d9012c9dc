//! The subset convolution of Björklund, Husfeldt, Kaski and Koivisto, one bit at a time.
//!
//! The plain form keeps a whole polynomial for every set. Recursing on the top bit keeps only a few of
//! their terms alive, and leaves products of short polynomials, which go eight to a row of lanes.
//!
//! Needs: `bitwise`, `lanes`, `modint`, `stored_words`.

use super::bitwise::{subset_mobius, subset_zeta};
use super::lanes::{products_per_sum, run_fastest, Kernel, Lanes, LANES};
use super::modint::ModInt;
use super::stored_words::stored_forms;
use std::array::from_fn;

/// The lowest bits of an index choose a lane. The values below are in blocks of eight indices: each
/// block has its polynomials term by term, and a term has a value for each lane.
const LANE_BITS: usize = LANES.trailing_zeros() as usize;

type Term<const M: u32> = [ModInt<M>; LANES];

/// The two have one length, a power of two.
pub(super) fn subsets_by_halves<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    if a.len() < LANES {
        let padded =
            |f: &[ModInt<M>]| -> Term<M> { from_fn(|i| f.get(i).copied().unwrap_or_default()) };
        return subsets_by_halves(&padded(a), &padded(b))[..a.len()].to_vec();
    }
    marked_product(a, b, LANES, LANES)
}

/// The subset convolution of polynomials, whose blocks have `given` values. The result's blocks have
/// `wanted` values, and start from the factors' top degree, which counts the bits summed over.
fn marked_product<const M: u32>(
    a: &[ModInt<M>],
    b: &[ModInt<M>],
    given: usize,
    wanted: usize,
) -> Vec<ModInt<M>> {
    if a.len() == given {
        return block_product(a, b, wanted);
    }
    let half = a.len() / 2;
    let without = marked_product(&a[..half], &b[..half], given, wanted + LANES);
    let either = marked_product(&summed(a, given), &summed(b, given), given + LANES, wanted);
    let mut product = Vec::with_capacity(2 * either.len());
    without.chunks(wanted + LANES).for_each(|block| product.extend_from_slice(&block[..wanted]));
    // The pairs that have the top bit are all but those without, and are one degree higher.
    for (all, without) in either.chunks(wanted).zip(without.chunks(wanted + LANES)) {
        product.extend(all.iter().zip(&without[LANES..]).map(|(x, y)| x - y));
    }
    product
}

/// The first half of the blocks, plus y times the second.
fn summed<const M: u32>(blocks: &[ModInt<M>], given: usize) -> Vec<ModInt<M>> {
    let (without, with) = blocks.split_at(blocks.len() / 2);
    let mut sums = Vec::with_capacity(without.len() / given * (given + LANES));
    for (without, with) in without.chunks(given).zip(with.chunks(given)) {
        sums.extend_from_slice(&without[..LANES]);
        sums.extend(without[LANES..].iter().zip(with).map(|(x, y)| x + y));
        sums.extend_from_slice(&with[given - LANES..]);
    }
    sums
}

/// As `marked_product` for one block, where the lanes' bits are all marked and summed at once.
fn block_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>], wanted: usize) -> Vec<ModInt<M>> {
    let mut terms = vec![Term::default(); wanted / LANES + LANE_BITS];
    run_fastest(TermProducts { a: &marked(a), b: &marked(b), product: &mut terms });
    terms.iter_mut().for_each(|term| subset_mobius(term));
    let mut product = Vec::with_capacity(wanted);
    for near in terms.windows(LANE_BITS + 1) {
        product.extend((0..LANES).map(|lane| near[lane.count_ones() as usize][lane]));
    }
    product
}

fn marked<const M: u32>(block: &[ModInt<M>]) -> Vec<Term<M>> {
    let mut terms = vec![Term::default(); block.len() / LANES + LANE_BITS];
    for (degree, values) in block.chunks_exact(LANES).enumerate() {
        (0..LANES).for_each(|lane| terms[degree + lane.count_ones() as usize][lane] = values[lane]);
    }
    terms.iter_mut().for_each(|term| subset_zeta(term));
    terms
}

/// The product of two polynomials in each lane, from the top degree that they had before `marked`.
struct TermProducts<'a, const M: u32> {
    a: &'a [Term<M>],
    b: &'a [Term<M>],
    product: &'a mut [Term<M>],
}

impl<const M: u32> Kernel for TermProducts<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let (count, batch) = (self.a.len(), products_per_sum(M));
        for (term, degree) in self.product.iter_mut().zip(count - 1 - LANE_BITS..) {
            let end = count.min(degree + 1);
            let mut start = degree + 1 - end;
            while start < end {
                let mut sums = L::no_sums();
                for i in start..end.min(start + batch) {
                    let x = L::load(stored_forms(&self.a[i]));
                    let y = L::load(stored_forms(&self.b[degree - i]));
                    sums = L::add_product(sums, x, y);
                }
                add_reduced::<L, M>(term, sums);
                start += batch;
            }
        }
    }
}

#[inline(always)]
fn add_reduced<L: Lanes, const M: u32>(term: &mut Term<M>, sums: L::Sums) {
    let (mut low, mut high) = ([0; LANES], [0; LANES]);
    L::low_words(sums).store(&mut low);
    L::high_words(sums).store(&mut high);
    for i in 0..LANES {
        term[i] += ModInt(ModInt::<M>::unscaled(u64::from(high[i]) << 32 | u64::from(low[i])));
    }
}
