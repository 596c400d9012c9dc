//! Convolution of `ModInt`s, for any modulus.
//!
//! Needs: `modint`, `ntt_product`, `three_primes`, `transform_primes`.

use super::modint::ModInt;
use super::transform_primes::repays_transforms;

/// The product of two polynomials, lowest coefficient first; empty if either is.
/// Time: O(n log m) for lengths n ≥ m, and O(n log n) in the plain form.
///
/// It takes any modulus and any lengths. It is about four times as fast for a prime below 2^30 with
/// a high power of two in M − 1, such as 998244353.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [a, b] = [[1, 2], [3, 4]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(convolve(&a, &b), [3, 10, 8].map(ModInt::new));
/// ```
#[doc(alias("fft", "ntt", "convolution", "poly_mul", "polynomial_multiplication", "tatamikomi"))]
#[doc(alias = "juanji")]
pub fn convolve<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let length = if short.is_empty() { 0 } else { a.len() + b.len() - 1 };
    // A modulus that is likely to have its own transform repays it sooner.
    if !repays_transforms(a.len(), b.len(), if M % 1024 == 1 { 4 } else { 13 }) {
        let mut product = vec![ModInt(0); length];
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

/// The product modulo x^size − 1, for a power of two that neither length exceeds.
#[cfg(not(feature = "fast-convolution"))]
pub(super) fn cyclic_convolution<const M: u32>(
    a: &[ModInt<M>],
    b: &[ModInt<M>],
    size: usize,
) -> Vec<ModInt<M>> {
    let [a, b] = [a, b].map(|f| f.iter().map(|x| x.value().into()).collect::<Vec<u64>>());
    if let Some(product) = super::ntt_product::cyclic_product::<M>(&a, &b, size) {
        return product.into_iter().map(ModInt::new).collect();
    }
    let mut wrapped = vec![ModInt(0); size];
    for (i, x) in super::three_primes::exact_product(&a, &b).into_iter().enumerate() {
        wrapped[i % size] += x;
    }
    wrapped
}
