//! The convolution over disjoint subsets.
//!
//! Each value is marked with y^(the size of its set). An or-convolution of those polynomials then
//! has the disjoint pairs in the term whose degree is the size of the union (Björklund, Husfeldt,
//! Kaski and Koivisto). Taking one bit at a time keeps only a few of the polynomials' terms alive.
//!
//! Needs: `binary_power`, `bitwise`, `decimal`, `dynamic_modulus`, `inverse`, `lanes`, `modint`,
//! `modular`, `printer`, `redc`, `scanner`.

use super::bitwise::{check_cubes, subset_mobius, subset_zeta};
use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::modint::ModInt;
use std::array::from_fn;

/// The lowest bits of an index choose a lane, and give a polynomial this many terms to start with.
const LANE_TERMS: usize = LANES.trailing_zeros() as usize + 1;

/// One term of the polynomials of eight neighbouring indices.
type Term<const M: u32> = [ModInt<M>; LANES];

/// Entry k is the sum of `a[i] * b[k - i]` over the subsets i of k, for any modulus.
/// Time: O(n log² n), in 100 bytes an entry.
///
/// # Panics
/// If the lengths differ, or are not a power of two.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [a, b] = [[1, 2], [3, 4]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(subset_convolution(&a, &b), [3, 10].map(ModInt::new));
/// ```
#[doc(alias("set_power_series", "ranked_zeta", "bubun_shuugou_tatamikomi", "ziji_juanji"))]
#[track_caller]
pub fn subset_convolution<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_cubes(a, b);
    let mut product = marked_product(&marked(a), &marked(b), LANE_TERMS, LANE_TERMS);
    product.iter_mut().for_each(|term| subset_mobius(term));
    let unmarked = |k: usize| {
        let lane = k % LANES;
        product[k / LANES * LANE_TERMS + lane.count_ones() as usize][lane]
    };
    (0..a.len()).map(unmarked).collect()
}

/// The polynomials, with the lanes' bits already summed over their subsets.
fn marked<const M: u32>(values: &[ModInt<M>]) -> Vec<Term<M>> {
    let mut terms = Vec::with_capacity((values.len() / LANES + 1) * LANE_TERMS);
    for neighbours in values.chunks(LANES) {
        let mut polynomial = [Term::default(); LANE_TERMS];
        for (lane, &value) in neighbours.iter().enumerate() {
            polynomial[lane.count_ones() as usize][lane] = value;
        }
        polynomial.iter_mut().for_each(|term| subset_zeta(term));
        terms.extend(polynomial);
    }
    terms
}

/// The subset convolution of polynomials that have `given` terms each. Of each result it gives
/// `wanted` terms, from the degree `given − LANE_TERMS`, which counts the bits that are summed over.
fn marked_product<const M: u32>(
    a: &[Term<M>],
    b: &[Term<M>],
    given: usize,
    wanted: usize,
) -> Vec<Term<M>> {
    let mut product = Vec::with_capacity(a.len() / given * wanted);
    if a.len() == given {
        run_fastest(TermProducts { a, b, wanted, product: &mut product });
        return product;
    }
    let half = a.len() / 2;
    let without = marked_product(&a[..half], &b[..half], given, wanted + 1);
    let either = marked_product(&summed(a, given), &summed(b, given), given + 1, wanted);
    without.chunks(wanted + 1).for_each(|terms| product.extend_from_slice(&terms[..wanted]));
    // The pairs that have the top bit are all but those without, and are one degree higher.
    for (all, without) in either.chunks(wanted).zip(without.chunks(wanted + 1)) {
        let differences = all.iter().zip(&without[1..]);
        product.extend(differences.map(|(x, y)| -> Term<M> { from_fn(|i| x[i] - y[i]) }));
    }
    product
}

/// The first half, plus y times the second.
fn summed<const M: u32>(polynomials: &[Term<M>], given: usize) -> Vec<Term<M>> {
    let (without, with) = polynomials.split_at(polynomials.len() / 2);
    let mut sums = Vec::with_capacity(without.len() / given * (given + 1));
    for (without, with) in without.chunks(given).zip(with.chunks(given)) {
        let pairs = without[1..].iter().zip(with);
        sums.push(without[0]);
        sums.extend(pairs.map(|(x, y)| -> Term<M> { from_fn(|i| x[i] + y[i]) }));
        sums.push(with[given - 1]);
    }
    sums
}

/// The wanted terms of the product of two polynomials, in each lane.
struct TermProducts<'a, const M: u32> {
    a: &'a [Term<M>],
    b: &'a [Term<M>],
    wanted: usize,
    product: &'a mut Vec<Term<M>>,
}

impl<const M: u32> Kernel for TermProducts<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        // So many products fit one lane's sum.
        let batch = (u64::MAX / u64::from(M) / u64::from(M)).min(64) as usize;
        let given = self.a.len();
        for degree in given - LANE_TERMS..given - LANE_TERMS + self.wanted {
            let (mut start, end) = (degree + 1 - given.min(degree + 1), given.min(degree + 1));
            let mut term = Term::default();
            while start < end {
                let mut sums = L::no_sums();
                for i in start..end.min(start + batch) {
                    sums =
                        L::add_product(sums, lanes_of(&self.a[i]), lanes_of(&self.b[degree - i]));
                }
                add_reduced::<L, M>(&mut term, sums);
                start += batch;
            }
            self.product.push(term);
        }
    }
}

#[inline(always)]
fn lanes_of<L: Lanes, const M: u32>(term: &Term<M>) -> L {
    L::load(ModInt::stored_forms(term))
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
