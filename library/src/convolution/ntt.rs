//! The number-theoretic transform, for an odd modulus p below 2^30.
//!
//! It splits x^n − 1 into factors x^8 − w and no further, and multiplies modulo those by hand. So
//! no step mixes the lanes of a row, and n may be 8 times the order of the root of unity.
//!
//! Needs: `lanes`, `modular`, `power`, `redc`.

use super::lanes::{run_fastest, Kernel, Lanes, Row};
use super::power::binary_power;
use super::redc::word_inverse;
use std::cell::RefCell;
use std::convert::TryInto;
use std::rc::Rc;

/// A residue w with ⌊2^32·w / p⌋, which makes a product with it cheap (Shoup).
type Factor = [u32; 2];

/// Block i of any level is a remainder modulo x^2k − w², where w is root i. Its halves become
/// blocks 2i and 2i + 1 of the next level, modulo x^k − w and x^k + w.
pub(super) struct Ntt {
    pub p: u32,
    /// Forward and inverse.
    roots: [Vec<Factor>; 2],
}

pub(super) enum Step<'a> {
    /// Takes and gives words below 4p.
    Forward,
    /// Multiplies two transforms, and divides by 2^32. It gives words below 2p.
    Multiply(&'a [Row]),
    /// Takes and gives words below 2p, and multiplies by the number of rows.
    Inverse,
    /// Subtracts the rows, if there are any, and multiplies. It gives words below p.
    Scale(&'a [Row], u32),
}

impl Ntt {
    /// `None` if p has no transform of this size, which is a power of two from 32 up.
    pub fn new(p: u32, size: usize) -> Option<Rc<Self>> {
        thread_local!(static KNOWN: RefCell<Vec<Rc<Ntt>>> = RefCell::default());
        let fits = |ntt: &&Rc<Self>| ntt.p == p && ntt.roots[0].len() * 16 >= size;
        KNOWN.with(|known| {
            let known = &mut *known.borrow_mut();
            known.iter().rfind(fits).cloned().or_else(|| {
                known.push(Rc::new(Self::with_order(p, size as u64 / 8)?));
                known.last().cloned()
            })
        })
    }

    fn with_order(p: u32, order: u64) -> Option<Self> {
        let m = Some(u64::from(p)).filter(|m| m >> 30 == 0 && m % order == 1)?;
        let power = |base, e| binary_power(base, e, 1, |a, b| a * b % m);
        let root = (2..99).map(|g| power(g, m / order)).find(|&w| power(w, order / 2) == m - 1)?;
        let roots = [root, power(root, order - 1)].map(|root| {
            let mut table = vec![shoup(1, p)];
            for level in 2..=order.trailing_zeros() {
                let step = power(root, order >> level);
                for i in 0..table.len() {
                    table.push(shoup((u64::from(table[i][0]) * step % m) as u32, p));
                }
            }
            table
        });
        Some(Self { p, roots })
    }

    pub fn apply(&self, step: Step, rows: &mut [Row]) {
        run_fastest((self, step, rows));
    }
}

fn shoup(w: u32, p: u32) -> Factor {
    [w, ((u64::from(w) << 32) / u64::from(p)) as u32]
}

impl Kernel for (&Ntt, Step<'_>, &mut [Row]) {
    #[inline(always)]
    fn run<const AVX2: bool>(self) {
        let (Ntt { p, roots }, step, rows) = self;
        let field = Field::<AVX2> { p: Lanes::all(*p), twice: Lanes::all(2 * p) };
        match step {
            Step::Forward => field.transform::<false>(rows, &roots[0]),
            Step::Inverse => field.transform::<true>(rows, &roots[1]),
            Step::Multiply(other) => field.multiply(rows, other, &roots[0], *p),
            Step::Scale(other, w) => {
                let w = shoup(w, *p);
                for (i, row) in rows.iter_mut().enumerate() {
                    let negated = field.twice.minus(Lanes(*other.get(i).unwrap_or(&Row([0; 8]))));
                    *row = field.times(negated.plus(Lanes(*row)), w).below(field.p).0;
                }
            }
        }
    }
}

struct Field<const AVX2: bool> {
    p: Lanes<AVX2>,
    twice: Lanes<AVX2>,
}

impl<const AVX2: bool> Field<AVX2> {
    /// Takes any words, and gives them below 2p.
    #[inline(always)]
    fn times(&self, x: Lanes<AVX2>, w: Factor) -> Lanes<AVX2> {
        x.times(Lanes::all(w[0])).minus(Lanes::wide_sum(&[(x, w[1])]).1.times(self.p))
    }

    #[inline(always)]
    fn butterfly<const BACK: bool>(&self, x: Row, y: Row, w: Factor) -> (Row, Row) {
        let (x, y) = (Lanes(x), Lanes(y));
        if BACK {
            return (x.plus(y).below(self.twice).0, self.times(x.plus(self.twice).minus(y), w).0);
        }
        let (x, y) = (x.below(self.twice), self.times(y, w));
        (x.plus(y).0, x.plus(self.twice).minus(y).0)
    }

    /// Each chunk goes through all its levels while it is in the cache.
    #[inline(always)]
    fn transform<const BACK: bool>(&self, rows: &mut [Row], roots: &[Factor]) {
        let (bits, chunk) = (rows.len().trailing_zeros(), rows.len().min(256));
        for start in (0..rows.len()).step_by(chunk) {
            for pass in 0..(bits + 1) / 2 {
                let size = 4 << (2 * if BACK { pass } else { (bits - 1) / 2 - pass });
                let span = size.clamp(chunk, rows.len());
                let first = start & !(span - 1);
                if start - first == if BACK { span - chunk } else { 0 } {
                    self.two_levels::<BACK>(&mut rows[first..][..span], size, first / size, roots);
                }
            }
        }
    }

    /// Or the first level alone, if `size` exceeds the whole.
    #[inline(always)]
    fn two_levels<const BACK: bool>(
        &self,
        rows: &mut [Row],
        size: usize,
        first: usize,
        roots: &[Factor],
    ) {
        if size > rows.len() {
            let (left, right) = rows.split_at_mut(size / 4);
            for (x, y) in left.iter_mut().zip(right) {
                (*x, *y) = self.butterfly::<BACK>(*x, *y, roots[0]);
            }
        }
        for (block, i) in rows.chunks_exact_mut(size).zip(first..) {
            let (w, left, right) = (roots[i], roots[2 * i], roots[2 * i + 1]);
            let (ab, cd) = block.split_at_mut(size / 2);
            let ((a, b), (c, d)) = (ab.split_at_mut(size / 4), cd.split_at_mut(size / 4));
            for j in 0..size / 4 {
                let (mut q, mut r, mut s, mut t) = (a[j], b[j], c[j], d[j]);
                if !BACK {
                    (q, s) = self.butterfly::<BACK>(q, s, w);
                    (r, t) = self.butterfly::<BACK>(r, t, w);
                }
                (q, r) = self.butterfly::<BACK>(q, r, left);
                (s, t) = self.butterfly::<BACK>(s, t, right);
                if BACK {
                    (q, s) = self.butterfly::<BACK>(q, s, w);
                    (r, t) = self.butterfly::<BACK>(r, t, w);
                }
                (a[j], b[j], c[j], d[j]) = (q, r, s, t);
            }
        }
    }

    /// Modulo x^8 − w, the product of a and x^k is a window into w·a followed by a. A batch is
    /// written before it is read, as a load that spans two fresh stores would stall.
    #[inline(always)]
    fn multiply(&self, rows: &mut [Row], other: &[Row], roots: &[Factor], p: u32) {
        let (inverse, mut buffer) = (Lanes::all(word_inverse(p.into()) as u32), [[0; 24]; 16]);
        for (batch, start) in rows.chunks_mut(16).zip((0..).step_by(16)) {
            for ((a, words), i) in batch.iter().zip(&mut buffer).zip(start..) {
                let twisted = self.times(Lanes(*a), roots[i / 2]).below(self.p);
                let twisted = if i % 2 == 0 { twisted } else { self.p.minus(twisted) };
                words[..8].copy_from_slice(&(twisted.0).0);
                words[8..16].copy_from_slice(&Lanes(*a).below(self.twice).below(self.p).0 .0);
                words[16..].copy_from_slice(&Lanes(other[i]).below(self.twice).below(self.p).0 .0);
            }
            for (product, words) in batch.iter_mut().zip(&buffer) {
                let mut terms = [(self.p, 0); 8];
                for k in 0..8 {
                    terms[k] =
                        (Lanes(Row(words[8 - k..16 - k].try_into().unwrap())), words[16 + k]);
                }
                let (low, high) = Lanes::wide_sum(&terms);
                let signed = high.minus(Lanes::wide_sum(&[(low.times(inverse), p)]).1);
                *product = signed.least(signed.plus(self.p)).0;
            }
        }
    }
}
