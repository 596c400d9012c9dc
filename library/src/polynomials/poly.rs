//! A polynomial or series as a value. Its operators are in `poly_operators`.
//!
//! Needs: `composition`, `generic_modint`, `poly_operators`, `polynomial`, `rational_series`,
//! `series`, `series_terms`.

use super::composition::{composed_series, reverted_series};
use super::generic_modint::Modular;
use super::polynomial::{polynomial_division, shifted_polynomial};
use super::rational_series::term_of_quotient;
use super::series::{
    exp_of_series, inverse_series, log_of_series, power_of_series, root_of_series,
};
use super::series_terms::{coefficient, head, integral_of, resized, times_index, trimmed};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::iter::FromIterator;
use std::ops::{Deref, DerefMut};

/// A polynomial, or the first terms of a power series, of any [`Modular`] type. Time: O(n log n) for a
/// product, a quotient or a series function.
///
/// It derefs to the `Vec` of its coefficients, the lowest first. Zeros at the end stay where they are,
/// but do not affect `==`. It is printed as its coefficients, and read by `Poly::read`.
///
/// `+`, `-`, `*`, `/` and `%` take values and references, and a residue or an integer counts as a
/// constant. `/` and `%` are those of polynomials; for a series, multiply by `inv`. `f << k` multiplies
/// by x^k, and `f >> k` drops k terms. A method with an argument `terms` gives just so many.
///
/// # Examples
/// ```
/// use ntlib::Poly;
/// type Mint = ntlib::ModInt998244353;
/// let x = Poly::<Mint>::x();
/// let fibonacci = (1 - &x - &x * &x).inv(6) << 1;
/// assert_eq!(fibonacci.to_string(), "0 1 1 2 3 5 8");
/// let bell = (x.exp(5) - 1).exp(5);
/// assert_eq!(bell[4] * 24, Mint::new(15));
/// ```
#[doc(alias("polynomial", "fps", "formal_power_series", "generating_function", "takoushiki"))]
#[doc(alias = "duoxiangshi")]
#[derive(Clone, Default)]
pub struct Poly<T>(pub(super) Vec<T>);

impl<T: Modular> Poly<T> {
    /// From coefficients of any integer type, the lowest first.
    pub fn new(coefficients: impl IntoIterator<Item = impl Into<T>>) -> Self {
        coefficients.into_iter().map(Into::into).collect()
    }

    /// The polynomial x.
    pub fn x() -> Self {
        Self(vec![T::zero(), T::one()])
    }

    /// The coefficient of x^i, which is 0 past the end.
    pub fn coefficient(&self, i: usize) -> T {
        coefficient(self, i)
    }

    /// The highest power whose coefficient is not 0; `None` if there is none.
    pub fn degree(&self) -> Option<usize> {
        trimmed(self).len().checked_sub(1)
    }

    /// The value at `x`, by Horner's rule. Time: O(n).
    #[doc(alias("eval", "evaluate"))]
    pub fn at(&self, x: impl Into<T>) -> T {
        let x = x.into();
        self.iter().rfold(T::zero(), |sum, &c| sum * x + c)
    }

    /// Its first `terms` coefficients, with zeros past its end.
    #[doc(alias("pre", "prefix"))]
    #[must_use]
    pub fn truncated(&self, terms: usize) -> Self {
        Self(resized(head(self, terms).to_vec(), terms))
    }

    /// The derivative, which has a term less. Time: O(n).
    #[doc(alias("diff", "bibun", "qiudao"))]
    #[must_use]
    pub fn derivative(&self) -> Self {
        times_index(self).into_iter().skip(1).collect()
    }

    /// The integral from 0, which has a term more. Time: O(n).
    ///
    /// # Panics
    /// If a term that is not 0 must be divided by a number with no inverse.
    #[doc(alias("antiderivative", "sekibun"))]
    #[must_use]
    #[track_caller]
    pub fn integral(&self) -> Self {
        Self(integral_of(self))
    }

    /// f(x + c). Time: as [`taylor_shift`](super::polynomial::taylor_shift).
    #[must_use]
    pub fn taylor_shift(&self, c: impl Into<T>) -> Self {
        Self(shifted_polynomial(self, c.into()))
    }

    /// What `/` and `%` give, in the time of one. Neither ends with a zero.
    ///
    /// # Panics
    /// If the divisor is 0, or its leading coefficient has no inverse.
    #[track_caller]
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, rest) = polynomial_division(self, divisor);
        (Self(quotient), Self(rest))
    }

    /// The series 1 / f.
    ///
    /// # Panics
    /// If the constant term has no inverse.
    #[must_use]
    #[track_caller]
    pub fn inv(&self, terms: usize) -> Self {
        Self(inverse_series(self, terms))
    }

    /// The series ln f.
    ///
    /// # Panics
    /// If the constant term is not 1, or the modulus is not a prime of at least `terms`.
    #[must_use]
    #[track_caller]
    pub fn log(&self, terms: usize) -> Self {
        Self(log_of_series(self, terms))
    }

    /// The series e^f.
    ///
    /// # Panics
    /// If the constant term is not 0, or the modulus is not a prime of at least `terms`.
    #[must_use]
    #[track_caller]
    pub fn exp(&self, terms: usize) -> Self {
        Self(exp_of_series(self, terms))
    }

    /// The series f^e, for any f and modulus. Time: as [`series_pow`](super::series::series_pow).
    #[must_use]
    #[track_caller]
    pub fn pow(&self, e: u64, terms: usize) -> Self {
        Self(power_of_series(self, e, terms))
    }

    /// A series whose square is f, if there is one. Its lowest coefficient is the smaller of two.
    ///
    /// # Panics
    /// If the modulus is not prime.
    #[track_caller]
    pub fn sqrt(&self, terms: usize) -> Option<Self> {
        root_of_series(self, terms).map(Self)
    }

    /// The series f(g(x)). Time: O(terms · log² terms).
    #[must_use]
    #[track_caller]
    pub fn compose(&self, g: &Self, terms: usize) -> Self {
        Self(composed_series(self, g, terms))
    }

    /// The series g with f(g(x)) = x. Time: O(terms · log² terms).
    ///
    /// # Panics
    /// If the constant term is not 0, or the next has no inverse.
    #[must_use]
    #[track_caller]
    pub fn revert(&self, terms: usize) -> Self {
        Self(reverted_series(self, terms))
    }

    /// The coefficient of x^k in the series f / `denominator`. Time: O(n log n log k).
    ///
    /// # Panics
    /// If the denominator's constant term has no inverse.
    #[track_caller]
    pub fn rational_term(&self, denominator: &Self, k: u64) -> T {
        term_of_quotient(self, denominator, k)
    }
}

impl<T> Deref for Poly<T> {
    type Target = Vec<T>;
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for Poly<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<T> AsRef<[T]> for Poly<T> {
    fn as_ref(&self) -> &[T] {
        &self.0
    }
}

impl<T> From<Vec<T>> for Poly<T> {
    fn from(coefficients: Vec<T>) -> Self {
        Self(coefficients)
    }
}

impl<T, const N: usize> From<[T; N]> for Poly<T> {
    fn from(coefficients: [T; N]) -> Self {
        Self(coefficients.into())
    }
}

impl<T> From<Poly<T>> for Vec<T> {
    fn from(f: Poly<T>) -> Self {
        f.0
    }
}

impl<T> FromIterator<T> for Poly<T> {
    fn from_iter<I: IntoIterator<Item = T>>(coefficients: I) -> Self {
        Self(Vec::from_iter(coefficients))
    }
}

impl<T> IntoIterator for Poly<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a, T> IntoIterator for &'a Poly<T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl<T: Modular> PartialEq for Poly<T> {
    fn eq(&self, other: &Self) -> bool {
        trimmed(self) == trimmed(other)
    }
}

impl<T: Modular> Eq for Poly<T> {}

impl<T: Modular> Hash for Poly<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        trimmed(self).hash(state);
    }
}

impl<T: fmt::Display> fmt::Display for Poly<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, coefficient) in self.iter().enumerate() {
            f.write_str(if i == 0 { "" } else { " " })?;
            coefficient.fmt(f)?;
        }
        Ok(())
    }
}

impl<T: fmt::Debug> fmt::Debug for Poly<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
