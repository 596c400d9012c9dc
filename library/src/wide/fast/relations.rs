//! Combines squares that are smooth modulo n until two squares agree, and so split n.
//!
//! This is the last step of `quadratic_sieve`, and is Dixon's: a set of relations in which every prime
//! has an even exponent gives x² ≡ y², and gcd(x − y, n) is a proper factor about half of the time.
//!
//! Needs: `wide_gcd`, `wide_redc`.

use super::wide_gcd::gcd_u128;
use super::wide_redc::Redc128;
use std::collections::HashMap;

/// root² ≡ ±Π primes (mod n), perhaps times one large prime that is kept beside it.
pub(super) struct Relation {
    pub root: u128,
    pub is_negative: bool,
    /// Indices into the base, with repeats.
    pub primes: Vec<u16>,
}

/// A relation with no large prime, or the product of two that share one and so square it.
struct FullRelation {
    roots: [u128; 2],
    /// 1 if there is none.
    large_prime: u64,
    is_negative: bool,
    primes: Vec<u16>,
}

/// Gaussian elimination modulo 2, a row at a time, so that the first dependency is used at once.
///
/// A row is a product of full relations, as two sets of bits of equal length. The first has a bit for
/// the sign and then one for each prime with an odd exponent. The second says which relations it is.
pub(super) struct Relations<'a> {
    ring: &'a Redc128,
    primes: &'a [u16],
    /// The first relation seen with each large prime.
    partial: HashMap<u64, Relation>,
    full: Vec<FullRelation>,
    /// By the highest bit of the first set; empty where there is no such row.
    pivots: Vec<Vec<u64>>,
}

impl<'a> Relations<'a> {
    pub fn new(ring: &'a Redc128, primes: &'a [u16]) -> Self {
        let pivots = vec![Vec::new(); primes.len() + 1];
        Self { ring, primes, partial: HashMap::new(), full: Vec::new(), pivots }
    }

    /// Takes a relation and its large prime, or 1. Gives a proper factor of n once there is one.
    pub fn add(&mut self, relation: Relation, large_prime: u64) -> Option<u128> {
        let full = self.complete(relation, large_prime)?;
        let row = self.row_of(&full);
        self.full.push(full);
        let dependency = self.eliminate(row)?;
        let factor = self.split(&dependency);
        // No pivot holds the last relation, so its bit can serve the next.
        self.full.pop();
        factor
    }

    /// `None` if the relation has to wait for another with its large prime.
    fn complete(&mut self, relation: Relation, large_prime: u64) -> Option<FullRelation> {
        if large_prime > 1 && !self.partial.contains_key(&large_prime) {
            self.partial.insert(large_prime, relation);
            return None;
        }
        let Relation { root, is_negative, primes } = relation;
        let mut full = FullRelation { roots: [root, 1], large_prime, is_negative, primes };
        if let Some(partner) = self.partial.get(&large_prime) {
            full.roots[1] = partner.root;
            full.is_negative ^= partner.is_negative;
            full.primes.extend(&partner.primes);
        }
        Some(full)
    }

    /// The row for the next full relation alone.
    fn row_of(&self, relation: &FullRelation) -> Vec<u64> {
        // With at most one relation more than there are pivots, either set fits.
        let words = self.pivots.len() / 64 + 1;
        let mut row = vec![0; 2 * words];
        row[0] = relation.is_negative.into();
        let mut flip = |bit: usize| row[bit / 64] ^= 1 << (bit % 64);
        for &index in &relation.primes {
            flip(1 + usize::from(index));
        }
        flip(64 * words + self.full.len());
        row
    }

    /// Keeps `row` as a new pivot, or else gives the set of relations whose product is a square.
    fn eliminate(&mut self, mut row: Vec<u64>) -> Option<Vec<u64>> {
        let words = row.len() / 2;
        for word in (0..words).rev() {
            while row[word] != 0 {
                let highest_bit = 64 * word + 63 - row[word].leading_zeros() as usize;
                let pivot = &mut self.pivots[highest_bit];
                if pivot.is_empty() {
                    *pivot = row;
                    return None;
                }
                for (bits, pivot_bits) in row.iter_mut().zip(pivot.iter()) {
                    *bits ^= pivot_bits;
                }
            }
        }
        Some(row.split_off(words))
    }

    /// The product of the chosen relations is x² ≡ y², and x − y may share a factor with n.
    fn split(&self, chosen: &[u64]) -> Option<u128> {
        let ring = self.ring;
        let radix_squared = ring.encode(ring.one);
        let times =
            |product: u128, factor: u128| ring.mul(product, ring.mul(factor, radix_squared));
        let is_chosen = |&i: &usize| (chosen[i / 64] >> (i % 64)) & 1 == 1;
        let (mut x, mut y) = (1, 1);
        let mut exponents = vec![0u32; self.primes.len()];
        for relation in (0..self.full.len()).filter(is_chosen).map(|i| &self.full[i]) {
            x = times(times(x, relation.roots[0]), relation.roots[1]);
            y = times(y, relation.large_prime.into());
            for index in relation.primes.iter().map(|&index| usize::from(index)) {
                exponents[index] += 1;
                if exponents[index] % 2 == 0 {
                    y = times(y, self.primes[index].into());
                }
            }
        }
        let factor = gcd_u128(x.abs_diff(y), ring.modulus);
        (factor != 1 && factor != ring.modulus).then_some(factor)
    }
}
