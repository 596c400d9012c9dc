//! Products of polynomials modulo a few transform primes, and the integers that those determine.
//!
//! Needs: `inverse`, `lanes`, `modular`, `ntt`, `power`, `redc`.

use super::inverse::inv_mod_euclid;
use super::lanes::Row;
use super::ntt::{Ntt, Step};
use super::redc::high_word;
use std::rc::Rc;

/// Each is k·2^23 + 1, between 2^29 and 2^30.
const TRANSFORM_PRIMES: [u32; 6] =
    [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];

pub(super) const LONGEST_TRANSFORM: usize = 1 << 26;

/// The transform size for a product, which is done in blocks if it is lopsided or too long.
pub(super) fn block_size(short: usize, long: usize) -> usize {
    (short + long - 1).min(8 * short + 256).clamp(32, LONGEST_TRANSFORM).next_power_of_two()
}

pub(super) struct Residues {
    pub ntts: Vec<Rc<Ntt>>,
    pub size: usize,
}

impl Residues {
    /// With the fewest primes whose product exceeds `bound`.
    pub fn up_to(mut bound: f64, size: usize) -> Self {
        let mut ntts = Vec::new();
        while ntts.is_empty() || bound > 0.999 {
            let p = TRANSFORM_PRIMES[ntts.len()];
            ntts.push(Ntt::new(p, size).expect("the polynomial is too long"));
            bound /= f64::from(p);
        }
        Self { ntts, size }
    }

    /// `residue` maps a value to a word below four times the prime.
    pub fn forward<T: Copy>(
        &self,
        ntt: &Ntt,
        values: &[T],
        residue: impl Fn(T) -> u32,
    ) -> Vec<Row> {
        let mut rows = vec![Row([0; 8]); self.size / 8];
        for (word, &value) in words(&mut rows).iter_mut().zip(values) {
            *word = residue(value);
        }
        ntt.apply(Step::Forward, &mut rows);
        rows
    }

    /// The product modulo one prime, as `digits` takes it.
    pub fn product<T: Copy>(
        &self,
        ntt: &Ntt,
        short: &[T],
        long: &[T],
        residue: impl Fn(T) -> u32,
    ) -> Vec<Row> {
        let (length, mut sum) = (short.len() + long.len(), Vec::new());
        for (i, piece) in short.chunks(self.size / 2).enumerate() {
            let (factor, width) = (self.forward(ntt, piece, &residue), self.size + 1 - piece.len());
            for (j, block) in long.chunks(width).enumerate() {
                let mut rows = self.forward(ntt, block, &residue);
                ntt.apply(Step::Multiply(&factor), &mut rows);
                ntt.apply(Step::Inverse, &mut rows);
                if sum.is_empty() {
                    rows.resize((length + 6) / 8, Row([0; 8]));
                    sum = rows;
                    continue;
                }
                let sums = &mut words(&mut sum)[i * self.size / 2 + j * width..];
                for (sum, word) in sums.iter_mut().zip(words(&mut rows)) {
                    *sum = (*sum + *word).min((*sum + *word).wrapping_sub(2 * ntt.p));
                }
            }
        }
        sum
    }

    /// Turns the products for each prime into the digits of `factor` times the integer product, in
    /// the mixed radix of the primes (Garner).
    pub fn digits(&self, products: &mut [Vec<Row>], factor: u64) {
        for (i, ntt) in self.ntts.iter().enumerate() {
            let (p, (digits, rest)) = (u64::from(ntt.p), products.split_at_mut(i));
            let unit = ((p - p / (self.size as u64 / 8)) << 32) % p * factor % p;
            ntt.apply(Step::Scale(&[], unit as u32), &mut rest[0]);
            for (digit, earlier) in digits.iter().zip(&self.ntts) {
                let inverse = inv_mod_euclid(earlier.p.into(), p).unwrap_or(0);
                ntt.apply(Step::Scale(digit, inverse as u32), &mut rest[0]);
            }
        }
    }
}

/// Takes a word to below twice the prime (Barrett).
pub(super) fn reducer(ntt: &Ntt) -> impl Fn(u64) -> u32 {
    let (p, reciprocal) = (u64::from(ntt.p), u64::MAX / u64::from(ntt.p));
    move |word| (word - high_word(word, reciprocal) * p) as u32
}

pub(super) fn words(rows: &mut [Row]) -> &mut [u32] {
    // SAFETY: a row is eight words with no padding.
    unsafe { std::slice::from_raw_parts_mut(rows.as_mut_ptr().cast(), 8 * rows.len()) }
}
