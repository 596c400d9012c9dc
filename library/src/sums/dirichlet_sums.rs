//! Prefix sums of arithmetic functions, and of their Dirichlet products and quotients.
//!
//! Needs: `integer_root`, `quotient_table`.

use super::integer_root::{iroot, isqrt};
use super::quotient_table::{short_quotient, QuotientTable};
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
    #[track_caller]
    pub fn combine(&self, other: &Self, linear: impl Fn(T, T) -> T) -> Self {
        Self(self.0.zip(&other.0, linear))
    }

    /// The sums of f * g, whose value at k is the sum of f(x)·g(y) over xy = k.
    #[track_caller]
    pub fn product(&self, other: &Self) -> Self {
        let pair = Hyperbolas::new(self.0.zip(&other.0, |f, g| (f, g)));
        let (n, root) = (self.0.n, self.0.root);
        let mut values = vec![T::default(); root + 1];
        for (x, &(f, _)) in pair.points.iter().enumerate().skip(1) {
            let multiples = values.iter_mut().step_by(x).zip(&pair.points);
            multiples.for_each(|(sum, &(_, g))| *sum = *sum + f * g);
        }
        (1..=root).for_each(|v| values[v] = values[v - 1] + values[v]);
        let known = pair.known_parts();
        values.extend((1..=self.0.large()).rev().map(|z| known[z] + pair.large_part(z)));
        Self(QuotientTable { n, root, values })
    }

    /// The sums of the h with h * g = f, where `other` has g.
    ///
    /// # Panics
    /// If g(1) has no inverse in `T`. For an integer type it must be ±1.
    #[track_caller]
    pub fn quotient(&self, other: &Self) -> Self
    where
        T: Div<Output = T> + From<i8> + PartialEq,
    {
        let (zero, one) = (T::default(), T::from(1));
        let mut sums = self.0.zip(&other.0, |_, g| (zero, g));
        let first = sums.values.get(1).map_or(one, |sum| sum.1);
        let inverse = if first == zero { zero } else { one / first };
        assert!(inverse * first == one, "the divisor's value at 1 has no inverse");
        let (mut rest, divisor) = (steps(&self.0, T::sub), steps(&other.0, T::sub));
        for x in 1..rest.len() {
            let h = rest[x] * inverse;
            sums.values[x].0 = sums.values[x - 1].0 + h;
            rest.iter_mut().step_by(x).zip(&divisor).for_each(|(f, &g)| *f = *f - h * g);
        }
        // A sum of the product has one unknown term: g(1) times the sum of h at the same place.
        let mut pair = Hyperbolas::new(sums);
        let known = pair.known_parts();
        for z in (1..=self.0.large()).rev() {
            let place = self.0.values.len() - z;
            pair.sums.values[place].0 =
                (self.0.values[place] - known[z] - pair.large_part(z)) * inverse;
        }
        Self(pair.sums.zip(&pair.sums, |(h, _), _| h))
    }

    /// The sums of f's Dirichlet inverse.
    ///
    /// # Panics
    /// If f(1) has no inverse in `T`.
    #[track_caller]
    pub fn inverse(&self) -> Self
    where
        T: Div<Output = T> + From<i8> + PartialEq,
    {
        Self::new(self.0.n, |_| T::from(1)).quotient(self)
    }
}

/// The function's values up to √n, after a 0.
fn steps<T: Copy>(sums: &QuotientTable<T>, minus: impl Fn(T, T) -> T) -> Vec<T> {
    let values = &sums.values[..=sums.root];
    let steps = values.windows(2).map(|pair| minus(pair[1], pair[0]));
    std::iter::once(values[0]).chain(steps).collect()
}

/// Sums f(x)·g(y) over xyz ≤ n, for each z. Only the two smallest of x, y and z are ever looped
/// over, and those pairs number O(n^(2/3)).
struct Hyperbolas<T> {
    sums: QuotientTable<(T, T)>,
    /// f and g, up to √n.
    points: Vec<(T, T)>,
}

impl<T: Copy + Default + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Hyperbolas<T> {
    fn new(sums: QuotientTable<(T, T)>) -> Self {
        Self { points: steps(&sums, |new, old| (new.0 - old.0, new.1 - old.1)), sums }
    }

    #[inline(always)]
    fn crossed(a: (T, T), b: (T, T)) -> T {
        a.0 * b.1 + a.1 * b.0
    }

    /// For each z, all that needs only the sums up to √n.
    fn known_parts(&self) -> Vec<T> {
        let (n, small) = (self.sums.n, &self.sums.values[..=self.sums.root]);
        let (last, zero) = (self.sums.large(), T::default());
        // With x, y <= z, a pair counts from z = max(x, y) until z = n / xy, where it is noted.
        let (mut parts, mut ending) = (vec![zero; small.len()], vec![zero; small.len()]);
        for a in 1..=iroot(n, 3).min(last as u64) as usize {
            let (share, at_a, mut sum) = (n / a as u64, self.points[a], zero);
            if a * a > last {
                let v = short_quotient(share, a as u64);
                sum = Self::crossed(at_a, small[v]);
                ending[v] = ending[v] + at_a.0 * at_a.1;
            }
            // The larger of the two runs fastest, which keeps the quotients close in memory.
            let (first, end) = (a.max(last / a) + 1, isqrt(share) as usize + 1);
            for (b, (part, &at_b)) in
                parts[..end].iter_mut().zip(&self.points).enumerate().skip(first)
            {
                let v = short_quotient(share, b as u64);
                sum = sum + Self::crossed(at_b, small[v]);
                *part = *part + Self::crossed(at_a, small[v]);
                ending[v] = ending[v] + Self::crossed(at_a, at_b);
            }
            parts[a] = parts[a] + sum;
        }
        let mut square = zero;
        for (z, &at_z) in self.points[..=last].iter().enumerate().skip(1) {
            let top = self.last_x(z);
            square = square + Self::crossed(at_z, small[top.min(z - 1)]);
            if top < z {
                parts[z] = parts[z] + square - Self::crossed(small[top], small[z]);
            } else {
                parts[z] = parts[z] - small[top].0 * small[top].1;
                square = square + at_z.0 * at_z.1;
            }
            square = square - ending[z];
        }
        parts
    }

    /// The rest for z.
    fn large_part(&self, z: usize) -> T {
        let large = self.sums.values[self.sums.root + 1..].iter().rev().skip(z - 1).step_by(z);
        large
            .zip(&self.points[1..=self.last_x(z)])
            .fold(T::default(), |sum, (&a, &b)| sum + Self::crossed(a, b))
    }

    /// Up to here, x and z are the two smallest.
    fn last_x(&self, z: usize) -> usize {
        let v = self.sums.n / z as u64;
        isqrt(v).min(v / z as u64) as usize
    }
}
