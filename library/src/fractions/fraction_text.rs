//! `Fraction`s from and to text, as a quotient or with a decimal point.
//!
//! Needs: `decimal_text`, `fraction`, `number_error`.

use super::decimal_text::{split_decimal, write_decimal};
use super::fraction::Fraction;
use super::number_error::NumberError;
use std::fmt;
use std::str::FromStr;

impl FromStr for Fraction {
    type Err = NumberError;
    fn from_str(text: &str) -> Result<Self, NumberError> {
        let fault = |cause: &str| NumberError(format!("{:?} {}", text, cause));
        let part = |part: &str| {
            part.parse().map_err(|_| fault("is not n, n/d or n.ddd, of 128 bits each"))
        };
        let found = if let Some((is_negative, whole, decimals)) = split_decimal(text) {
            value_of_decimal(whole, decimals).map(|size| if is_negative { -size } else { size })
        } else {
            let (above, below) = text.split_once('/').unwrap_or((text, "1"));
            match (part(above)?, part(below)?) {
                (_, 0) => return Err(fault("has the denominator 0")),
                (above, below) => Self::if_fit(Self::reduced(above, below)),
            }
        };
        found.ok_or_else(|| fault("does not fit a Fraction"))
    }
}

/// `None` if it does not fit.
fn value_of_decimal(whole: &str, decimals: &str) -> Option<Fraction> {
    let number = |digits: &[u8]| {
        digits
            .iter()
            .try_fold(0i128, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))
    };
    // Horner's rule, on as many decimals as fit a word.
    let mut value = Fraction::zero();
    for group in decimals.as_bytes().rchunks(18) {
        let unit = Fraction::new(1, 10i64.pow(group.len() as u32));
        value = value.checked_product(unit)?.checked_sum(unit * number(group)?)?;
    }
    value.checked_sum(number(whole.as_bytes())?.into())
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (is_negative, size) = (self.numerator() < 0, self.numerator().unsigned_abs());
        match (f.precision(), self.denominator() as u128) {
            (Some(places), below) => {
                write_decimal(f, is_negative, &rounded_digits(size, below, places), places)
            }
            (None, 1) => f.pad_integral(!is_negative, "", &size.to_string()),
            (None, below) => f.pad_integral(!is_negative, "", &format!("{}/{}", size, below)),
        }
    }
}

impl fmt::Debug for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Of 10^places times the quotient, by long division. They start with a 0, which a carry may need.
fn rounded_digits(above: u128, below: u128, places: usize) -> String {
    let (mut digits, mut rest) = (format!("0{}", above / below).into_bytes(), above % below);
    for _ in 0..places {
        // Ten times the rest could overflow, so it is added up.
        let (mut digit, term) = (b'0', std::mem::take(&mut rest));
        for _ in 0..10 {
            rest += term;
            if rest >= below {
                (digit, rest) = (digit + 1, rest - below);
            }
        }
        digits.push(digit);
    }
    if 2 * rest >= below {
        let last = digits.iter().rposition(|&digit| digit != b'9').expect("the first is 0");
        digits[last] += 1;
        digits[last + 1..].fill(b'0');
    }
    digits.into_iter().map(char::from).collect()
}
