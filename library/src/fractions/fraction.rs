//! Exact fractions of 128-bit integers. They are read and written in `fraction_text`.
//!
//! Needs: `fraction_sum`, `fraction_text`, `gcd`, `wide_redc`.

use super::fraction_sum::{common_factor, sum_in_lowest_terms};
use super::gcd::gcd;
use super::wide_redc::wide_product;
use std::cmp::Ordering;
use std::convert::{TryFrom, TryInto};
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

const DOES_NOT_FIT: &str = "the result does not fit a Fraction";

/// An exact fraction in lowest terms, whose parts are below 2^127 in size. Time: O(1) to compare,
/// and a gcd or two for an operation.
///
/// `+`, `-`, `*` and `/` take values and references, any integer on the right, and a literal or an
/// `i64` on the left. It is read and printed as `-1/2` or `3`. It also reads `0.25`, and `{:.9}` prints
/// so many decimals, with a half rounded away from 0. A `Matrix` of them has an exact determinant, rank and
/// inverse. `BigFraction` has no limit.
///
/// # Panics
/// On division by 0, and if a result in lowest terms does not fit. It never wraps.
///
/// # Examples
/// ```
/// use ntlib::Fraction;
/// let x = Fraction::new(2, -4) + Fraction::new(1, 3);
/// assert_eq!((x.to_string(), x.floor(), x.ceil()), ("-1/6".into(), -1, 0));
/// assert_eq!(format!("{:.3}", x + "0.5".parse::<Fraction>().unwrap()), "0.333");
/// assert!(1 / x < Fraction::new(-11, 2));
/// ```
#[doc(alias("rational", "ratio", "frac", "bunsuu", "yuurisuu", "fenshu"))]
#[doc(alias("rational_number"))]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fraction {
    /// Never `i128::MIN`, so that it can be negated.
    numerator: i128,
    /// Positive.
    denominator: i128,
}

impl Fraction {
    /// The quotient of two integers of any types.
    ///
    /// # Panics
    /// If the denominator is 0, or an argument or the result does not fit.
    #[track_caller]
    pub fn new(numerator: impl TryInto<i128>, denominator: impl TryInto<i128>) -> Self {
        let numerator = numerator.try_into().ok().expect("the numerator does not fit i128");
        let denominator = denominator.try_into().ok().expect("the denominator does not fit i128");
        assert!(denominator != 0, "the denominator must not be 0");
        Self::expect_fit(Self::reduced(numerator, denominator))
    }

    /// 0.
    pub fn zero() -> Self {
        Self::from(0)
    }

    /// 1.
    pub fn one() -> Self {
        Self::from(1)
    }

    /// Whether it is 0.
    pub fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// The numerator, which has the sign.
    #[doc(alias = "numer")]
    pub fn numerator(self) -> i128 {
        self.numerator
    }

    /// The denominator, which is positive.
    #[doc(alias = "denom")]
    pub fn denominator(self) -> i128 {
        self.denominator
    }

    /// The greatest integer that is not above it.
    pub fn floor(self) -> i128 {
        self.numerator.div_euclid(self.denominator)
    }

    /// The least integer that is not below it.
    pub fn ceil(self) -> i128 {
        -(-self).floor()
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), ..self }
    }

    /// The reciprocal.
    ///
    /// # Panics
    /// If it is 0.
    #[must_use]
    #[track_caller]
    pub fn inv(self) -> Self {
        assert!(self.numerator != 0, "a Fraction is divided by zero");
        let numerator = self.denominator * self.numerator.signum();
        Self { numerator, denominator: self.numerator.abs() }
    }

    /// The power to a signed exponent, where 0^0 is 1. Time: O(log |e|).
    ///
    /// # Panics
    /// If it is 0 and `e` is negative, or the result does not fit.
    #[must_use]
    #[track_caller]
    pub fn pow(self, e: i32) -> Self {
        let base = if e < 0 { self.inv() } else { self };
        let power = |part: i128| part.checked_pow(e.unsigned_abs());
        Self::expect_fit(power(base.numerator).zip(power(base.denominator)))
    }

    /// The value as an `f64`, of which the last two bits may be off.
    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The parts in lowest terms, if they fit.
    pub(super) fn reduced(numerator: i128, denominator: i128) -> Option<(i128, i128)> {
        let common = common_factor(numerator, denominator);
        let size = |part: i128| i128::try_from(part.unsigned_abs() / common).ok();
        Some((size(numerator)? * numerator.signum() * denominator.signum(), size(denominator)?))
    }

    /// The parts must be in lowest terms.
    pub(super) fn if_fit(parts: Option<(i128, i128)>) -> Option<Self> {
        let (numerator, denominator) = parts.filter(|parts| parts.0 != i128::MIN)?;
        Some(Self { numerator, denominator })
    }

    #[track_caller]
    fn expect_fit(parts: Option<(i128, i128)>) -> Self {
        Self::if_fit(parts).expect(DOES_NOT_FIT)
    }

    pub(super) fn checked_sum(self, other: Self) -> Option<Self> {
        let parts = |x: Self| (x.numerator, x.denominator);
        Self::if_fit(sum_in_lowest_terms(parts(self), parts(other)))
    }

    /// Cancelling crosswise first leaves lowest terms, so only a result can overflow.
    pub(super) fn checked_product(self, other: Self) -> Option<Self> {
        let parts = [self.numerator, self.denominator, other.numerator, other.denominator];
        // Products that fit a word take one gcd and not two.
        if parts.iter().fold(0, |bits, part| bits | part.abs()) >> 31 == 0 {
            let [a, b, c, d] = parts.map(|part| part as i64);
            let common = gcd((a * c).unsigned_abs(), (b * d) as u64) as i64;
            return Self::if_fit(Some(((a * c / common).into(), (b * d / common).into())));
        }
        let first = common_factor(self.numerator, other.denominator) as i128;
        let second = common_factor(other.numerator, self.denominator) as i128;
        let numerator = (self.numerator / first).checked_mul(other.numerator / second);
        let denominator = (self.denominator / second).checked_mul(other.denominator / first);
        Self::if_fit(numerator.zip(denominator))
    }

    /// Each numerator times the other's denominator, if all four fit `i64`.
    #[inline]
    fn crosswise_in_words(&self, other: &Self) -> Option<(i128, i128)> {
        let excess = |part: i128| (part ^ i128::from(part as i64)) >> 64;
        let product = |a: i128, b: i128| i128::from(a as i64) * i128::from(b as i64);
        let (a, b, c, d) = (self.numerator, self.denominator, other.numerator, other.denominator);
        // The signs are seldom predictable, so the test has only one branch.
        (excess(a) | excess(b | d) | excess(c) == 0).then(|| (product(a, d), product(c, b)))
    }

    #[cold]
    fn compare_in_256_bits(&self, other: &Self) -> Ordering {
        let crosswise = |x: &Self, y: &Self| {
            let (low, high) = wide_product(x.numerator.unsigned_abs(), y.denominator as u128);
            (high, low)
        };
        let by_size = crosswise(self, other).cmp(&crosswise(other, self));
        let by_sign = self.numerator.signum().cmp(&other.numerator.signum());
        by_sign.then(if self.numerator < 0 { by_size.reverse() } else { by_size })
    }

    #[track_caller]
    fn sum_with(self, other: Self) -> Self {
        self.checked_sum(other).expect(DOES_NOT_FIT)
    }

    #[track_caller]
    fn difference_with(self, other: Self) -> Self {
        self.sum_with(-other)
    }

    #[track_caller]
    fn product_with(self, other: Self) -> Self {
        self.checked_product(other).expect(DOES_NOT_FIT)
    }

    #[track_caller]
    fn quotient_with(self, other: Self) -> Self {
        self.product_with(other.inv())
    }
}

impl Default for Fraction {
    fn default() -> Self {
        Self { numerator: 0, denominator: 1 }
    }
}

impl Ord for Fraction {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match self.crosswise_in_words(other) {
            Some((own, others)) => own.cmp(&others),
            None => self.compare_in_256_bits(other),
        }
    }
}

impl PartialOrd for Fraction {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    /// Sorting calls this, and is quicker without an `Ordering` in between.
    #[inline]
    fn lt(&self, other: &Self) -> bool {
        match self.crosswise_in_words(other) {
            Some((own, others)) => own < others,
            None => self.compare_in_256_bits(other).is_lt(),
        }
    }
}

impl Neg for Fraction {
    type Output = Self;
    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl Neg for &Fraction {
    type Output = Fraction;
    fn neg(self) -> Fraction {
        -*self
    }
}

/// Forwards an operator to its method, for a value, a reference and `op=`. Only `i64` stands on the
/// left: with several types, that of `1 - x` could not be inferred.
macro_rules! fraction_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $arithmetic:ident) => {
        impl<T: Into<Fraction>> $operator<T> for Fraction {
            type Output = Self;
            #[track_caller]
            fn $method(self, other: T) -> Self {
                self.$arithmetic(other.into())
            }
        }

        impl<T: Into<Fraction>> $operator<T> for &Fraction {
            type Output = Fraction;
            #[track_caller]
            fn $method(self, other: T) -> Fraction {
                self.$arithmetic(other.into())
            }
        }

        impl<T: Into<Fraction>> $assigning<T> for Fraction {
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = self.$arithmetic(other.into());
            }
        }

        impl $operator<Fraction> for i64 {
            type Output = Fraction;
            #[track_caller]
            fn $method(self, other: Fraction) -> Fraction {
                Fraction::from(self).$arithmetic(other)
            }
        }

        impl $operator<&Fraction> for i64 {
            type Output = Fraction;
            #[track_caller]
            fn $method(self, other: &Fraction) -> Fraction {
                self.$method(*other)
            }
        }
    };
}

fraction_operator!(Add::add, AddAssign::add_assign, sum_with);
fraction_operator!(Sub::sub, SubAssign::sub_assign, difference_with);
fraction_operator!(Mul::mul, MulAssign::mul_assign, product_with);
fraction_operator!(Div::div, DivAssign::div_assign, quotient_with);

impl<T: Into<Self>> Sum<T> for Fraction {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::from(0), Add::add)
    }
}

impl<T: Into<Self>> Product<T> for Fraction {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::from(1), Mul::mul)
    }
}

impl From<&Fraction> for Fraction {
    fn from(value: &Self) -> Self {
        *value
    }
}

macro_rules! fraction_from {
    ($($integer:ty),+) => {$(
        impl From<$integer> for Fraction {
            #[track_caller]
            fn from(value: $integer) -> Self {
                Self::expect_fit(TryInto::<i128>::try_into(value).ok().zip(Some(1)))
            }
        }

        impl From<&$integer> for Fraction {
            #[track_caller]
            fn from(value: &$integer) -> Self {
                Self::from(*value)
            }
        }
    )+};
}

fraction_from!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
