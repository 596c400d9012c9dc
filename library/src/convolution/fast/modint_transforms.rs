//! The transforms that multiply polynomials of modular integers, for any modulus.
//!
//! They work on the stored words as they are, which saves two conversions. A sum of products of
//! those then needs `from_stored_products` once.
//!
//! Needs: `block_products`, `generic_modint`, `ntt`, `residues`, `transform_primes`.

use super::block_products::{block_size, product_by_blocks};
use super::generic_modint::Modular;
use super::ntt::Ntt;
use super::residues::{to_digits, transforms_modulo, weighted_sums_in_lanes};
use super::transform_primes::{may_have_transform, primes_beyond};
use std::convert::TryFrom;
use std::marker::PhantomData;
use std::rc::Rc;

/// The whole product. Neither factor is empty.
pub(super) fn product_in_lanes<T: Modular>(short: &[T], long: &[T]) -> Vec<T> {
    let transforms = ModIntTransforms::new(short.len(), block_size(short.len(), long.len()));
    transforms.coefficients(short.len() + long.len() - 1, |_, ntt, factor| {
        product_by_blocks(ntt, (short, long), &|&x| word_for(x, ntt), factor)
    })
}

/// The stored word, or what is left of a long one modulo the transform's prime.
#[inline(always)]
pub(super) fn word_for(x: impl Modular, ntt: &Ntt) -> u32 {
    let word = x.stored_word();
    u32::try_from(word).unwrap_or_else(|_| (word % u64::from(ntt.p)) as u32)
}

pub(super) struct ModIntTransforms<T> {
    pub ntts: Vec<Rc<Ntt>>,
    of: PhantomData<T>,
}

impl<T: Modular> ModIntTransforms<T> {
    /// The modulus alone if it has a transform, or else enough primes for a sum of `terms` products.
    pub fn new(terms: usize, size: usize) -> Self {
        let m = T::modulus();
        let ntts = match may_have_transform(m).then(|| Ntt::new(m as u32, size)).flatten() {
            Some(own) => vec![own],
            None => transforms_modulo(primes_beyond(m as f64 * m as f64 * terms as f64), size),
        };
        Self { ntts, of: PhantomData }
    }

    /// The first `length` coefficients of a product. `multiply(i, ntt, factor)` must give `factor`
    /// times the product of the stored words modulo the i-th prime, in whole rows.
    pub fn coefficients(
        &self,
        length: usize,
        mut multiply: impl FnMut(usize, &Ntt, u32) -> Vec<u32>,
    ) -> Vec<T> {
        let (m, mut weight) = (T::modulus(), T::from_stored_products(1));
        let mut words = if u64::from(self.ntts[0].p) == m {
            multiply(0, &self.ntts[0], weight.stored_word() as u32)
        } else {
            let residues = self.ntts.iter().enumerate().map(|(i, ntt)| multiply(i, ntt, 1));
            let mut by_place: Vec<Vec<u32>> = residues.collect();
            to_digits(&self.ntts, &mut by_place);
            if m >> 31 != 0 {
                return self.by_horner(&by_place, length);
            }
            let next_weight = |ntt: &Rc<Ntt>| {
                let own = weight.stored_word() as u32;
                weight *= T::from(ntt.p);
                own
            };
            weighted_sums_in_lanes(by_place, self.ntts.iter().map(next_weight), m as u32)
        };
        words.truncate(length);
        words.into_iter().map(|word| T::from_stored_word(word.into())).collect()
    }

    /// From the digits of the sums of products, for a modulus that is too long for the lanes.
    fn by_horner(&self, by_place: &[Vec<u32>], length: usize) -> Vec<T> {
        let mut sums = vec![T::zero(); length];
        for (digits, ntt) in by_place.iter().zip(&self.ntts).rev() {
            let radix = T::from(ntt.p);
            for (sum, &digit) in sums.iter_mut().zip(digits) {
                *sum = if T::modulus() >> 32 == 0 {
                    T::from_stored_products(
                        sum.stored_word() * radix.stored_word() + u64::from(digit),
                    )
                } else {
                    *sum * radix + T::from_stored_products(digit.into())
                };
            }
        }
        sums
    }
}
