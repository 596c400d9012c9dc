//! Convolution of `ModInt`s, for any modulus.
//!
//! Needs: `dynamic_modulus`, `inverse`, `lanes`, `modint`, `modular`, `ntt`, `power`, `printer`,
//! `redc`, `residues`, `scanner`.

use super::lanes::Row;
use super::modint::ModInt;
use super::ntt::Ntt;
use super::residues::{block_size, words, Residues};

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
    let plan = plan_for::<M>(short.len(), block_size(short.len(), long.len()));
    let products = plan.ntts.iter().map(|ntt| plan.product(ntt, short, long, residue_for(ntt)));
    recombined(&plan, products.collect(), length)
}

/// The modulus alone if it has a transform, or else enough primes for a sum of `terms` products.
pub(super) fn plan_for<const M: u32>(terms: usize, size: usize) -> Residues {
    match Ntt::new(M, size) {
        Some(ntt) => Residues { ntts: vec![ntt], size },
        None => Residues::up_to(f64::from(M).powi(2) * terms as f64, size),
    }
}

/// The transform is linear, so it takes the stored form as it is.
pub(super) fn residue_for<const M: u32>(ntt: &Ntt) -> impl Fn(ModInt<M>) -> u32 {
    let p = ntt.p;
    move |x| if M >> 30 == 0 { x.0 } else { x.0 % p }
}

/// The stored form of a value is a multiple of it, so a product of two has that factor too often.
pub(super) fn recombined<const M: u32>(
    plan: &Residues,
    mut products: Vec<Vec<Row>>,
    length: usize,
) -> Vec<ModInt<M>> {
    let (m, mut weight) = (u64::from(M), u64::from(ModInt::<M>(1).value()));
    let is_direct = plan.ntts[0].p == M;
    plan.digits(&mut products, if is_direct { weight } else { 1 });
    if is_direct {
        return words(&mut products[0])[..length].iter().map(|&word| ModInt(word)).collect();
    }
    let mut sums = vec![ModInt(0); length];
    for (digits, ntt) in products.iter_mut().zip(&plan.ntts) {
        for (sum, digit) in sums.iter_mut().zip(words(digits)) {
            sum.0 = ((u64::from(sum.0) + u64::from(*digit) * weight) % m) as u32;
        }
        weight = weight * u64::from(ntt.p) % m;
    }
    sums
}
