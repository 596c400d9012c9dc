//! Products modulo x^n − 1 in which a factor is transformed once, however often it is used.
//!
//! This takes the place of `plain_cyclic.rs`. There a `Spectrum` is only the coefficients, and here it is
//! their transform modulo each prime, so that most products take two transforms and not three.
//!
//! Needs: `modint`, `modint_transforms`.

use super::modint::ModInt;
use super::modint_transforms::ModIntTransforms;

/// A polynomial's transform for each prime.
pub(super) struct Spectrum<const M: u32>(Vec<Vec<u32>>);

impl<const M: u32> Spectrum<M> {
    pub fn bytes(&self) -> usize {
        self.0.len() * std::mem::size_of_val(&self.0[0][..])
    }
}

pub(super) struct Cyclic<const M: u32> {
    n: usize,
    transforms: ModIntTransforms<M>,
}

impl<const M: u32> Cyclic<M> {
    /// `n` is a power of two, from `SHORTEST_NTT` to `LONGEST_NTT`.
    pub fn new(n: usize) -> Self {
        Self { n, transforms: ModIntTransforms::new(n, n) }
    }

    /// Of the first n values.
    pub fn spectrum(&self, values: &[ModInt<M>]) -> Spectrum<M> {
        let ntts = &self.transforms.ntts;
        let mut by_prime = vec![Vec::new(); ntts.len()];
        for (words, ntt) in by_prime.iter_mut().zip(ntts) {
            ntt.transform(words, values[..values.len().min(self.n)].iter().map(|x| x.0));
        }
        Spectrum(by_prime)
    }

    /// All n coefficients of the product.
    pub fn times(&self, values: &[ModInt<M>], other: &Spectrum<M>) -> Vec<ModInt<M>> {
        self.product(self.spectrum(values), other)
    }

    /// All n coefficients of the square.
    pub fn square(&self, spectrum: &Spectrum<M>) -> Vec<ModInt<M>> {
        self.product(Spectrum(spectrum.0.clone()), spectrum)
    }

    /// As `times`, where both transforms are known.
    pub fn product(&self, mut first: Spectrum<M>, other: &Spectrum<M>) -> Vec<ModInt<M>> {
        self.transforms.coefficients(self.n, |i, ntt, factor| {
            let mut words = std::mem::take(&mut first.0[i]);
            ntt.multiply(&mut words, &other.0[i], factor);
            words
        })
    }
}
