//! The number-theoretic transform, for an odd modulus p below 2^30.
//!
//! It splits x^n − 1 into factors x^8 − w and no further, and multiplies modulo those by hand. So
//! no step mixes the lanes of a row, and n may be 8 times the order of the root of unity.
//!
//! Needs: `lanes`, `redc`.

use super::lanes::{run_fastest, Kernel, Lanes};
use super::redc::word_inverse;
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

/// A residue w with ⌊2^32·w / p⌋, which makes a product with it cheap (Shoup).
type Factor = [u32; 2];

/// Block i of any level is a remainder modulo x^2k − w², where w is root i. Its halves become
/// blocks 2i and 2i + 1 of the next level, modulo x^k − w and x^k + w.
pub(super) struct Ntt {
    pub p: u32,
    pub size: usize,
    /// Forward and inverse.
    roots: [Vec<Factor>; 2],
}

pub(super) enum Step<'a> {
    /// Takes and gives words below 4p.
    Forward,
    /// Multiplies by another transform, and goes back. It gives words below 2p, which are the
    /// coefficients times size / 2^35.
    Finish(&'a [u32]),
    /// Subtracts the words, if there are any, and multiplies. It gives words below p.
    Scale(&'a [u32], u64),
}

impl Ntt {
    /// `None` if p has no transform of this size, which is a power of two from 32 up.
    pub fn new(p: u32, size: usize) -> Option<Rc<Self>> {
        type Known = BTreeMap<(u32, usize), Option<Rc<Ntt>>>;
        thread_local!(static KNOWN: RefCell<Known> = RefCell::default());
        let build = || Self::build(p, size).map(Rc::new);
        KNOWN.with(|known| known.borrow_mut().entry((p, size)).or_insert_with(build).clone())
    }

    fn build(p: u32, size: usize) -> Option<Self> {
        let (m, order) = (u64::from(p), size as u64 / 8);
        let power =
            |g, e: u64| (0..30).rfold(1, |x, i| x * x % m * [1, g][(e >> i) as usize % 2] % m);
        let mut bases = (2..99).filter(|_| m >> 30 == 0 && m % order == 1);
        let root = power(bases.find(|&g| power(g, m / 2) == m - 1)?, m / order);
        let roots = [root, power(root, order - 1)].map(|root| {
            let mut table = vec![shoup(1, p)];
            for level in 2..=order.trailing_zeros() {
                let step = power(root, order >> level);
                (0..table.len()).for_each(|i| table.push(shoup(table[i][0] as u64 * step % m, p)));
            }
            table
        });
        Some(Self { p, size, roots })
    }

    pub fn apply(&self, step: Step, words: &mut [u32]) {
        run_fastest((self, step, words));
    }
}

fn shoup(w: u64, p: u32) -> Factor {
    [w as u32, ((w << 32) / u64::from(p)) as u32]
}

impl Kernel for (&Ntt, Step<'_>, &mut [u32]) {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let (ntt, step, words) = self;
        let p = L::all(ntt.p);
        match step {
            Step::Forward => all_levels(false, words, &ntt.roots[0], p),
            Step::Finish(other) => {
                multiply_rows::<L>(words, other, ntt);
                all_levels(true, words, &ntt.roots[1], p);
            }
            Step::Scale(other, w) => {
                let w = shoup(w, ntt.p);
                for (i, row) in words.chunks_exact_mut(8).enumerate() {
                    let y = if other.is_empty() { p } else { L::load(&other[8 * i..]) };
                    scale(L::load(row).plus(p).plus(p).minus(y), &w, p).below(p).store(row);
                }
            }
        }
    }
}

/// Takes any words, and gives them below 2p.
#[inline(always)]
fn scale<L: Lanes>(x: L, w: &Factor, p: L) -> L {
    x.times(L::all(w[0])).minus(L::wide_sum(1, |_| (x, L::all(w[1])))[1].times(p))
}

#[inline(always)]
fn butterfly<L: Lanes>(back: bool, x: L, y: L, w: &Factor, p: L) -> (L, L) {
    let twice = p.plus(p);
    if back {
        return (x.plus(y).below(twice), scale(x.plus(twice).minus(y), w, p));
    }
    let (x, y) = (x.below(twice), scale(y, w, p));
    (x.plus(y), x.plus(twice).minus(y))
}

/// Each chunk goes through all its levels while it is in the cache.
#[inline(always)]
fn all_levels<L: Lanes>(back: bool, words: &mut [u32], roots: &[Factor], p: L) {
    let (n, chunk) = (words.len(), words.len().min(2048));
    let passes = n.trailing_zeros() / 2 - 1;
    for start in (0..n).step_by(chunk) {
        for pass in 0..passes {
            let size = 32 << (2 * if back { pass } else { passes - 1 - pass });
            let last = size.clamp(chunk, n) - 1;
            if (start + usize::from(back) * chunk) & last == 0 {
                let blocks = words[start & !last..=start | last].chunks_exact_mut(size.min(n));
                for (block, i) in blocks.zip(start / size..) {
                    let w = [&roots[i], &roots[2 * i], &roots[2 * i + 1]];
                    two_levels(back, size <= n, block, w, p);
                }
            }
        }
    }
}

/// Or, without `both`, only the upper one.
#[inline(always)]
fn two_levels<L: Lanes>(back: bool, both: bool, block: &mut [u32], w: [&Factor; 3], p: L) {
    let (left, right) = block.split_at_mut(block.len() / 2);
    for ((q, r), (s, t)) in row_pairs(left).zip(row_pairs(right)) {
        let (mut a, mut b, mut c, mut d) = (L::load(q), L::load(r), L::load(s), L::load(t));
        if back && both {
            (a, b) = butterfly(back, a, b, w[1], p);
            (c, d) = butterfly(back, c, d, w[2], p);
        }
        (a, c) = butterfly(back, a, c, w[0], p);
        (b, d) = butterfly(back, b, d, w[0], p);
        if !back && both {
            (a, b) = butterfly(back, a, b, w[1], p);
            (c, d) = butterfly(back, c, d, w[2], p);
        }
        a.store(q);
        b.store(r);
        c.store(s);
        d.store(t);
    }
}

fn row_pairs(words: &mut [u32]) -> impl Iterator<Item = (&mut [u32], &mut [u32])> {
    let (left, right) = words.split_at_mut(words.len() / 2);
    left.chunks_exact_mut(8).zip(right.chunks_exact_mut(8))
}

/// Modulo x^8 − w, the product of a and x^k is a window into w·a followed by a. A batch is written
/// before it is read, as a load that spans two fresh stores would stall.
#[inline(always)]
fn multiply_rows<L: Lanes>(words: &mut [u32], other: &[u32], ntt: &Ntt) {
    let (p, twice, mut batch) = (L::all(ntt.p), L::all(2 * ntt.p), [[0; 24]; 16]);
    let inverse = L::all(word_inverse(ntt.p.into()) as u32);
    for (words, first) in words.chunks_mut(128).zip((0..).step_by(16)) {
        for (i, row) in (first..).zip(&mut batch[..words.len() / 8]) {
            let a = L::load(&words[i % 16 * 8..]).below(twice).below(p);
            let twisted = scale(a, &ntt.roots[0][i / 2], p).below(p);
            if i % 2 == 0 { twisted } else { p.minus(twisted) }.store(row);
            a.store(&mut row[8..]);
            L::load(&other[8 * i..]).below(twice).below(p).store(&mut row[16..]);
        }
        for (product, row) in words.chunks_exact_mut(8).zip(&batch) {
            let [low, high] = L::wide_sum(8, |k| (L::load(&row[8 - k..]), L::all(row[16 + k])));
            let excess = L::wide_sum(1, |_| (low.times(inverse), p))[1];
            high.plus(p).minus(excess).below(twice).store(product);
        }
    }
}
