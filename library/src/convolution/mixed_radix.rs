//! The exact product of two polynomials of words, from its residues modulo a few primes.
//!
//! Needs: `divider`, `garner`, `transform_primes`.

use super::divider::Divider;
use super::transform_primes::primes_beyond;

/// So many coefficients are summed side by side.
const ROW_LENGTH: usize = 8;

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
        let (radixes, length) = (primes_beyond(bound), a.len() + b.len() - 1);
        let word_modulo = |p: u32| reducer(Divider::new(p.into()));
        #[cfg(feature = "fast-convolution")]
        let mut by_place = super::residues::digits_in_lanes((a, b), radixes, word_modulo);
        #[cfg(not(feature = "fast-convolution"))]
        let mut by_place = super::garner::garner_digits((a, b), radixes, word_modulo);
        for digits in &mut by_place {
            digits.resize((length + ROW_LENGTH - 1) / ROW_LENGTH * ROW_LENGTH, 0);
        }
        Self { radixes: radixes.to_vec(), by_place, length }
    }

    pub fn of_unsigned(a: &[u64], b: &[u64]) -> Self {
        Self::new(a, b, unsigned_bound(a, b), |by_p| move |&x: &u64| by_p.rough_div_rem(x).1 as u32)
    }

    /// For each coefficient, the sum of its digits times their places' weights, modulo 2^64.
    pub fn weighted_sums(&self, weights: &[u64]) -> Vec<u64> {
        let mut sums = Vec::with_capacity(self.length + ROW_LENGTH);
        for start in (0..self.length).step_by(ROW_LENGTH) {
            let mut row = [0u64; ROW_LENGTH];
            for (digits, weight) in self.by_place.iter().zip(weights) {
                for (sum, &digit) in row.iter_mut().zip(&digits[start..][..ROW_LENGTH]) {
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

/// No coefficient of the product exceeds this, but for its rounding.
pub(super) fn unsigned_bound(a: &[u64], b: &[u64]) -> f64 {
    let largest = |f: &[u64]| f.iter().fold(0, |bits, x| bits | x) as f64;
    largest(a) * largest(b) * a.len().min(b.len()) as f64
}
