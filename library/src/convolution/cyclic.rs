//! Products modulo x^n − 1, in which a transform can be used more than once.
//!
//! Needs: `convolve`, `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`, `ntt`, `power`,
//! `printer`, `redc`, `residues`, `scanner`.

use super::convolve::{plan_for, recombined, residue_for};
use super::lanes::Row;
use super::modint::ModInt;
use super::ntt::Step;
use super::residues::Residues;

pub(super) struct Cyclic<const M: u32>(Residues);

/// A transform for each prime.
pub(super) type Spectrum = Vec<Vec<Row>>;

impl<const M: u32> Cyclic<M> {
    /// `n` is a power of two, from 32 to `LONGEST_TRANSFORM`.
    pub fn new(n: usize) -> Self {
        Self(plan_for::<M>(n, n))
    }

    /// Of the first n values.
    pub fn spectrum(&self, values: &[ModInt<M>]) -> Spectrum {
        self.0.ntts.iter().map(|ntt| self.0.forward(ntt, values, residue_for(ntt))).collect()
    }

    /// All n coefficients.
    pub fn times(&self, values: &[ModInt<M>], other: &[Vec<Row>]) -> Vec<ModInt<M>> {
        let mut products = self.spectrum(values);
        for ((rows, factor), ntt) in products.iter_mut().zip(other).zip(&self.0.ntts) {
            ntt.apply(Step::Multiply(factor), rows);
            ntt.apply(Step::Inverse, rows);
        }
        recombined(&self.0, products, self.0.size)
    }
}
