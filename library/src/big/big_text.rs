//! `BigInteger`s from and to decimal text, in linear time.
//!
//! Needs: `big_integer`, `limbs`, `number_error`, `printer`, `scanner`.

use super::big_integer::{BigForm, BigInteger};
use super::limbs::LIMB_DIGITS;
use super::number_error::NumberError;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::{fmt, io};

/// Takes a sign and any number of digits.
pub(super) fn parse_big(text: &[u8]) -> Result<BigInteger, NumberError> {
    let sign_length = usize::from(matches!(text.first(), Some(b'+' | b'-')));
    let digits = &text[sign_length..];
    if let Some(place) = digits.iter().position(|byte| !byte.is_ascii_digit()) {
        let found = String::from_utf8_lossy(&digits[place..]).chars().next().unwrap_or_default();
        let number = sign_length + place + 1;
        return Err(NumberError(format!("character {} is {:?}, not a digit", number, found)));
    }
    let limb = |digits: &[u8]| digits.iter().fold(0, |sum, d| 10 * sum + u64::from(d - b'0'));
    let is_negative = text.first() == Some(&b'-');
    match digits.len() {
        0 => Err(NumberError("there are no digits".into())),
        1..=LIMB_DIGITS => Ok(BigInteger::from_size(is_negative, limb(digits).into())),
        _ => {
            Ok(BigInteger::from_limbs(is_negative, digits.rchunks(LIMB_DIGITS).map(limb).collect()))
        }
    }
}

impl Readable for BigInteger {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        const MOST_SHOWN: usize = 40;
        let token = input.token("BigInteger");
        match parse_big(token) {
            Ok(value) => value,
            Err(error) => {
                let start = String::from_utf8_lossy(&token[..token.len().min(MOST_SHOWN)]);
                panic!("cannot read {:?} as BigInteger: {}", start, error)
            }
        }
    }
}

impl Printable for BigInteger {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        let (is_negative, limbs) = match &self.0 {
            BigForm::Small(value) => return out.print(value),
            BigForm::Large { is_negative, limbs } => (*is_negative, limbs),
        };
        let top = limbs.len() - 1;
        out.print(if is_negative { "-" } else { "" });
        out.print(limbs[top]);
        limbs[..top].iter().rev().for_each(|&limb| out.eighteen_digits(limb));
    }
}

impl fmt::Display for BigInteger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            BigForm::Small(value) => fmt::Display::fmt(value, f),
            BigForm::Large { is_negative, limbs } => {
                let mut text = String::with_capacity(LIMB_DIGITS * limbs.len());
                for limb in limbs.iter().rev() {
                    fmt::write(&mut text, format_args!("{:01$}", limb, LIMB_DIGITS))?;
                }
                f.pad_integral(!is_negative, "", text.trim_start_matches('0'))
            }
        }
    }
}

impl fmt::Debug for BigInteger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
