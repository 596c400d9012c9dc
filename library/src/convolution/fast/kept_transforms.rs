//! Products modulo x^n − 1 in which a factor is transformed once, however often it is used.
//!
//! This takes the place of `plain_cyclic.rs`. There a `Spectrum` is only the coefficients, and here it is
//! their transform modulo each prime, so that most products take two transforms and not three.
//!
//! Needs: `generic_modint`, `modint_transforms`.

use super::generic_modint::Modular;
use super::modint_transforms::{word_for, ModIntTransforms};
use std::marker::PhantomData;

/// A polynomial's transform for each prime.
pub(super) struct Spectrum<T>(Vec<Vec<u32>>, PhantomData<T>);

impl<T: Modular> Spectrum<T> {
    pub fn bytes(&self) -> usize {
        self.0.len() * std::mem::size_of_val(&self.0[0][..])
    }
}

pub(super) struct Cyclic<T> {
    n: usize,
    transforms: ModIntTransforms<T>,
}

impl<T: Modular> Cyclic<T> {
    /// `n` is a power of two, from `SHORTEST_NTT` to `LONGEST_NTT`.
    pub fn new(n: usize) -> Self {
        Self { n, transforms: ModIntTransforms::new(n, n) }
    }

    /// Of the first n values.
    pub fn spectrum(&self, values: &[T]) -> Spectrum<T> {
        let ntts = &self.transforms.ntts;
        let mut by_prime = vec![Vec::new(); ntts.len()];
        for (words, ntt) in by_prime.iter_mut().zip(ntts) {
            ntt.transform(
                words,
                values[..values.len().min(self.n)].iter().map(|&x| word_for(x, ntt)),
            );
        }
        Spectrum(by_prime, PhantomData)
    }

    /// All n coefficients of the product.
    pub fn times(&self, values: &[T], other: &Spectrum<T>) -> Vec<T> {
        self.product(self.spectrum(values), other)
    }

    /// All n coefficients of the square.
    pub fn square(&self, spectrum: &Spectrum<T>) -> Vec<T> {
        self.product(Spectrum(spectrum.0.clone(), PhantomData), spectrum)
    }

    /// As `times`, where both transforms are known.
    pub fn product(&self, mut first: Spectrum<T>, other: &Spectrum<T>) -> Vec<T> {
        self.transforms.coefficients(self.n, |i, ntt, factor| {
            let mut words = std::mem::take(&mut first.0[i]);
            ntt.multiply(&mut words, &other.0[i], factor);
            words
        })
    }
}
