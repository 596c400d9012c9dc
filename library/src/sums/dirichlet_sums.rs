//! Prefix sums of arithmetic functions, and of their Dirichlet products and quotients.
//!
//! Needs: `hyperbolas`, `quotient_table`.

use super::hyperbolas::{BothValues, Hyperbolas};
use super::quotient_table::QuotientTable;
use std::ops::{Add, Div, Mul, Sub};

/// The sums f(1) + … + f(v) of any function, for every v of the form ⌊n/i⌋.
///
/// `T` does the arithmetic: a `ModInt`, or a signed integer with room for sums of products. A product,
/// quotient or inverse takes O(n^(2/3)) time. Memory: 2√n values.
///
/// # Panics
/// Each method on two tables panics if they differ in n.
///
/// # Examples
/// ```
/// use ntlib::DirichletSums;
/// let ones = DirichletSums::new(100, |v| v as i64);
/// let identity = DirichletSums::new(100, |v| (v * (v + 1) / 2) as i64);
/// assert_eq!(ones.product(&ones).up_to(10), 27); // divisor counts
/// assert_eq!(identity.quotient(&ones).up_to(100), 3044); // totients
/// assert_eq!(ones.inverse().up_to(50), -3); // the Mertens function
/// ```
#[doc(alias("dujiao", "dujiaoshai", "du_sieve", "xudyh", "powerful_number", "dirikure_seki"))]
#[derive(Clone, Debug)]
pub struct DirichletSums<T>(QuotientTable<T>);

impl<T> DirichletSums<T>
where
    T: Copy + Default + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    /// Calls `prefix(v)` for f(1) + … + f(v), once for each quotient v ≥ 1, ascending.
    ///
    /// # Panics
    /// If `n` exceeds 2^50.
    #[track_caller]
    pub fn new(n: u64, prefix: impl FnMut(u64) -> T) -> Self {
        Self(QuotientTable::new(n, T::default(), prefix))
    }

    /// f(1) + … + f(v). Time: O(1).
    ///
    /// # Panics
    /// If `v` is neither 0 nor of the form ⌊n/i⌋.
    #[track_caller]
    pub fn up_to(&self, v: u64) -> T {
        self.0.at(v)
    }

    /// The sums at all quotients v ≥ 1, ascending.
    pub fn to_vec(&self) -> Vec<T> {
        self.0.values[1..].to_vec()
    }

    /// The sums of a linear combination of two functions. Time: O(√n).
    #[must_use]
    #[track_caller]
    pub fn combine(&self, other: &Self, linear: impl Fn(T, T) -> T) -> Self {
        Self(self.0.zip(&other.0, linear))
    }

    /// The sums of f * g, whose value at k is the sum of f(x)·g(y) over xy = k.
    #[must_use]
    #[track_caller]
    pub fn product(&self, other: &Self) -> Self {
        let hyperbolas = Hyperbolas::new(self.0.zip(&other.0, |f, g| BothValues { f, g }));
        let (n, root) = (self.0.n, self.0.root);

        let mut values = vec![T::default(); root + 1];
        for (x, at_x) in hyperbolas.values.iter().enumerate().skip(1) {
            for (at_xy, at_y) in values.iter_mut().step_by(x).zip(&hyperbolas.values) {
                *at_xy = *at_xy + at_x.f * at_y.g;
            }
        }
        for v in 1..=root {
            values[v] = values[v - 1] + values[v];
        }

        let from_small = hyperbolas.parts_from_small_sums();
        let large_sum = |z: usize| from_small[z] + hyperbolas.part_from_large_sums(z);
        values.extend((1..=self.0.large_count()).rev().map(large_sum));
        Self(QuotientTable { n, root, values })
    }

    /// The sums of the h with h * g = f, where `other` has g.
    ///
    /// # Panics
    /// If g(1) has no inverse in `T`. For an integer type it must be ±1.
    #[must_use]
    #[track_caller]
    pub fn quotient(&self, other: &Self) -> Self
    where
        T: Div<Output = T> + From<i8> + PartialEq,
    {
        let (zero, one) = (T::default(), T::from(1));
        let g_of_one = other.0.values.get(1).copied().unwrap_or(one);
        let inverse = if g_of_one == zero { zero } else { one / g_of_one };
        assert!(inverse * g_of_one == one, "the divisor's value at 1 has no inverse");

        // The sums of h take the place of those of f, and start at 0.
        let mut sums = self.0.zip(&other.0, |_, g| BothValues { f: zero, g });
        let mut unexplained = self.0.small_steps(T::sub);
        let divisor = other.0.small_steps(T::sub);
        for x in 1..unexplained.len() {
            let at_x = unexplained[x] * inverse;
            sums.values[x].f = sums.values[x - 1].f + at_x;
            for (at_xy, &at_y) in unexplained.iter_mut().step_by(x).zip(&divisor) {
                *at_xy = *at_xy - at_x * at_y;
            }
        }

        // A sum of the product has one unknown term: g(1) times the sum of h at the same place.
        let mut hyperbolas = Hyperbolas::new(sums);
        let from_small = hyperbolas.parts_from_small_sums();
        for z in (1..=self.0.large_count()).rev() {
            let place = self.0.values.len() - z;
            let unknown = self.0.values[place] - from_small[z] - hyperbolas.part_from_large_sums(z);
            hyperbolas.sums.values[place].f = unknown * inverse;
        }
        let values = hyperbolas.sums.values.iter().map(|both| both.f).collect();
        Self(QuotientTable { n: self.0.n, root: self.0.root, values })
    }

    /// The sums of f's Dirichlet inverse.
    ///
    /// # Panics
    /// If f(1) has no inverse in `T`.
    #[must_use]
    #[track_caller]
    pub fn inverse(&self) -> Self
    where
        T: Div<Output = T> + From<i8> + PartialEq,
    {
        Self::new(self.0.n, |_| T::from(1)).quotient(self)
    }
}
