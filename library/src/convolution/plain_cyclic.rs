//! Products modulo x^n − 1, each by a convolution of its own.
//!
//! Needs: `convolve`, `generic_modint`.

use super::convolve::cyclic_convolution;
use super::generic_modint::Modular;
use std::marker::PhantomData;

/// A factor, ready for products.
pub(super) struct Spectrum<T>(Vec<T>);

impl<T: Modular> Spectrum<T> {
    pub fn bytes(&self) -> usize {
        std::mem::size_of_val(&self.0[..])
    }
}

pub(super) struct Cyclic<T> {
    n: usize,
    of: PhantomData<T>,
}

impl<T: Modular> Cyclic<T> {
    /// `n` is a power of two.
    pub fn new(n: usize) -> Self {
        Self { n, of: PhantomData }
    }

    /// Of the first n values.
    pub fn spectrum(&self, values: &[T]) -> Spectrum<T> {
        Spectrum(values[..values.len().min(self.n)].to_vec())
    }

    /// All n coefficients of the product.
    pub fn times(&self, values: &[T], other: &Spectrum<T>) -> Vec<T> {
        self.product(self.spectrum(values), other)
    }

    /// All n coefficients of the square.
    pub fn square(&self, spectrum: &Spectrum<T>) -> Vec<T> {
        self.times(&spectrum.0, spectrum)
    }

    /// As `times`, where both factors are ready.
    pub fn product(&self, first: Spectrum<T>, other: &Spectrum<T>) -> Vec<T> {
        cyclic_convolution(&first.0, &other.0, self.n)
    }
}
