//! The exact product of two polynomials of words, from its residues modulo a few primes.
//!
//! Needs: `divider`, `lanes`, `residues`.

use super::divider::Divider;
use super::lanes::LANES;
use super::residues::{block_size, ntts_up_to, product_by_blocks, to_digits};

/// A product's coefficients in a mixed radix, lowest digit first.
pub(super) struct MixedRadix {
    pub radixes: Vec<u32>,
    /// Each ends with zeros, up to a whole row.
    pub by_place: Vec<Vec<u32>>,
    length: usize,
}

impl MixedRadix {
    /// No coefficient of the product exceeds `bound`. For each prime, `reducer` makes the function
    /// that takes a coefficient to a small word with its residue.
    pub fn new<T, F: Fn(&T) -> u32>(
        a: &[T],
        b: &[T],
        bound: f64,
        reducer: impl Fn(Divider) -> F,
    ) -> Self {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let ntts = ntts_up_to(bound, block_size(short.len(), long.len()));
        let mut by_place = Vec::new();
        for ntt in &ntts {
            let word = reducer(Divider::new(ntt.p.into()));
            by_place.push(product_by_blocks(ntt, (short, long), &word, 1));
        }
        to_digits(&ntts, &mut by_place);
        let radixes = ntts.iter().map(|ntt| ntt.p).collect();
        Self { radixes, by_place, length: a.len() + b.len() - 1 }
    }

    pub fn of_unsigned(a: &[u64], b: &[u64]) -> Self {
        let largest = |f: &[u64]| f.iter().fold(0, |bits, x| bits | x) as f64;
        let bound = largest(a) * largest(b) * a.len().min(b.len()) as f64;
        Self::new(a, b, bound, |by_p| move |&x: &u64| by_p.rough_div_rem(x).1 as u32)
    }

    /// For each coefficient, the sum of its digits times their places' weights, modulo 2^64.
    pub fn weighted_sums(&self, weights: &[u64]) -> Vec<u64> {
        let mut sums = Vec::with_capacity(self.length + LANES);
        for start in (0..self.length).step_by(LANES) {
            let mut row = [0u64; LANES];
            for (digits, weight) in self.by_place.iter().zip(weights) {
                for (sum, &digit) in row.iter_mut().zip(&digits[start..][..LANES]) {
                    *sum = sum.wrapping_add(weight.wrapping_mul(digit.into()));
                }
            }
            sums.extend(row);
        }
        sums.truncate(self.length);
        sums
    }

    /// The value of each place, by the given product.
    pub fn weights(&self, times: impl Fn(u64, u64) -> u64) -> Vec<u64> {
        let mut weights = vec![1];
        for (i, &radix) in self.radixes.iter().enumerate() {
            weights.push(times(weights[i], radix.into()));
        }
        weights
    }

    pub fn map<T>(&self, mut value: impl FnMut(&[u32]) -> T) -> Vec<T> {
        let mut digits = vec![0; self.radixes.len()];
        let coefficient = |i: usize| {
            digits.iter_mut().zip(&self.by_place).for_each(|(digit, place)| *digit = place[i]);
            value(&digits)
        };
        (0..self.length).map(coefficient).collect()
    }
}
