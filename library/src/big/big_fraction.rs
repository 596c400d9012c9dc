//! Exact fractions of any size.
//!
//! Needs: `big_integer`, `big_operators`, `decimal_text`, `fraction`, `number_error`.

use super::big_integer::{BigInteger, BigOperand};
use super::decimal_text::{split_decimal, write_decimal};
use super::fraction::Fraction;
use super::number_error::NumberError;
use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

/// An exact fraction of any size, in lowest terms. Time: a gcd or two for an operation, which is O(n·m)
/// for fractions of n and m digits.
///
/// It has the operators, the methods and the text of [`Fraction`], but is not `Copy`. It converts from
/// integers, `BigInteger`s and `Fraction`s. A `Matrix` of them has sums, products and powers.
///
/// # Panics
/// On division by 0.
///
/// # Examples
/// ```
/// use ntlib::BigFraction;
/// let harmonic: BigFraction = (1..=100).map(|i| BigFraction::new(1, i)).sum();
/// assert_eq!(harmonic.denominator().digit_count(), 40);
/// assert_eq!(format!("{:.20}", harmonic), "5.18737751763962026081");
/// ```
#[doc(alias("big_rational", "bigrational", "big_decimal", "gaojingdu_fenshu"))]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BigFraction {
    above: BigInteger,
    /// Positive.
    below: BigInteger,
}

impl BigFraction {
    /// The quotient of two integers or `BigInteger`s.
    ///
    /// # Panics
    /// If the denominator is 0.
    #[track_caller]
    pub fn new(numerator: impl BigOperand, denominator: impl BigOperand) -> Self {
        let (above, below) = (&*numerator.as_big(), &*denominator.as_big());
        assert!(!below.is_zero(), "the denominator must not be 0");
        let common = if below.is_negative() { -above.gcd(below) } else { above.gcd(below) };
        Self { above: above / &common, below: below / &common }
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
    pub fn is_zero(&self) -> bool {
        self.above.is_zero()
    }

    /// The numerator, which has the sign.
    #[doc(alias = "numer")]
    pub fn numerator(&self) -> BigInteger {
        self.above.clone()
    }

    /// The denominator, which is positive.
    #[doc(alias = "denom")]
    pub fn denominator(&self) -> BigInteger {
        self.below.clone()
    }

    /// The greatest integer that is not above it.
    pub fn floor(&self) -> BigInteger {
        let (quotient, rest) = self.above.div_rem(&self.below);
        quotient - u8::from(rest.is_negative())
    }

    /// The least integer that is not below it.
    pub fn ceil(&self) -> BigInteger {
        -(-self).floor()
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { above: self.above.abs(), below: self.below.clone() }
    }

    /// The reciprocal.
    ///
    /// # Panics
    /// If it is 0.
    #[must_use]
    #[track_caller]
    pub fn inv(&self) -> Self {
        assert!(!self.is_zero(), "a BigFraction is divided by zero");
        let sign = if self.above.is_negative() { -1 } else { 1 };
        Self { above: &self.below * sign, below: self.above.abs() }
    }

    /// The power to a signed exponent, where 0^0 is 1.
    ///
    /// # Panics
    /// If it is 0 and `e` is negative.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, e: i32) -> Self {
        let base = if e < 0 { self.inv() } else { self.clone() };
        Self { above: base.above.pow(e.unsigned_abs()), below: base.below.pow(e.unsigned_abs()) }
    }

    /// The value as an `f64`, of which the last bit may be off.
    pub fn to_f64(&self) -> f64 {
        const SURE_DIGITS: usize = 20;
        let places =
            (self.below.digit_count() + SURE_DIGITS).saturating_sub(self.above.digit_count());
        let digits = &self.above * power_of_ten(places) / &self.below;
        format!("{}e-{}", digits, places).parse().expect("that is a float")
    }

    /// Only what the denominators share can cancel (Knuth).
    fn big_sum(&self, other: &Self) -> Self {
        let shared = self.below.gcd(&other.below);
        let (own_rest, other_rest) = (&self.below / &shared, &other.below / &shared);
        let above = &self.above * other_rest + &other.above * &own_rest;
        let common = above.gcd(&shared);
        Self { above: above / &common, below: own_rest * (&other.below / &common) }
    }

    fn big_difference(&self, other: &Self) -> Self {
        self.big_sum(&-other)
    }

    /// Cancelling crosswise leaves lowest terms.
    fn big_times(&self, other: &Self) -> Self {
        let (first, second) =
            (Self::new(&self.above, &other.below), Self::new(&other.above, &self.below));
        Self { above: first.above * second.above, below: first.below * second.below }
    }

    #[track_caller]
    fn big_quotient(&self, other: &Self) -> Self {
        self.big_times(&other.inv())
    }
}

fn power_of_ten(places: usize) -> BigInteger {
    format!("1{}", "0".repeat(places)).parse().expect("those are digits")
}

impl Default for BigFraction {
    fn default() -> Self {
        Self::zero()
    }
}

impl<T: BigOperand> From<T> for BigFraction {
    fn from(value: T) -> Self {
        Self { above: value.as_big().into_owned(), below: BigInteger::one() }
    }
}

impl From<Fraction> for BigFraction {
    fn from(value: Fraction) -> Self {
        Self { above: value.numerator().into(), below: value.denominator().into() }
    }
}

impl From<&BigFraction> for BigFraction {
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl Ord for BigFraction {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.above * &other.below).cmp(&(&other.above * &self.below))
    }
}

impl PartialOrd for BigFraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for BigFraction {
    type Output = Self;
    fn neg(self) -> Self {
        Self { above: -self.above, below: self.below }
    }
}

impl Neg for &BigFraction {
    type Output = BigFraction;
    fn neg(self) -> BigFraction {
        -self.clone()
    }
}

/// Forwards an operator to its method, for a value, a reference and `op=`. Only `i64` stands on the
/// left: with several types, that of `1 - x` could not be inferred.
macro_rules! big_fraction_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $arithmetic:ident) => {
        big_fraction_operator!($operator::$method, $arithmetic, [T: Into<BigFraction>] BigFraction, T);
        big_fraction_operator!($operator::$method, $arithmetic, [T: Into<BigFraction>] &BigFraction, T);
        big_fraction_operator!($operator::$method, $arithmetic, [] i64, BigFraction);
        big_fraction_operator!($operator::$method, $arithmetic, [] i64, &BigFraction);

        impl<T: Into<BigFraction>> $assigning<T> for BigFraction {
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = self.$arithmetic(&other.into());
            }
        }
    };
    ($operator:ident::$method:ident, $arithmetic:ident, [$($parameter:tt)*] $left:ty, $right:ty) => {
        impl<$($parameter)*> $operator<$right> for $left {
            type Output = BigFraction;
            #[track_caller]
            fn $method(self, other: $right) -> BigFraction {
                BigFraction::from(self).$arithmetic(&other.into())
            }
        }
    };
}

big_fraction_operator!(Add::add, AddAssign::add_assign, big_sum);
big_fraction_operator!(Sub::sub, SubAssign::sub_assign, big_difference);
big_fraction_operator!(Mul::mul, MulAssign::mul_assign, big_times);
big_fraction_operator!(Div::div, DivAssign::div_assign, big_quotient);

impl<T: Into<Self>> Sum<T> for BigFraction {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::zero(), Add::add)
    }
}

impl<T: Into<Self>> Product<T> for BigFraction {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::one(), Mul::mul)
    }
}

impl FromStr for BigFraction {
    type Err = NumberError;
    fn from_str(text: &str) -> Result<Self, NumberError> {
        if let Some((is_negative, whole, decimals)) = split_decimal(text) {
            let digits: BigInteger = [whole, decimals].concat().parse()?;
            let size = Self::new(digits, power_of_ten(decimals.len()));
            return Ok(if is_negative { -size } else { size });
        }
        let fault = |cause: &str| NumberError(format!("{:?} {}", text, cause));
        let part =
            |part: &str| part.parse::<BigInteger>().map_err(|_| fault("is not n, n/d or n.ddd"));
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        let (above, below) = (part(above)?, part(below)?);
        if below.is_zero() {
            return Err(fault("has the denominator 0"));
        }
        Ok(Self::new(above, below))
    }
}

impl fmt::Display for BigFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (is_negative, size) = (self.above.is_negative(), self.above.abs());
        match f.precision() {
            Some(places) => {
                let rounded = (size * power_of_ten(places) * 2 + &self.below) / (&self.below * 2);
                write_decimal(f, is_negative, &rounded.to_string(), places)
            }
            None if self.below == BigInteger::one() => fmt::Display::fmt(&self.above, f),
            None => f.pad_integral(!is_negative, "", &format!("{}/{}", size, self.below)),
        }
    }
}

impl fmt::Debug for BigFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
