//! Sums over primes (Lucy's method), and sums of multiplicative functions built on them.
//!
//! Needs: `lucy_sieve`, `quotient_table`.

use super::quotient_table::QuotientTable;
use std::ops::{Add, Mul, Sub};

/// The sum of a function over the primes ≤ v, for every v of the form ⌊n/i⌋.
///
/// `T` does the arithmetic: a `ModInt`, or an integer wide enough for the sum over all of 1..=n.
/// Building and [`multiplicative_sum`](Self::multiplicative_sum) each take about O(n^(2/3)) time.
/// The plain form takes O(n^(3/4) / log n). Memory: 2√n values.
///
/// # Examples
/// ```
/// use ntlib::PrimeSums;
/// let count = PrimeSums::new(100, |v| v as i64);
/// let sum = PrimeSums::new(100, |v| (v * (v + 1) / 2) as i64);
/// assert_eq!((count.up_to(100), sum.up_to(10)), (25, 17));
/// // φ(p) = p − 1
/// let totient = sum.combine(&count, |sum, count| sum - count);
/// assert_eq!(totient.multiplicative_sum(|p, e| (p.pow(e - 1) * (p - 1)) as i64), 3044);
/// ```
#[doc(alias("min25", "lucy_dp", "lucy_hedgehog", "min25_furui", "min25shai", "zhougeshai"))]
#[doc(alias("sum_of_primes", "multiplicative_prefix_sum"))]
#[derive(Clone, Debug)]
pub struct PrimeSums<T>(QuotientTable<T>);

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> PrimeSums<T> {
    /// The sums of a completely multiplicative f, such as a power, given `prefix(v)` = f(1) + … + f(v).
    ///
    /// # Panics
    /// If `n` exceeds 2^50.
    #[track_caller]
    pub fn new(n: u64, prefix: impl Fn(u64) -> T) -> Self {
        let one = prefix(1);
        let zero = prefix(1) - one;
        let mut sums = QuotientTable::new(n, zero, |v| prefix(v) - one);
        #[cfg(feature = "fast-sums")]
        super::swept_sums::sweep_composites_out(&mut sums);
        #[cfg(not(feature = "fast-sums"))]
        super::lucy_sieve::take_composites_out(&mut sums);
        Self(sums)
    }

    /// The sum over the primes ≤ `v`. Time: O(1).
    ///
    /// # Panics
    /// If `v` is neither 0 nor of the form ⌊n/i⌋.
    #[track_caller]
    pub fn up_to(&self, v: u64) -> T {
        self.0.at(v)
    }

    /// The sums of a linear combination of two functions. Time: O(√n).
    ///
    /// # Panics
    /// If `other` has another n.
    #[must_use]
    #[track_caller]
    pub fn combine(&self, other: &Self, linear: impl Fn(T, T) -> T) -> Self {
        Self(self.0.zip(&other.0, linear))
    }

    /// f(1) + … + f(n) for the multiplicative f with f(p^e) = `at_prime_power(p, e)`. These must be
    /// the sums of f(p).
    #[doc(alias("sum_of_multiplicative_function", "black_algorithm"))]
    pub fn multiplicative_sum(&self, at_prime_power: impl Fn(u64, u32) -> T) -> T
    where
        T: From<u8>,
    {
        #[cfg(feature = "fast-sums")]
        let composites_too = super::swept_sums::sum_by_sweeps(&self.0, &at_prime_power);
        #[cfg(not(feature = "fast-sums"))]
        let composites_too = super::lucy_sieve::put_composites_back(&self.0, &at_prime_power);
        let at_one = T::from(u8::from(self.0.n > 0));
        composites_too + at_one
    }
}
