//! The transforms that multiply polynomials of `ModInt`s, for any modulus.
//!
//! They work on the stored forms as they are, which saves two conversions. A sum of products of
//! forms then needs `ModInt::unscaled` once, and only this file knows that.
//!
//! Needs: `block_products`, `modint`, `ntt`, `residues`, `transform_primes`.

use super::block_products::{block_size, product_by_blocks};
use super::modint::ModInt;
use super::ntt::Ntt;
use super::residues::{to_digits, transforms_modulo, weighted_sums_in_lanes};
use super::transform_primes::primes_beyond;
use std::rc::Rc;

/// The whole product. Neither factor is empty.
pub(super) fn product_in_lanes<const M: u32>(
    short: &[ModInt<M>],
    long: &[ModInt<M>],
) -> Vec<ModInt<M>> {
    let transforms = ModIntTransforms::new(short.len(), block_size(short.len(), long.len()));
    transforms.coefficients(short.len() + long.len() - 1, |_, ntt, factor| {
        product_by_blocks(ntt, (short, long), &|x| x.0, factor)
    })
}

pub(super) struct ModIntTransforms<const M: u32> {
    pub ntts: Vec<Rc<Ntt>>,
}

impl<const M: u32> ModIntTransforms<M> {
    /// The modulus alone if it has a transform, or else enough primes for a sum of `terms` products.
    pub fn new(terms: usize, size: usize) -> Self {
        let ntts = match Ntt::new(M, size) {
            Some(own) => vec![own],
            None => {
                transforms_modulo(primes_beyond(f64::from(M) * f64::from(M) * terms as f64), size)
            }
        };
        Self { ntts }
    }

    /// The first `length` coefficients of a product. `multiply(i, ntt, factor)` must give `factor`
    /// times the product of the stored forms modulo the i-th prime, in whole rows.
    pub fn coefficients(
        &self,
        length: usize,
        mut multiply: impl FnMut(usize, &Ntt, u32) -> Vec<u32>,
    ) -> Vec<ModInt<M>> {
        let mut forms = if self.ntts[0].p == M {
            multiply(0, &self.ntts[0], ModInt::<M>::unscaled(1))
        } else {
            let residues = self.ntts.iter().enumerate().map(|(i, ntt)| multiply(i, ntt, 1));
            self.combined(residues.collect())
        };
        forms.truncate(length);
        forms.into_iter().map(ModInt).collect()
    }

    /// The forms for the sums of products that have these residues, by Horner's rule on their digits.
    fn combined(&self, mut residues: Vec<Vec<u32>>) -> Vec<u32> {
        to_digits(&self.ntts, &mut residues);
        if M >> 31 == 0 {
            let mut weight = ModInt::<M>(ModInt::<M>::unscaled(1));
            let next_weight = |ntt: &Rc<Ntt>| {
                let own = weight;
                weight *= ntt.p;
                own.0
            };
            return weighted_sums_in_lanes(residues, self.ntts.iter().map(next_weight), M);
        }
        let mut forms = residues.pop().expect("there is a prime");
        for form in &mut forms {
            *form = ModInt::<M>::unscaled(u64::from(*form));
        }
        for (digits, ntt) in residues.iter().zip(&self.ntts).rev() {
            let radix = u64::from(ModInt::<M>::new(ntt.p).0);
            for (form, &digit) in forms.iter_mut().zip(digits) {
                *form = ModInt::<M>::unscaled(u64::from(*form) * radix + u64::from(digit));
            }
        }
        forms
    }
}
