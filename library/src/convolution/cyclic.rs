//! Products modulo x^n − 1, in which a transform can be used more than once.
//!
//! Needs: `convolve`, `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`, `ntt`, `printer`,
//! `redc`, `residues`, `scanner`.

use super::convolve::{ntts_for, recombined};
use super::modint::ModInt;
use super::ntt::{Ntt, Step};
use std::rc::Rc;

pub(super) struct Cyclic<const M: u32>(Vec<Rc<Ntt>>);

impl<const M: u32> Cyclic<M> {
    /// `n` is a power of two, from 32 to `LONGEST_NTT`.
    pub fn new(n: usize) -> Self {
        Self(ntts_for::<M>(n, n))
    }

    /// The transform of the first n values, for each prime.
    pub fn spectrum(&self, values: &[ModInt<M>]) -> Vec<Vec<u32>> {
        let mut spectrum = vec![Vec::new(); self.0.len()];
        for (words, ntt) in spectrum.iter_mut().zip(&self.0) {
            ntt.forward(words, &values[..values.len().min(ntt.size)], |x| x.0);
        }
        spectrum
    }

    /// All n coefficients.
    pub fn times(&self, values: &[ModInt<M>], spectrum: &[Vec<u32>]) -> Vec<ModInt<M>> {
        self.product(self.spectrum(values), spectrum)
    }

    pub fn product(&self, mut products: Vec<Vec<u32>>, spectrum: &[Vec<u32>]) -> Vec<ModInt<M>> {
        for ((words, factor), ntt) in products.iter_mut().zip(spectrum).zip(&self.0) {
            ntt.apply(Step::Finish(factor), words);
        }
        recombined(&self.0, products, self.0[0].size)
    }
}
