//! Convolution of `ModInt`s, for any modulus.
//!
//! Needs: `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`, `ntt`, `printer`, `redc`,
//! `residues`, `scanner`.

use super::modint::ModInt;
use super::ntt::Ntt;
use super::residues::{block_size, ntts_up_to, to_digits};
use std::rc::Rc;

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
pub fn convolve<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let length = if short.is_empty() { 0 } else { a.len() + b.len() - 1 };
    if short.len() <= if M % 1024 == 1 { 8 } else { 32 } {
        let mut product = vec![ModInt(0); length];
        for (i, &x) in short.iter().enumerate() {
            product[i..].iter_mut().zip(long).for_each(|(sum, &y)| *sum += x * y);
        }
        return product;
    }
    let ntts = ntts_for::<M>(short.len(), block_size(short.len(), long.len()));
    let products = ntts.iter().map(|ntt| ntt.product(short, long, |x| x.0));
    recombined(&ntts, products.collect(), length)
}

/// The modulus alone if it has a transform, or else enough primes for a sum of `terms` products.
pub(super) fn ntts_for<const M: u32>(terms: usize, size: usize) -> Vec<Rc<Ntt>> {
    match Ntt::new(M, size) {
        Some(own) => vec![own],
        None => ntts_up_to(M as f64 * M as f64 * terms as f64, size),
    }
}

/// The transform is linear, so it took the stored forms as they are. Each is a multiple of its
/// value, so a product of two has that factor once too often.
pub(super) fn recombined<const M: u32>(
    ntts: &[Rc<Ntt>],
    mut products: Vec<Vec<u32>>,
    length: usize,
) -> Vec<ModInt<M>> {
    let (is_own, mut weight) = (ntts[0].p == M, ModInt::<M>(1).value() as u64);
    to_digits(ntts, &mut products, if is_own { weight } else { 1 });
    let mut sums = if is_own { products.remove(0) } else { vec![0; length] };
    for (digits, ntt) in products.into_iter().zip(ntts) {
        for (sum, digit) in sums.iter_mut().zip(digits) {
            *sum = ((*sum as u64 + digit as u64 * weight) % M as u64) as u32;
        }
        weight = weight * ntt.p as u64 % M as u64;
    }
    sums.truncate(length);
    sums.into_iter().map(ModInt).collect()
}
