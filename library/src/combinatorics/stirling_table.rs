//! Stirling numbers of huge n and k, modulo a small prime p.
//!
//! The product of p factors x − t in a row is x^p − x modulo p. Taking those out of the generating
//! functions leaves a binomial, times a Stirling number of a row below p (Howard, "Congruences for the
//! Stirling numbers and associated Stirling numbers").
//!
//! Needs: `binomial`, `divider`, `primality`.

use super::binomial::Binomials;
use super::divider::Divider;
use super::primality::is_prime;

const LARGEST_STIRLING_PRIME: u64 = 1 << 14;

/// Stirling numbers of both kinds for any n and k, modulo a prime p below 2^14.
///
/// Building takes O(p²) time and 2p² bytes, and a query O(log n).
///
/// # Examples
/// ```
/// let table = ntlib::StirlingNumbers::new(7);
/// assert_eq!((table.first(10, 2), table.second(10, 3)), (1_026_576 % 7, 9330 % 7));
/// ```
#[doc(alias("stirling_number_of_the_first_kind_small_p_large_n"))]
#[doc(alias("stirling_number_of_the_second_kind_small_p_large_n"))]
#[derive(Clone, Debug)]
pub struct StirlingNumbers {
    p: u64,
    binomials: Binomials,
    first: Vec<Vec<u16>>,
    second: Vec<Vec<u16>>,
}

impl StirlingNumbers {
    /// The tables modulo `p`.
    ///
    /// # Panics
    /// If `p` is not a prime below 2^14.
    #[track_caller]
    pub fn new(p: u64) -> Self {
        assert!(p < LARGEST_STIRLING_PRIME && is_prime(p), "p = {} must be a prime below 2^14", p);
        Self {
            p,
            binomials: Binomials::new(p),
            first: stirling_triangle(p, |n, _| p - n),
            second: stirling_triangle(p, |_, k| k),
        }
    }

    /// The signed s(n, k): the coefficient of x^k in x(x − 1)…(x − n + 1).
    pub fn first(&self, n: u64, k: u64) -> u64 {
        let (p, runs, row) = (self.p, n / self.p, n % self.p);
        if k < runs {
            return 0;
        }
        // Each run is x^p - x. So many give their x^p, and the small row gives the other powers.
        let (taken, column) = self.in_periods(k - runs, row);
        let size = self.binomials.binomial(runs, taken) * triangle_entry(&self.first, row, column);
        let sign = if runs % 2 == taken % 2 { 1 } else { p - 1 };
        size * sign % p
    }

    /// S(n, k), which counts the ways to split n things into k groups.
    pub fn second(&self, n: u64, k: u64) -> u64 {
        if k == 0 || k > n {
            return u64::from(n == k);
        }
        // Each run is x^p / (1 - x^(p - 1)). A small column but the first repeats with that period.
        let (runs, column) = (k / self.p, k % self.p);
        let (periods, row) = self.in_periods(n - runs * self.p, column);
        let ways = self.binomials.binomial(periods + runs - u64::from(column == 0), periods);
        ways * triangle_entry(&self.second, row, column) % self.p
    }

    /// `count` as a multiple of p − 1 and a rest. Only row 0 of a triangle has an entry in column 0,
    /// so unless the `other` index is 0, the rest is rather p − 1 than 0.
    fn in_periods(&self, count: u64, other: u64) -> (u64, u64) {
        let periods = count.saturating_sub(u64::from(other > 0)) / (self.p - 1);
        (periods, count - periods * (self.p - 1))
    }
}

/// The first p rows, in which entry (n + 1, k) is entry (n, k − 1) plus `weight(n, k)` times (n, k).
fn stirling_triangle(p: u64, weight: impl Fn(u64, u64) -> u64) -> Vec<Vec<u16>> {
    let (by_p, mut rows) = (Divider::new(p), vec![vec![1]]);
    for n in 0..p - 1 {
        let mut row = vec![0; n as usize + 2];
        for (k, &above) in rows[n as usize].iter().enumerate() {
            row[k] = by_p.rem(u64::from(row[k]) + weight(n, k as u64) * u64::from(above)) as u16;
            row[k + 1] = above;
        }
        rows.push(row);
    }
    rows
}

fn triangle_entry(rows: &[Vec<u16>], n: u64, k: u64) -> u64 {
    rows[n as usize].get(k as usize).map_or(0, |&entry| entry.into())
}
