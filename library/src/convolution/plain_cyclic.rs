//! Products modulo x^n − 1, each by a convolution of its own.
//!
//! Needs: `convolve`, `modint`.

use super::convolve::cyclic_convolution;
use super::modint::ModInt;

/// A factor, ready for products.
pub(super) struct Spectrum<const M: u32>(Vec<ModInt<M>>);

impl<const M: u32> Spectrum<M> {
    pub fn bytes(&self) -> usize {
        std::mem::size_of_val(&self.0[..])
    }
}

pub(super) struct Cyclic<const M: u32> {
    n: usize,
}

impl<const M: u32> Cyclic<M> {
    /// `n` is a power of two.
    pub fn new(n: usize) -> Self {
        Self { n }
    }

    /// Of the first n values.
    pub fn spectrum(&self, values: &[ModInt<M>]) -> Spectrum<M> {
        Spectrum(values[..values.len().min(self.n)].to_vec())
    }

    /// All n coefficients of the product.
    pub fn times(&self, values: &[ModInt<M>], other: &Spectrum<M>) -> Vec<ModInt<M>> {
        self.product(self.spectrum(values), other)
    }

    /// All n coefficients of the square.
    pub fn square(&self, spectrum: &Spectrum<M>) -> Vec<ModInt<M>> {
        self.times(&spectrum.0, spectrum)
    }

    /// As `times`, where both factors are ready.
    pub fn product(&self, first: Spectrum<M>, other: &Spectrum<M>) -> Vec<ModInt<M>> {
        cyclic_convolution(&first.0, &other.0, self.n)
    }
}
