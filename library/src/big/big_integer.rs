//! Integers of any size.
//!
//! Needs: `big_algorithms`, `big_arithmetic`, `big_operators`, `big_text`, `binary_power`, `limbs`,
//! `number_error`.

use super::big_algorithms::{check_digit_count, digits_by_division, lehmer_gcd};
use super::big_algorithms::{power_by_digits, root_by_newton};
use super::big_arithmetic::{big_div_rem, big_product};
use super::big_operators::BigOperand;
use super::big_text::parse_big;
use super::binary_power::binary_power;
use super::limbs::{compare_limbs, limbs_of, trim_limbs, value_of_limbs, FewLimbs, LIMB_DIGITS};
use super::number_error::NumberError;
use std::cmp::Ordering;
use std::convert::TryFrom;
use std::str::FromStr;

/// A signed integer of any size. Time: O(n) for n digits to read, print, add, or multiply by a
/// word; O(n log n) for a product or a quotient, which take about 4 bytes a digit.
///
/// `+`, `-`, `*`, `/` and `%` take values and references, any primitive integer on the right, and a
/// literal or an `i64` on the left. `/` and `%` round toward 0, as Rust's do. `+=`, `-=` and `*=` by
/// a word work in place, and a value that fits `i128` needs no allocation.
///
/// It converts from every integer type, back by `try_from`, and to a residue by `ModInt::new`. It
/// compares only with its own type, so write `x > 5.into()`.
///
/// # Panics
/// On division by 0.
///
/// # Examples
/// ```
/// use ntlib::{BigInteger, ModInt};
/// let mut x: BigInteger = "-100000000000000000000".parse().unwrap();
/// x *= 7;
/// assert_eq!((&x * &x + 1).to_string(), "490000000000000000000000000000000000000001");
/// assert_eq!(i64::try_from(&x % 9), Ok(-7));
/// assert_eq!(ModInt::<9>::new(&x).value(), 2);
/// ```
#[doc(alias("bigint", "bignum", "biginteger", "long_arithmetic", "arbitrary_precision"))]
#[doc(alias("tabaichou_seisuu", "gaojingdu"))]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BigInteger(pub(super) BigForm);

/// Each value has one form, so that equality and hashing can be derived.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum BigForm {
    Small(i128),
    /// Beyond `i128`.
    Large {
        is_negative: bool,
        limbs: Vec<u64>,
    },
}

impl BigInteger {
    /// The value of any integer.
    #[inline]
    pub fn new(value: impl Into<Self>) -> Self {
        value.into()
    }

    /// Whether it is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, BigForm::Small(0))
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match self.0 {
            BigForm::Small(value) => value < 0,
            BigForm::Large { is_negative, .. } => is_negative,
        }
    }

    /// The absolute value.
    pub fn abs(&self) -> Self {
        if self.is_negative() {
            -self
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
        big_div_rem(self, &divisor.as_big())
    }

    /// The remainder that is not negative.
    ///
    /// # Panics
    /// If the divisor is 0.
    #[track_caller]
    pub fn rem_euclid(&self, divisor: impl BigOperand) -> Self {
        let divisor = divisor.as_big();
        let rest = big_div_rem(self, &divisor).1;
        if rest.is_negative() {
            rest + divisor.abs()
        } else {
            rest
        }
    }

    /// The power, where 0^0 is 1. Time: O(n log n) for a result of n digits.
    ///
    /// # Panics
    /// If the result would have over 10^9 digits.
    #[track_caller]
    pub fn pow(&self, e: u32) -> Self {
        check_digit_count(self.rough_log10() * f64::from(e), "the power to e");
        binary_power(self.clone(), e.into(), Self::new(1), big_product)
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
    pub fn pow_mod(&self, e: impl BigOperand, m: impl BigOperand) -> Self {
        let (e, m) = (e.as_big(), m.as_big());
        assert!(!e.is_negative(), "the exponent e must not be negative");
        assert!(!m.is_negative() && !m.is_zero(), "the modulus m must be positive");
        power_by_digits(&self.rem_euclid(&*m), &e.digits(), &m)
    }

    /// The greatest common divisor, which is not negative. Time: O(n²).
    pub fn gcd(&self, other: &Self) -> Self {
        lehmer_gcd(self.abs(), other.abs())
    }

    /// The square root, rounded down. Time: O(n log n).
    ///
    /// # Panics
    /// If the number is negative.
    #[track_caller]
    pub fn isqrt(&self) -> Self {
        assert!(!self.is_negative(), "a negative number has no square root");
        root_by_newton(self)
    }

    /// The decimal digits of the absolute value, the highest first; `[0]` for 0. Time: O(n).
    #[doc(alias("digit_sum", "to_digits"))]
    pub fn digits(&self) -> Vec<u8> {
        self.to_string().trim_start_matches('-').bytes().map(|digit| digit - b'0').collect()
    }

    /// As [`digits`](Self::digits), in another radix. Time: O(n²).
    ///
    /// # Panics
    /// If the radix is below 2.
    #[doc(alias("to_radix", "to_binary", "base_conversion"))]
    #[track_caller]
    pub fn digits_in(&self, radix: u32) -> Vec<u32> {
        assert!(radix >= 2, "the radix must be at least 2");
        digits_by_division(self.limbs(&mut FewLimbs::default()).to_vec(), radix.into())
    }

    /// How many decimal digits it has; 1 for 0. Time: O(1).
    pub fn digit_count(&self) -> usize {
        match self.limbs(&mut FewLimbs::default()) {
            [] => 1,
            [lower @ .., top] => LIMB_DIGITS * lower.len() + top.to_string().len(),
        }
    }

    /// The nearest `f64`, or an infinity. Time: O(n).
    pub fn to_f64(&self) -> f64 {
        self.to_string().parse().expect("digits are a float too")
    }

    fn rough_log10(&self) -> f64 {
        match self.0 {
            BigForm::Small(value) => (value.unsigned_abs().max(1) as f64).log10(),
            BigForm::Large { .. } => self.digit_count() as f64,
        }
    }

    /// Those of the absolute value. A small one puts them in `room`.
    #[inline]
    pub(super) fn limbs<'a>(&'a self, room: &'a mut FewLimbs) -> &'a [u64] {
        match &self.0 {
            BigForm::Small(value) => limbs_of(value.unsigned_abs(), room),
            BigForm::Large { limbs, .. } => limbs,
        }
    }

    /// Takes the limbs of the absolute value, and leaves 0.
    pub(super) fn take_limbs(&mut self) -> Vec<u64> {
        match std::mem::take(self).0 {
            BigForm::Large { limbs, .. } => limbs,
            small => Self(small).limbs(&mut FewLimbs::default()).to_vec(),
        }
    }

    /// The limbs may have zeros on top.
    pub(super) fn from_limbs(is_negative: bool, mut limbs: Vec<u64>) -> Self {
        trim_limbs(&mut limbs);
        match value_of_limbs(&limbs).and_then(|size| signed_size(is_negative, size)) {
            Some(value) => Self(BigForm::Small(value)),
            None => Self(BigForm::Large { is_negative, limbs }),
        }
    }

    /// From the sign and the absolute value.
    #[inline]
    pub(super) fn from_size(is_negative: bool, size: u128) -> Self {
        match signed_size(is_negative, size) {
            Some(value) => Self(BigForm::Small(value)),
            None => {
                Self::from_limbs(is_negative, limbs_of(size, &mut FewLimbs::default()).to_vec())
            }
        }
    }
}

#[inline]
fn signed_size(is_negative: bool, size: u128) -> Option<i128> {
    if is_negative {
        (size <= i128::MIN.unsigned_abs()).then_some(size.wrapping_neg() as i128)
    } else {
        i128::try_from(size).ok()
    }
}

impl Default for BigInteger {
    #[inline]
    fn default() -> Self {
        Self(BigForm::Small(0))
    }
}

impl FromStr for BigInteger {
    type Err = NumberError;
    fn from_str(text: &str) -> Result<Self, NumberError> {
        parse_big(text.as_bytes())
    }
}

impl Ord for BigInteger {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (BigForm::Small(a), BigForm::Small(b)) = (&self.0, &other.0) {
            return a.cmp(b);
        }
        let [room, other_room] = &mut <[FewLimbs; 2]>::default();
        let by_size = compare_limbs(self.limbs(room), other.limbs(other_room));
        let by_sign = other.is_negative().cmp(&self.is_negative());
        by_sign.then(if self.is_negative() { by_size.reverse() } else { by_size })
    }
}

impl PartialOrd for BigInteger {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
