//! Products modulo x^n − 1 and an odd p below 2^30, by the number-theoretic transform.
//!
//! A transform is a polynomial's remainders modulo n / 8 factors x^8 − w of x^n − 1; `butterflies`
//! explains the levels that lead there. Those remainders are multiplied by hand, so n may be 8 times
//! the order of the root of unity. `ntt_product.rs` is the plain form to read first.
//!
//! Needs: `binary_power`, `butterflies`, `lanes`, `redc`.

use super::binary_power::binary_power;
use super::butterflies::{has_lone_level, join_all_levels, split_all_levels, Multiplier};
use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::redc::word_inverse;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(super) const SHORTEST_NTT: usize = 32;
/// Every prime below 2^30 has a non-square below this.
const NON_SQUARE_LIMIT: u64 = 99;
/// How many rows of eight words are prepared before they are multiplied.
const BATCH_ROWS: usize = 16;

pub(super) struct Ntt {
    pub p: u32,
    pub size: usize,
    /// By the index of the block that each splits, on any level.
    roots: Vec<Multiplier>,
}

impl Ntt {
    /// `None` if p has no transform of this size, which is a power of two from `SHORTEST_NTT` up.
    pub fn new(p: u32, size: usize) -> Option<Rc<Self>> {
        type Known = BTreeMap<(u32, usize), Option<Rc<Ntt>>>;
        thread_local!(static KNOWN: RefCell<Known> = RefCell::default());
        let build = || Self::build(p, size).map(Rc::new);
        KNOWN.with(|known| known.borrow_mut().entry((p, size)).or_insert_with(build).clone())
    }

    fn build(p: u32, size: usize) -> Option<Self> {
        let (m, order) = (u64::from(p), (size / LANES) as u64);
        if m >> 30 != 0 || m % order != 1 {
            return None;
        }
        let non_square = (2..NON_SQUARE_LIMIT).find(|&g| small_power(g, m / 2, m) == m - 1)?;
        let root = small_power(non_square, m / order, m);
        Some(Self { p, size, roots: roots_by_block(root, order, p) })
    }

    /// Makes `words` the transform of at most `size` coefficients, each below 8p.
    pub fn transform(&self, words: &mut Vec<u32>, coefficients: impl Iterator<Item = u32>) {
        let bound = 4 * self.p;
        words.clear();
        words.reserve(self.size);
        words.extend(coefficients.map(|x| x.min(x.wrapping_sub(bound))));
        // With only zeros in the upper half, both remainders of the top level are the lower half.
        let is_lone_level_done = has_lone_level(self.size) && words.len() <= self.size / 2;
        if is_lone_level_done {
            words.resize(self.size / 2, 0);
            words.extend_from_within(..);
        }
        words.resize(self.size, 0);
        run_fastest(Forward { ntt: self, words, is_lone_level_done });
    }

    /// Takes two transforms. It makes `words` the coefficients of `factor` times their product
    /// modulo x^size − 1, each below p.
    pub fn multiply(&self, words: &mut [u32], other: &[u32], factor: u32) {
        let p = u64::from(self.p);
        // Multiplying the rows divides by 2^32, and joining the levels multiplies by size / 8.
        let undo_levels = p - p / (self.size / LANES) as u64;
        let scale = (undo_levels << 32) % p * u64::from(factor) % p;
        let scale = Multiplier::new(scale as u32, self.p);
        run_fastest(ProductAndBack { ntt: self, words, other, scale });
    }
}

/// For a modulus below 2^32.
fn small_power(base: u64, e: u64, m: u64) -> u64 {
    binary_power(base, e, 1, |x, y| x * y % m)
}

/// The powers of a root of unity in bit-reversed order, so that roots 2i and 2i + 1 square to plus
/// and minus root i.
fn roots_by_block(root: u64, order: u64, p: u32) -> Vec<Multiplier> {
    let m = u64::from(p);
    let mut roots = vec![Multiplier::new(1, p)];
    for level in 2..=order.trailing_zeros() {
        let step = small_power(root, order >> level, m);
        for i in 0..roots.len() {
            let next = u64::from(roots[i].residue) * step % m;
            roots.push(Multiplier::new(next as u32, p));
        }
    }
    roots
}

struct Forward<'a> {
    ntt: &'a Ntt,
    words: &'a mut [u32],
    is_lone_level_done: bool,
}

impl Kernel for Forward<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        split_all_levels(self.words, &self.ntt.roots, L::all(self.ntt.p), self.is_lone_level_done);
    }
}

struct ProductAndBack<'a> {
    ntt: &'a Ntt,
    words: &'a mut [u32],
    other: &'a [u32],
    scale: Multiplier,
}

impl Kernel for ProductAndBack<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let p = L::all(self.ntt.p);
        multiply_rows::<L>(self.words, self.other, self.ntt);
        join_all_levels(self.words, &self.ntt.roots, p, self.scale);
    }
}

/// Two remainders a and b modulo x^8 − w, fully reduced and ready to be multiplied.
#[derive(Clone, Copy, Default)]
struct RowFactors {
    /// w·a and then a, so that the eight words from 8 − k on are a·x^k.
    shifts_of_a: [u32; 2 * LANES],
    b: [u32; LANES],
}

/// Multiplies each row by its like in `other`, and by 2^−32. It gives words below 2p.
///
/// A batch is written before it is read, as a load that spans two fresh stores would stall.
#[inline(always)]
fn multiply_rows<L: Lanes>(words: &mut [u32], other: &[u32], ntt: &Ntt) {
    let (p, twice_p) = (L::all(ntt.p), L::all(2 * ntt.p));
    let p_inverse = L::all(word_inverse(ntt.p.into()) as u32);
    let mut batch = [RowFactors::default(); BATCH_ROWS];
    let batches = words.chunks_mut(BATCH_ROWS * LANES).zip(other.chunks(BATCH_ROWS * LANES));
    for ((words, other), first_index) in batches.zip((0..).step_by(BATCH_ROWS)) {
        let rows = words.chunks_exact(LANES).zip(other.chunks_exact(LANES));
        for (((a, b), factors), index) in rows.zip(&mut batch).zip(first_index..) {
            let a = L::load(a).reduce_once(twice_p).reduce_once(p);
            // Rows 2i and 2i + 1 have plus and minus root i as their w.
            let times_root = ntt.roots[index / 2].scale(a, p).reduce_once(p);
            let times_w = if index % 2 == 0 { times_root } else { p.minus(times_root) };
            times_w.store(&mut factors.shifts_of_a);
            a.store(&mut factors.shifts_of_a[LANES..]);
            L::load(b).reduce_once(twice_p).reduce_once(p).store(&mut factors.b);
        }
        for (row, factors) in words.chunks_exact_mut(LANES).zip(&batch) {
            let mut sums = L::no_sums();
            for k in 0..LANES {
                let shifted = L::load(&factors.shifts_of_a[LANES - k..]);
                sums = L::add_product(sums, shifted, L::all(factors.b[k]));
            }
            L::over_radix(sums, p, p_inverse).reduce_once(twice_p).store(row);
        }
    }
}
