//! The exact product of two polynomials of words, from its residues modulo a few primes.
//!
//! Needs: `binary_power`, `butterflies`, `divider`, `inverse`, `lanes`, `modular`, `ntt`, `redc`,
//! `residues`.

use super::divider::Divider;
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
            by_place.push(product_by_blocks(ntt, (short, long), word, 1));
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

    /// Six digits times weights below 2^31 fit a word, so this needs no wide division.
    pub fn weighted_sums(&self, weights: &[u64], m: u64) -> Vec<u64> {
        let (mut sums, by_m) = (vec![0; self.length], Divider::new(m));
        for (digits, &weight) in self.by_place.iter().zip(weights) {
            let term = |digit: u32| u64::from(digit) * u64::from(weight as u32);
            sums.iter_mut().zip(digits).for_each(|(sum, &digit)| *sum += term(digit));
        }
        sums.iter_mut().for_each(|sum| *sum = by_m.rem(*sum));
        sums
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
