//! The transforms that multiply polynomials of `ModInt`s, for any modulus.
//!
//! They work on the stored forms as they are, which saves two conversions. A sum of products of
//! forms then needs `ModInt::unscaled` once, and only this file knows that.
//!
//! Needs: `binary_power`, `butterflies`, `decimal`, `digit_text`, `dynamic_modulus`, `inverse`,
//! `lanes`, `modint`, `modular`, `ntt`, `printer`, `redc`, `residues`, `scanner`.

use super::modint::ModInt;
use super::ntt::Ntt;
use super::residues::{ntts_up_to, to_digits};
use std::rc::Rc;

pub(super) struct ModIntTransforms<const M: u32> {
    pub ntts: Vec<Rc<Ntt>>,
}

impl<const M: u32> ModIntTransforms<M> {
    /// The modulus alone if it has a transform, or else enough primes for a sum of `terms` products.
    pub fn new(terms: usize, size: usize) -> Self {
        let ntts = match Ntt::new(M, size) {
            Some(own) => vec![own],
            None => ntts_up_to(f64::from(M) * f64::from(M) * terms as f64, size),
        };
        Self { ntts }
    }

    /// The first `length` coefficients of a product. `multiply(i, ntt, factor)` must give `factor`
    /// times the product of the stored forms modulo the i-th prime, in whole rows.
    pub fn coefficients(
        &self,
        length: usize,
        mut multiply: impl FnMut(usize, &Ntt, u32) -> Vec<u32>,
    ) -> Vec<ModInt<M>> {
        let unscale = ModInt::<M>::unscaled(1);
        let mut forms = if self.ntts[0].p == M {
            multiply(0, &self.ntts[0], unscale)
        } else {
            let residues = self.ntts.iter().enumerate().map(|(i, ntt)| multiply(i, ntt, 1));
            self.combined(residues.collect(), unscale)
        };
        forms.truncate(length);
        forms.into_iter().map(ModInt).collect()
    }

    /// `factor` times the integers with these residues, modulo M.
    fn combined(&self, mut residues: Vec<Vec<u32>>, factor: u32) -> Vec<u32> {
        to_digits(&self.ntts, &mut residues);
        let (m, mut weight) = (u64::from(M), u64::from(factor));
        let mut sums = vec![0; residues[0].len()];
        for (digits, ntt) in residues.into_iter().zip(&self.ntts) {
            for (sum, digit) in sums.iter_mut().zip(digits) {
                *sum = ((u64::from(*sum) + u64::from(digit) * weight) % m) as u32;
            }
            weight = weight * u64::from(ntt.p) % m;
        }
        sums
    }
}
