//! Combines squares that are smooth modulo n until two squares agree, and so split n.
//!
//! Needs: `redc`, `wide_redc`.

use super::wide_redc::{wide_gcd, Redc128};
use std::collections::HashMap;

/// root² ≡ large² · Π factors (mod n). Factor 0 is −1, and factor i + 1 is prime i.
struct Relation {
    roots: [u128; 2],
    large: u64,
    factors: Vec<u16>,
}

/// Gaussian elimination modulo 2, a row at a time, so that the first dependency is used at once.
pub(super) struct Relations<'a> {
    ring: &'a Redc128,
    primes: &'a [u16],
    /// By the one large prime that each has, and that a second would square.
    partial: HashMap<u64, Relation>,
    full: Vec<Relation>,
    /// By their highest odd factor: a bit a factor, then a bit for each relation in the product.
    rows: Vec<Vec<u64>>,
}

impl<'a> Relations<'a> {
    pub fn new(ring: &'a Redc128, primes: &'a [u16]) -> Self {
        let rows = vec![Vec::new(); primes.len() + 1];
        Self { ring, primes, partial: HashMap::new(), full: Vec::new(), rows }
    }

    /// Takes root² ≡ large · Π factors, and gives a proper factor of n once there is one.
    pub fn add(&mut self, root: u128, large: u64, factors: Vec<u16>) -> Option<u128> {
        let mut relation = Relation { roots: [root, 1], large, factors };
        if large > 1 {
            match self.partial.get(&large) {
                Some(other) => {
                    relation.roots[1] = other.roots[0];
                    relation.factors.extend(&other.factors);
                }
                None => return self.partial.insert(large, relation).and(None),
            }
        }
        let (words, index) = (self.rows.len() / 64 + 1, self.full.len());
        let mut row = vec![0u64; 2 * words];
        for bit in relation.factors.iter().map(|&i| usize::from(i)).chain([64 * words + index]) {
            row[bit / 64] ^= 1 << (bit % 64);
        }
        self.full.push(relation);
        for word in (0..words).rev() {
            while row[word] != 0 {
                let pivot = &mut self.rows[64 * word + 63 - row[word].leading_zeros() as usize];
                if pivot.is_empty() {
                    *pivot = row;
                    return None;
                }
                row.iter_mut().zip(&*pivot).for_each(|(bits, other)| *bits ^= other);
            }
        }
        let factor = self.split(&row[words..]);
        self.full.pop();
        factor
    }

    /// The product of the chosen relations is x² ≡ y², and x − y may share a factor with n.
    fn split(&self, chosen: &[u64]) -> Option<u128> {
        let ring = self.ring;
        let radix = ring.encode(ring.one);
        let times = |product: u128, factor: u128| ring.mul(product, ring.mul(factor, radix));
        let (mut x, mut y, mut is_odd) = (1, 1, vec![false; self.rows.len()]);
        for (i, relation) in self.full.iter().enumerate() {
            if chosen[i / 64] >> (i % 64) & 1 == 1 {
                x = relation.roots.iter().copied().fold(x, times);
                y = times(y, relation.large.into());
                for factor in relation.factors.iter().map(|&i| usize::from(i)).filter(|&i| i > 0) {
                    is_odd[factor] ^= true;
                    if is_odd[factor] {
                        y = times(y, self.primes[factor - 1].into());
                    }
                }
            }
        }
        Some(wide_gcd(x.abs_diff(y), ring.modulus)).filter(|&d| d != 1 && d != ring.modulus)
    }
}
