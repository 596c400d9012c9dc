//! The sums of f(x)·g(y) over xy ≤ ⌊n/z⌋ for every z at once, in O(n^(2/3)) time.
//!
//! These are sums over the triples with xyz ≤ n. Only the two smallest of x, y and z are ever looped
//! over, and such pairs number O(n^(2/3)). Write F and G for the prefix sums of f and g, and t for
//! the greatest x at which x and z are the two smallest. The sum for z starts from
//!
//! > the sum over x ≤ t of f(x)·G(n/xz) + g(x)·F(n/xz).
//!
//! - If t ≥ z, then t is √(n/z), and this is Dirichlet's hyperbola method: F(t)·G(t) is counted twice.
//! - If t < z, it misses pairs in the square x, y ≤ z. So its part in that square is taken out, and
//!   the square's own sum put in. That sum is carried from each z to the next.
//!
//! Needs: `integer_root`, `quotient_table`.

use super::integer_root::{iroot, isqrt};
use super::quotient_table::{short_quotient, QuotientTable};
use std::ops::{Add, Mul, Sub};

/// The values of f and g at one number, or their sums up to it.
#[derive(Clone, Copy)]
pub(super) struct BothValues<T> {
    pub f: T,
    pub g: T,
}

impl<T: Copy + Add<Output = T> + Mul<Output = T>> BothValues<T> {
    /// The terms for two different numbers, taken in both orders.
    #[inline(always)]
    fn both_ways(self, other: Self) -> T {
        self.f * other.g + self.g * other.f
    }

    /// The term for a number with itself.
    #[inline(always)]
    fn diagonal(self) -> T {
        self.f * self.g
    }
}

/// The sum for z is `parts_from_small_sums()[z] + part_from_large_sums(z)`.
pub(super) struct Hyperbolas<T> {
    pub sums: QuotientTable<BothValues<T>>,
    /// Up to √n.
    pub values: Vec<BothValues<T>>,
}

impl<T: Copy + Default + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Hyperbolas<T> {
    pub fn new(sums: QuotientTable<BothValues<T>>) -> Self {
        let values = sums.small_steps(|new, old| BothValues { f: new.f - old.f, g: new.g - old.g });
        Self { sums, values }
    }

    /// For each z, all that needs only the sums up to √n.
    pub fn parts_from_small_sums(&self) -> Vec<T> {
        let small = &self.sums.values[..=self.sums.root];
        let (mut parts, leaving_after) = self.visit_pairs();
        // The sum over x, y <= z with xyz <= n.
        let mut square = T::default();
        for z in 1..=self.sums.large_count() {
            let t = self.last_x(z);
            square = square + self.values[z].both_ways(small[t.min(z - 1)]);
            if t >= z {
                square = square + self.values[z].diagonal();
                parts[z] = parts[z] - small[t].diagonal();
            } else {
                parts[z] = parts[z] + square - small[t].both_ways(small[z]);
            }
            square = square - leaving_after[z];
        }
        parts
    }

    /// Goes through the a ≤ b that are the two smallest of a triple, with ⌊n/ab⌋ ≤ √n. Gives, by z:
    /// the terms in which z is one of the two and x the other, and the terms f(x)·g(y) that are in
    /// the square for the last time at z.
    fn visit_pairs(&self) -> (Vec<T>, Vec<T>) {
        let (n, large_count) = (self.sums.n, self.sums.large_count());
        let small = &self.sums.values[..=self.sums.root];
        let mut parts = vec![T::default(); small.len()];
        let mut leaving_after = parts.clone();
        for a in 1..=iroot(n, 3).min(large_count as u64) as usize {
            let (n_over_a, at_a) = (n / a as u64, self.values[a]);
            let mut part_of_a = T::default();
            if a * a > large_count {
                let v = short_quotient(n_over_a, a as u64);
                part_of_a = at_a.both_ways(small[v]);
                leaving_after[v] = leaving_after[v] + at_a.diagonal();
            }
            // The larger of the two runs fastest, which keeps the quotients close in memory.
            let first_b = a.max(large_count / a) + 1;
            let up_to_last_b = parts[..=isqrt(n_over_a) as usize].iter_mut().zip(&self.values);
            for (b, (part_of_b, &at_b)) in up_to_last_b.enumerate().skip(first_b) {
                let v = short_quotient(n_over_a, b as u64);
                part_of_a = part_of_a + at_b.both_ways(small[v]);
                *part_of_b = *part_of_b + at_a.both_ways(small[v]);
                leaving_after[v] = leaving_after[v] + at_a.both_ways(at_b);
            }
            parts[a] = parts[a] + part_of_a;
        }
        (parts, leaving_after)
    }

    /// The terms for z with ⌊n/xz⌋ > √n.
    pub fn part_from_large_sums(&self, z: usize) -> T {
        let by_divisor = self.sums.values[self.sums.root + 1..].iter().rev();
        let at_multiples_of_z = by_divisor.skip(z - 1).step_by(z);
        let terms = at_multiples_of_z.zip(&self.values[1..=self.last_x(z)]);
        terms.fold(T::default(), |total, (&sums, &at_x)| total + sums.both_ways(at_x))
    }

    /// The t of the header.
    fn last_x(&self, z: usize) -> usize {
        let v = self.sums.n / z as u64;
        isqrt(v).min(v / z as u64) as usize
    }
}
