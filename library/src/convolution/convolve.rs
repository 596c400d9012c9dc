//! Convolution of `ModInt`s, for any modulus.
//!
//! Needs: `modint`, `modint_transforms`, `residues`.

use super::modint::ModInt;
use super::modint_transforms::ModIntTransforms;
use super::residues::{block_size, product_by_blocks};

/// The product of two polynomials, lowest coefficient first; empty if either is.
/// Time: O(n log m) for lengths n ≥ m.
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
    let longest_by_hand = if M % 1024 == 1 { 8 } else { 32 };
    if short.len() <= longest_by_hand {
        let mut product = vec![ModInt(0); length];
        for (i, &x) in short.iter().enumerate() {
            for (sum, &y) in product[i..].iter_mut().zip(long) {
                *sum += x * y;
            }
        }
        return product;
    }
    let transforms = ModIntTransforms::new(short.len(), block_size(short.len(), long.len()));
    transforms.coefficients(length, |_, ntt, factor| {
        product_by_blocks(ntt, (short, long), &|x| x.0, factor)
    })
}
