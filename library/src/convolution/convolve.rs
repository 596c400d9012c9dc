//! Convolution of `ModInt`s, for any modulus.
//!
//! Needs: `generic_modint`, `modint`, `modular_impls`, `ntt_product`, `three_primes`,
//! `transform_primes`.

use super::generic_modint::Modular;
use super::modint::ModInt;
use super::transform_primes::{may_have_transform, repays_transforms};

/// The product of two polynomials, lowest coefficient first; empty if either is.
/// Time: O(n log m) for lengths n ≥ m, and O(n log n) in the plain form.
///
/// It takes any modulus and any lengths. It is about four times as fast modulo 998244353, and with the
/// fast path, modulo any prime below 2^30 with a high power of two in M − 1.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [a, b] = [[1, 2], [3, 4]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(convolve(&a, &b), [3, 10, 8].map(ModInt::new));
/// ```
#[doc(alias("fft", "ntt", "convolution", "poly_mul", "polynomial_multiplication", "tatamikomi"))]
#[doc(alias = "juanji")]
#[doc(alias("multiply_polynomials"))]
pub fn convolve<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    convolution_of(a, b)
}

pub(super) fn convolution_of<T: Modular>(a: &[T], b: &[T]) -> Vec<T> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let length = if short.is_empty() { 0 } else { a.len() + b.len() - 1 };
    if !repays_transforms(a.len(), b.len(), if may_have_transform(T::modulus()) { 4 } else { 13 }) {
        let mut product = vec![T::zero(); length];
        for (i, &x) in short.iter().enumerate() {
            for (sum, &y) in product[i..].iter_mut().zip(long) {
                *sum += x * y;
            }
        }
        return product;
    }
    #[cfg(feature = "fast-convolution")]
    return super::modint_transforms::product_in_lanes(short, long);
    #[cfg(not(feature = "fast-convolution"))]
    cyclic_convolution(a, b, length.next_power_of_two())[..length].to_vec()
}

/// The product modulo x^size − 1, for a power of two that neither length exceeds. But for 998244353,
/// it comes from the exact products of the residues' 32-bit halves.
#[cfg(not(feature = "fast-convolution"))]
pub(super) fn cyclic_convolution<T: Modular>(a: &[T], b: &[T], size: usize) -> Vec<T> {
    const P: u32 = super::transform_primes::NTT_PRIMES[0];
    let half = |f: &[T], shift: u32| {
        f.iter().map(|x| x.value() >> shift & 0xffff_ffff).collect::<Vec<_>>()
    };
    if T::modulus() == P.into() {
        if let Some(product) =
            super::ntt_product::cyclic_product::<P>(&half(a, 0), &half(b, 0), size)
        {
            return product.into_iter().map(T::from).collect();
        }
    }
    let shifts = [(0, 0), (0, 32), (32, 0), (32, 32)];
    let mut wrapped = vec![T::zero(); size];
    for &(i, j) in &shifts[..if T::modulus() >> 32 == 0 { 1 } else { 4 }] {
        let weight = T::from(1u128 << (i + j));
        for (k, x) in
            super::three_primes::exact_product(&half(a, i), &half(b, j)).into_iter().enumerate()
        {
            wrapped[k % size] += T::from(x) * weight;
        }
    }
    wrapped
}
