//! Tables of factorials and their inverses.
//!
//! Needs: `inverse`, `modular`, `redc`.

use super::inverse::inv_mod;
use super::modular::{check_modulus, mul_mod};

/// Factorials and their inverses up to a limit, modulo m; binomials and permutations in O(1).
///
/// Building takes O(limit) time and 16 bytes an entry.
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
    modulus: u64,
    factorials: Vec<u64>,
    inverses: Vec<u64>,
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
        let mut factorials = vec![1 % m; limit + 1];
        for i in 1..=limit {
            factorials[i] = mul_mod(factorials[i - 1], i as u64, m);
        }
        let mut inverses = match inv_mod(factorials[limit], m) {
            Some(last) => vec![last; limit + 1],
            None => panic!("m = {} has a prime factor up to limit = {}", m, limit),
        };
        for i in (1..=limit).rev() {
            inverses[i - 1] = mul_mod(inverses[i], i as u64, m);
        }
        Self { modulus: m, factorials, inverses }
    }

    /// n! mod m.
    #[inline]
    #[track_caller]
    pub fn factorial(&self, n: usize) -> u64 {
        self.factorials[self.checked(n)]
    }

    /// The inverse of n! mod m.
    #[inline]
    #[track_caller]
    pub fn inverse_factorial(&self, n: usize) -> u64 {
        self.inverses[self.checked(n)]
    }

    /// n! / (n − k)! mod m; 0 if k > n.
    #[inline]
    #[track_caller]
    pub fn permutations(&self, n: usize, k: usize) -> u64 {
        match n.checked_sub(k) {
            Some(rest) => mul_mod(self.factorial(n), self.inverses[rest], self.modulus),
            None => 0,
        }
    }

    /// C(n, k) mod m; 0 if k > n.
    #[inline]
    #[track_caller]
    pub fn binomial(&self, n: usize, k: usize) -> u64 {
        match self.permutations(n, k) {
            0 => 0,
            ordered => mul_mod(ordered, self.inverses[k], self.modulus),
        }
    }

    #[inline]
    #[track_caller]
    fn checked(&self, n: usize) -> usize {
        let limit = self.factorials.len() - 1;
        assert!(n <= limit, "n = {} is beyond the table's limit {}", n, limit);
        n
    }
}
