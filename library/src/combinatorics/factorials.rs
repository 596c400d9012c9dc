//! Tables of factorials and their inverses.
//!
//! Needs: `binary_power`, `divider`, `inverse`, `modular`, `redc`.

use super::divider::Divider;
use super::inverse::inv_mod;
use super::modular::{check_modulus, mul_mod};
use super::redc::{Redc, Redc32, Redc64};

/// Factorials and their inverses up to a limit, modulo m; binomials and permutations in O(1).
///
/// Building takes O(limit) time and 16 bytes an entry, or 8 for m below 2^32.
///
/// # Panics
/// Each method panics if it needs a factorial beyond the limit.
///
/// # Examples
/// ```
/// let table = ntlib::Factorials::new(100, 1_000_000_007);
/// assert_eq!((table.binomial(5, 2), table.permutations(5, 2)), (10, 20));
/// assert_eq!(table.factorial(5) * table.inverse_factorial(5) % 1_000_000_007, 1);
/// ```
#[derive(Clone, Debug)]
pub struct Factorials {
    modulus: Divider,
    factorials: Residues,
    inverses: Residues,
}

/// The high halves are left out for a modulus below 2^32.
#[derive(Clone, Debug)]
struct Residues {
    low: Vec<u32>,
    high: Vec<u32>,
}

impl Residues {
    /// Starts with `first` at one end, and multiplies by each index that it meets or leaves.
    fn products(first: u64, limit: usize, downwards: bool, m: u64) -> Self {
        let (low, high) = (vec![0; limit + 1], vec![0; if m >> 32 == 0 { 0 } else { limit + 1 }]);
        let mut table = Self { low, high };
        match m >> 32 {
            0 => table.fill(first, downwards, Redc32::new(m | 1)),
            _ => table.fill(first, downwards, Redc64::new(m | 1)),
        }
        table
    }

    /// A plain value times a Montgomery form is a plain value.
    fn fill<const NARROW: bool>(&mut self, mut product: u64, downwards: bool, ring: Redc<NARROW>) {
        let limit = self.low.len() - 1;
        let (mut factor, step) = match downwards {
            true => (ring.encode(limit as u64), ring.one),
            false => (ring.one, ring.modulus - ring.one),
        };
        for i in (0..limit + 1).map(|i| if downwards { limit - i } else { i }) {
            self.low[i] = product as u32;
            if !NARROW {
                self.high[i] = (product >> 32) as u32;
            }
            (product, factor) = (ring.mul(product, factor), ring.sub(factor, step));
        }
    }

    #[inline]
    fn at(&self, i: usize) -> u64 {
        u64::from(self.low[i]) | self.high.get(i).map_or(0, |&high| u64::from(high) << 32)
    }
}

impl Factorials {
    /// The table for 0..=limit modulo `m`.
    ///
    /// # Panics
    /// If `m` is 0, or has a prime factor ≤ `limit`.
    #[track_caller]
    pub fn new(limit: usize, m: u64) -> Self {
        check_modulus(m);
        assert!(limit < usize::MAX / 16, "limit = {} is too large for a table", limit);
        // An even modulus allows only 0! and 1!, which are the same modulo the next odd number.
        let factorials = Residues::products(1 % m, limit, false, m);
        let inverses = match inv_mod(factorials.at(limit), m).filter(|_| m % 2 == 1 || limit < 2) {
            Some(last) => Residues::products(last, limit, true, m),
            None => panic!("m = {} has a prime factor up to limit = {}", m, limit),
        };
        Self { modulus: Divider::new(m), factorials, inverses }
    }

    /// n! mod m.
    #[inline]
    #[track_caller]
    pub fn factorial(&self, n: usize) -> u64 {
        self.factorials.at(self.checked(n))
    }

    /// The inverse of n! mod m.
    #[inline]
    #[track_caller]
    pub fn inverse_factorial(&self, n: usize) -> u64 {
        self.inverses.at(self.checked(n))
    }

    /// n! / (n − k)! mod m; 0 if k > n.
    #[inline]
    #[track_caller]
    pub fn permutations(&self, n: usize, k: usize) -> u64 {
        match n.checked_sub(k) {
            Some(rest) => self.times(self.factorial(n), self.inverses.at(rest)),
            None => 0,
        }
    }

    /// C(n, k) mod m; 0 if k > n.
    #[inline]
    #[track_caller]
    pub fn binomial(&self, n: usize, k: usize) -> u64 {
        if k > n {
            return 0;
        }
        self.times(self.permutations(n, k), self.inverses.at(k))
    }

    #[inline]
    fn times(&self, a: u64, b: u64) -> u64 {
        match self.modulus.divisor {
            m if m >> 32 != 0 => mul_mod(a, b, m),
            _ => self.modulus.rem(a * b),
        }
    }

    #[inline]
    #[track_caller]
    fn checked(&self, n: usize) -> usize {
        let limit = self.factorials.low.len() - 1;
        assert!(n <= limit, "n = {} is beyond the table's limit {}", n, limit);
        n
    }
}
