//! Gaussian integers.
//!
//! Needs: no other module.

use std::convert::TryFrom;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

/// The Gaussian integer re + im·i. Time: O(1) for each operator.
///
/// `/` rounds each part to the nearest, so `%` has at most half the divisor's norm.
///
/// # Panics
/// If a result does not fit `i64`, or a divisor is 0.
///
/// # Examples
/// ```
/// use ntlib::Gaussian;
/// let (a, b) = (Gaussian::new(11, 3), Gaussian::new(1, 8));
/// assert_eq!(a / b * b + a % b, a);
/// assert_eq!(a.gcd(b), Gaussian::new(2, 1));
/// assert_eq!((a * a.conjugate()).re as u128, a.norm());
/// ```
#[doc(alias("gaussian_integer", "gaussian_gcd", "gauss_seisuu", "gaosi_zhengshu"))]
#[doc(alias("complex_integer"))]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Gaussian {
    /// The real part.
    pub re: i64,
    /// The imaginary part.
    pub im: i64,
}

/// Room for a part of 2^63, which a remainder can have.
type Wide = (i128, i128);

impl Gaussian {
    /// re + im·i.
    pub fn new(re: i64, im: i64) -> Self {
        Self { re, im }
    }

    /// re² + im².
    pub fn norm(self) -> u128 {
        wide_norm(self.wide())
    }

    /// re − im·i.
    #[must_use]
    #[track_caller]
    pub fn conjugate(self) -> Self {
        narrow((self.wide().0, -self.wide().1))
    }

    /// The greatest common divisor with re > 0 and im ≥ 0; 0 if both are. Time: O(log norm).
    #[must_use]
    #[track_caller]
    pub fn gcd(self, other: Self) -> Self {
        let (mut a, mut b) = (self.wide(), other.wide());
        while b != (0, 0) {
            (a, b) = (b, divide(a, b).1);
        }
        while a != (0, 0) && (a.0 <= 0 || a.1 < 0) {
            a = (-a.1, a.0);
        }
        narrow(a)
    }

    fn wide(self) -> Wide {
        (self.re.into(), self.im.into())
    }
}

#[track_caller]
fn narrow((re, im): Wide) -> Gaussian {
    match (i64::try_from(re), i64::try_from(im)) {
        (Ok(re), Ok(im)) => Gaussian { re, im },
        _ => panic!("the Gaussian integer ({}, {}) does not fit i64", re, im),
    }
}

fn wide_norm((re, im): Wide) -> u128 {
    (re * re) as u128 + (im * im) as u128
}

/// Only a part of 2^127 is too large. It comes out one less, which fits `i64` no better, and
/// rounds the same when `divide` takes it over the largest norm.
fn multiply(a: Wide, b: Wide) -> Wide {
    ((a.0 * b.0).saturating_sub(a.1 * b.1), (a.0 * b.1).saturating_add(a.1 * b.0))
}

/// The rounded quotient and the remainder.
#[track_caller]
fn divide(a: Wide, b: Wide) -> (Wide, Wide) {
    assert!(b != (0, 0), "the divisor must not be 0");
    let (scaled, norm) = (multiply(a, (b.0, -b.1)), wide_norm(b));
    let round = |part: i128| part.signum() * ((part.unsigned_abs() + norm / 2) / norm) as i128;
    let quotient = (round(scaled.0), round(scaled.1));
    (quotient, wide_difference(a, multiply(quotient, b)))
}

fn wide_sum(a: Wide, b: Wide) -> Wide {
    (a.0 + b.0, a.1 + b.1)
}

fn wide_difference(a: Wide, b: Wide) -> Wide {
    (a.0 - b.0, a.1 - b.1)
}

impl Add for Gaussian {
    type Output = Self;
    #[track_caller]
    fn add(self, other: Self) -> Self {
        narrow(wide_sum(self.wide(), other.wide()))
    }
}

impl Sub for Gaussian {
    type Output = Self;
    #[track_caller]
    fn sub(self, other: Self) -> Self {
        narrow(wide_difference(self.wide(), other.wide()))
    }
}

impl Mul for Gaussian {
    type Output = Self;
    #[track_caller]
    fn mul(self, other: Self) -> Self {
        narrow(multiply(self.wide(), other.wide()))
    }
}

impl Div for Gaussian {
    type Output = Self;
    #[track_caller]
    fn div(self, other: Self) -> Self {
        narrow(divide(self.wide(), other.wide()).0)
    }
}

impl Rem for Gaussian {
    type Output = Self;
    #[track_caller]
    fn rem(self, other: Self) -> Self {
        narrow(divide(self.wide(), other.wide()).1)
    }
}

impl Neg for Gaussian {
    type Output = Self;
    #[track_caller]
    fn neg(self) -> Self {
        Self::default() - self
    }
}
