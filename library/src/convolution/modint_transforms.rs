//! The transforms that multiply polynomials of `ModInt`s, for any modulus.
//!
//! They work on the stored forms as they are, which saves two conversions. A sum of products of
//! forms then needs `ModInt::unscaled` once, and only this file knows that.
//!
//! Needs: `modint`, `ntt`, `residues`.

use super::modint::ModInt;
use super::ntt::Ntt;
use super::residues::{ntts_up_to, to_digits};
use std::rc::Rc;

pub(super) struct ModIntTransforms<const M: u32> {
    pub ntts: Vec<Rc<Ntt>>,
}

impl<const M: u32> ModIntTransforms<M> {
    /// The modulus alone if it has a transform, or else enough primes for a sum of `terms` products.
    pub fn new(terms: usize, size: usize) -> Self {
        let ntts = match Ntt::new(M, size) {
            Some(own) => vec![own],
            None => ntts_up_to(f64::from(M) * f64::from(M) * terms as f64, size),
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
