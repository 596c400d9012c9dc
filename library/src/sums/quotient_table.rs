//! One value for each quotient ⌊n/i⌋.
//!
//! Needs: `integer_root`.

use super::integer_root::isqrt;

#[derive(Clone, Debug)]
pub(super) struct QuotientTable<T> {
    pub n: u64,
    pub root: usize,
    /// By place: the rank of the quotient, from 0 up. Every number up to √n is one, and past those
    /// ⌊n/i⌋ stands i places from the end.
    pub values: Vec<T>,
}

impl<T: Copy> QuotientTable<T> {
    /// Calls `value` once for each quotient but 0, ascending.
    #[track_caller]
    pub fn new(n: u64, at_zero: T, mut value: impl FnMut(u64) -> T) -> Self {
        assert!(n <= 1 << 50, "n = {} is above the limit 2^50", n);
        let root = isqrt(n);
        let large = n / (root + 1);
        let mut values = Vec::with_capacity((root + 1 + large) as usize);
        values.push(at_zero);
        values.extend((1..root + 1).map(&mut value));
        values.extend((1..large + 1).rev().map(|i| value(n / i)));
        Self { n, root: root as usize, values }
    }

    /// How many quotients exceed √n.
    pub fn large_count(&self) -> usize {
        self.values.len() - 1 - self.root
    }

    pub fn quotient(&self, place: usize) -> u64 {
        match place <= self.root {
            true => place as u64,
            false => self.n / (self.values.len() - place) as u64,
        }
    }

    /// The place of the least quotient that is at least `v`, for v ≤ n.
    #[inline]
    pub fn place(&self, v: u64) -> usize {
        match v <= self.root as u64 {
            true => v as usize,
            false => self.values.len() - short_quotient(self.n, v),
        }
    }

    /// The place of ⌊n/i⌋, for 1 ≤ i ≤ n.
    #[inline]
    pub fn place_of_n_over(&self, i: u64) -> usize {
        match i <= self.large_count() as u64 {
            true => self.values.len() - i as usize,
            false => short_quotient(self.n, i),
        }
    }

    #[track_caller]
    pub fn at(&self, v: u64) -> T {
        let n = self.n;
        let is_quotient = v <= self.root as u64 || v <= n && n / (n / v) == v;
        assert!(is_quotient, "v = {} is no quotient of {}", v, n);
        self.values[self.place(v)]
    }

    /// The differences of neighbours up to √n, after the value at 0. For prefix sums, the terms.
    pub fn small_steps(&self, minus: impl Fn(T, T) -> T) -> Vec<T> {
        let steps = self.values[..=self.root].windows(2).map(|pair| minus(pair[1], pair[0]));
        std::iter::once(self.values[0]).chain(steps).collect()
    }

    #[track_caller]
    pub fn zip<U>(&self, other: &Self, join: impl Fn(T, T) -> U) -> QuotientTable<U> {
        assert!(self.n == other.n, "other has n = {}, not {}", other.n, self.n);
        let values = self.values.iter().zip(&other.values).map(|(&a, &b)| join(a, b)).collect();
        QuotientTable { n: self.n, root: self.root, values }
    }
}

/// ⌊a/b⌋ for b ≤ a ≤ 2^50 and a result below 2^32. Floats divide faster, and adding 2^52 rounds one
/// into its low bits.
#[inline]
pub(super) fn short_quotient(a: u64, b: u64) -> usize {
    const ROUND_DOWN: f64 = (1u64 << 52) as f64 - 0.5;
    // The half keeps an exact quotient clear of a tie. Signed integers convert in one instruction.
    let ratio = (a as i64 as f64 + 0.5) / b as i64 as f64;
    (ratio + ROUND_DOWN).to_bits() as u32 as usize
}

#[cfg(test)]
mod tests {
    #[test]
    fn short_quotients_are_exact_up_to_the_limit() {
        for b in [(1 << 18) + 1, (1 << 25) - 1, 1 << 25, (1 << 49) + 1, 1 << 50] {
            let multiple = (1 << 50) / b * b;
            for a in [multiple - 1, multiple, 1 << 50].iter().filter(|&&a| a >= b) {
                assert_eq!(super::short_quotient(*a, b) as u64, a / b, "{} {}", a, b);
            }
        }
    }
}
