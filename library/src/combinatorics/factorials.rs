//! Tables of factorials and their inverses.
//!
//! Needs: `divider`, `inverse`, `modular`, `redc`.

use super::divider::Divider;
use super::inverse::inv_mod;
use super::modular::{check_modulus, mul_mod};
use super::redc::Redc;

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
#[doc(alias("fact_table", "comb_table", "kaijou_table", "jiecheng_biao"))]
#[doc(alias("precompute_factorials"))]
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
    fn zeros(limit: usize, m: u64) -> Self {
        let high = if m >> 32 == 0 { Vec::new() } else { vec![0; limit + 1] };
        Self { low: vec![0; limit + 1], high }
    }

    /// The factorials up to `limit`, and their inverses, if `limit`! has one.
    ///
    /// Only the index is in Montgomery form, as its product with a plain value is a plain value.
    fn factorials_and_inverses<const NARROW: bool>(limit: usize, m: u64) -> Option<(Self, Self)> {
        // An even modulus allows only 0! and 1!, which are the same modulo the next odd number.
        if m % 2 == 0 && limit >= 2 {
            return None;
        }
        let ring = Redc::<NARROW>::new(m | 1);

        let mut factorials = Self::zeros(limit, m);
        let (mut factorial, mut index) = (1 % m, 0);
        for i in 0..limit + 1 {
            factorials.set(i, factorial);
            index = ring.add(index, ring.one);
            factorial = ring.mul(factorial, index);
        }

        let mut inverse = inv_mod(factorials.at(limit), m)?;
        let mut inverses = Self::zeros(limit, m);
        for i in (0..limit + 1).rev() {
            inverses.set(i, inverse);
            index = ring.sub(index, ring.one);
            inverse = ring.mul(inverse, index);
        }
        Some((factorials, inverses))
    }

    #[inline]
    fn set(&mut self, i: usize, value: u64) {
        self.low[i] = value as u32;
        if let Some(high) = self.high.get_mut(i) {
            *high = (value >> 32) as u32;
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
        let tables = if m >> 32 == 0 {
            Residues::factorials_and_inverses::<true>(limit, m)
        } else {
            Residues::factorials_and_inverses::<false>(limit, m)
        };
        match tables {
            Some((factorials, inverses)) => Self { modulus: Divider::new(m), factorials, inverses },
            None => panic!("m = {} has a prime factor up to limit = {}", m, limit),
        }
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

    /// The same as `binomial`.
    #[inline]
    #[track_caller]
    pub fn choose(&self, n: usize, k: usize) -> u64 {
        self.binomial(n, k)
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
