//! Integers of any size. Their operators are in `big_operators`.
//!
//! Needs: `big_algorithms`, `big_arithmetic`, `big_form`, `big_radix`, `big_text`, `binary_power`,
//! `limbs`, `number_error`.

use super::big_algorithms::{check_digit_count, lehmer_gcd};
use super::big_algorithms::{power_by_digits, root_by_newton};
use super::big_arithmetic::{add_big, big_div_rem, big_product};
use super::big_form::BigForm;
use super::big_radix::digits_of_limbs;
use super::big_text::parse_big;
use super::binary_power::binary_power;
use super::limbs::LIMB_DIGITS;
use super::number_error::NumberError;
use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

/// A signed integer of any size. Time: O(n) for n digits to read, print, add, or multiply by a
/// word; O(n log n) for a product or a quotient, which take about 4 bytes a digit.
///
/// `+`, `-`, `*`, `/` and `%` take values and references, any primitive integer on the right, and a
/// literal or an `i64` on the left. `/` and `%` round toward 0, as Rust's do. `+=`, `-=` and `*=` by
/// a word work in place. With the fast path, a value that fits `i128` needs no allocation.
///
/// It converts from every integer type, back by `try_from`, and to a residue by `ModInt::new`. It
/// compares only with its own type, so write `x > 5.into()`. For other radixes, it has `from_str_radix`,
/// `{:x}`, `{:X}`, `{:o}` and `{:b}`.
///
/// # Panics
/// On division by 0.
///
/// # Examples
/// ```
/// use ntlib::BigInteger;
/// let mut x: BigInteger = "-100000000000000000000".parse().unwrap();
/// x *= 7;
/// assert_eq!((&x * &x + 1).to_string(), "490000000000000000000000000000000000000001");
/// assert_eq!(i64::try_from(&x % 9), Ok(-7));
/// ```
#[doc(alias("bigint", "bignum", "biginteger", "long_arithmetic", "arbitrary_precision"))]
#[doc(alias("biguint", "tabaichou_seisuu", "gaojingdu"))]
#[doc(alias("big_number", "high_precision"))]
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BigInteger(pub(super) BigForm);

impl BigInteger {
    /// The value of any integer.
    #[inline]
    pub fn new(value: impl Into<Self>) -> Self {
        value.into()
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
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.0.is_negative()
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() {
            Self(self.0.clone().negated())
        } else {
            self.clone()
        }
    }

    /// What `/` and `%` give, in the time of one.
    ///
    /// # Panics
    /// If the divisor is 0.
    #[doc(alias = "divmod")]
    #[inline]
    #[track_caller]
    pub fn div_rem(&self, divisor: impl BigOperand) -> (Self, Self) {
        let (quotient, rest) = big_div_rem(&self.0, &divisor.as_big().0);
        (Self(quotient), Self(rest))
    }

    /// The remainder that is not negative.
    ///
    /// # Panics
    /// If the divisor is 0.
    #[must_use]
    #[track_caller]
    pub fn rem_euclid(&self, divisor: impl BigOperand) -> Self {
        let divisor = divisor.as_big();
        let mut rest = big_div_rem(&self.0, &divisor.0).1;
        if rest.is_negative() {
            add_big(&mut rest, &divisor.abs().0);
        }
        Self(rest)
    }

    /// The power, where 0^0 is 1. Time: O(n log n) for a result of n digits.
    ///
    /// # Panics
    /// If the result would have over 10^9 digits.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, e: u32) -> Self {
        check_digit_count(self.rough_log10() * f64::from(e), "the power to e");
        Self(binary_power(self.0.clone(), e.into(), BigForm::of_i128(1), big_product))
    }

    /// The power modulo m, in `0..m`. Time: O(log e) products and remainders.
    ///
    /// # Panics
    /// If `e` is negative, or `m` is not positive.
    ///
    /// # Examples
    /// ```
    /// let p = ntlib::BigInteger::new(2).pow(521) - 1;
    /// assert_eq!(ntlib::BigInteger::new(3).pow_mod(&p - 1, &p), 1.into());
    /// ```
    #[doc(alias("big_modpow", "bigint_pow_mod"))]
    #[track_caller]
    #[must_use]
    pub fn pow_mod(&self, e: impl BigOperand, m: impl BigOperand) -> Self {
        let (e, m) = (e.as_big(), m.as_big());
        assert!(!e.is_negative(), "the exponent e must not be negative");
        assert!(!m.is_negative() && !m.is_zero(), "the modulus m must be positive");
        Self(power_by_digits(&self.rem_euclid(&*m).0, &e.digits(), &m.0))
    }

    /// The greatest common divisor, which is not negative. Time: O(n²).
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        Self(lehmer_gcd(self.abs().0, other.abs().0))
    }

    /// The least common multiple, which is not negative. Time: O(n²).
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() {
            return Self::zero();
        }
        Self(big_product(&self.div_rem(self.gcd(other)).0 .0, &other.0)).abs()
    }

    /// The square root, rounded down. Time: O(n log n).
    ///
    /// # Panics
    /// If the number is negative.
    #[must_use]
    #[track_caller]
    pub fn isqrt(&self) -> Self {
        assert!(!self.is_negative(), "a negative number has no square root");
        Self(root_by_newton(&self.0))
    }

    /// The decimal digits of the absolute value, the highest first; `[0]` for 0. Time: O(n).
    #[doc(alias("digit_sum", "to_digits"))]
    pub fn digits(&self) -> Vec<u8> {
        self.to_string().trim_start_matches('-').bytes().map(|digit| digit - b'0').collect()
    }

    /// As [`digits`](Self::digits), in another radix. Time: O(n log² n).
    ///
    /// # Panics
    /// If the radix is below 2.
    #[doc(alias("to_radix", "to_binary", "base_conversion"))]
    #[track_caller]
    pub fn digits_in(&self, radix: u32) -> Vec<u32> {
        assert!(radix >= 2, "the radix must be at least 2");
        digits_of_limbs(&self.0.limbs(), radix.into())
    }

    /// How many decimal digits it has; 1 for 0. Time: O(1).
    pub fn digit_count(&self) -> usize {
        match &*self.0.limbs() {
            [] => 1,
            [lower @ .., top] => LIMB_DIGITS * lower.len() + top.to_string().len(),
        }
    }

    /// The nearest `f64`, or an infinity. Time: O(n).
    pub fn to_f64(&self) -> f64 {
        self.to_string().parse().expect("digits are a float too")
    }

    fn rough_log10(&self) -> f64 {
        match self.0.to_i128() {
            Some(value) => (value.unsigned_abs().max(1) as f64).log10(),
            None => self.digit_count() as f64,
        }
    }
}

impl Default for BigInteger {
    #[inline]
    fn default() -> Self {
        Self(BigForm::of_i128(0))
    }
}

impl FromStr for BigInteger {
    type Err = NumberError;
    fn from_str(text: &str) -> Result<Self, NumberError> {
        parse_big(text.as_bytes()).map(Self)
    }
}

impl fmt::Display for BigInteger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for BigInteger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A `BigInteger`, a primitive integer, or a reference to either. `Into` would copy a large value.
#[doc(hidden)]
pub trait BigOperand {
    fn as_big(&self) -> Cow<'_, BigInteger>;
}

impl BigOperand for BigInteger {
    #[inline]
    fn as_big(&self) -> Cow<'_, BigInteger> {
        Cow::Borrowed(self)
    }
}

impl<T: BigOperand> BigOperand for &T {
    #[inline]
    fn as_big(&self) -> Cow<'_, BigInteger> {
        T::as_big(self)
    }
}

macro_rules! big_from_integers {
    ($($integer:ty),+) => {$(
        impl From<$integer> for BigInteger {
            #[inline]
            fn from(value: $integer) -> Self {
                let is_signed = <$integer>::MIN != 0;
                if is_signed {
                    Self(BigForm::of_i128(value as i128))
                } else {
                    Self(BigForm::from_size(false, value as u128))
                }
            }
        }

        impl From<&$integer> for BigInteger {
            fn from(value: &$integer) -> Self {
                Self::from(*value)
            }
        }

        impl BigOperand for $integer {
            #[inline]
            fn as_big(&self) -> Cow<'_, BigInteger> {
                Cow::Owned(BigInteger::from(*self))
            }
        }
    )+};
}

big_from_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
