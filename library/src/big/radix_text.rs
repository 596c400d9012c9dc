//! `BigInteger`s from and to text in other radixes than ten.
//!
//! Needs: `big_form`, `big_integer`, `big_radix`, `number_error`.

use super::big_form::BigForm;
use super::big_integer::BigInteger;
use super::big_radix::limbs_of_digits;
use super::number_error::NumberError;
use std::fmt;

impl BigInteger {
    /// From a sign and digits, which past 9 are letters of either case. Time: O(n log² n).
    ///
    /// # Panics
    /// If the radix is not from 2 to 36.
    ///
    /// # Examples
    /// ```
    /// let x = ntlib::BigInteger::from_str_radix("-fF", 16).unwrap();
    /// assert_eq!(format!("{} {:X} {:b}", x, x, -&x), "-255 -FF 11111111");
    /// ```
    #[doc(alias("hexadecimal", "parse_bytes", "from_binary"))]
    #[doc(alias("addition_of_hex_big_integers", "multiplication_of_hex_big_integers"))]
    #[doc(alias = "division_of_hex_big_integers")]
    #[track_caller]
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, NumberError> {
        assert!((2..=36).contains(&radix), "radix = {} must be from 2 to 36", radix);
        if let Ok(value) = i128::from_str_radix(text, radix) {
            return Ok(Self(BigForm::of_i128(value)));
        }
        let sign_length = usize::from(text.starts_with(['+', '-']));
        let digit = |(i, sign): (usize, char)| {
            let fault =
                || format!("character {} is {:?}, not a digit in radix {}", i + 1, sign, radix);
            sign.to_digit(radix).ok_or_else(|| NumberError(fault()))
        };
        let digits =
            text.chars().enumerate().skip(sign_length).map(digit).collect::<Result<Vec<_>, _>>()?;
        if digits.is_empty() {
            return Err(NumberError("there are no digits".into()));
        }
        Ok(Self(BigForm::from_limbs(text.starts_with('-'), limbs_of_digits(&digits, radix.into()))))
    }

    /// A sign and digits, which past 9 are small letters. Time: O(n log² n).
    ///
    /// # Panics
    /// If the radix is not from 2 to 36.
    #[track_caller]
    pub fn to_str_radix(&self, radix: u32) -> String {
        assert!((2..=36).contains(&radix), "radix = {} must be from 2 to 36", radix);
        let digits =
            self.digits_in(radix).into_iter().filter_map(|digit| char::from_digit(digit, radix));
        self.is_negative().then_some('-').into_iter().chain(digits).collect()
    }
}

/// A negative number has a sign, as there is no width for a two's complement.
macro_rules! radix_format {
    ($format:ident, $radix:expr, $prefix:expr, $case:ident) => {
        impl fmt::$format for BigInteger {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                if let Some(value @ 0..) = self.0.to_i128() {
                    return fmt::$format::fmt(&value, f);
                }
                let text = self.to_str_radix($radix).$case();
                f.pad_integral(!self.is_negative(), $prefix, text.trim_start_matches('-'))
            }
        }
    };
}

radix_format!(Binary, 2, "0b", to_ascii_lowercase);
radix_format!(Octal, 8, "0o", to_ascii_lowercase);
radix_format!(LowerHex, 16, "0x", to_ascii_lowercase);
radix_format!(UpperHex, 16, "0x", to_ascii_uppercase);
