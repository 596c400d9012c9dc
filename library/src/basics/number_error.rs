//! Why text is no exact number, or a number does not fit a type.
//!
//! Needs: no other module.

use std::{error, fmt};

/// Why a `BigInteger` or a `Fraction` could not be parsed or converted. It prints the reason.
///
/// # Examples
/// ```
/// let error: ntlib::NumberError = "12x".parse::<ntlib::BigInteger>().unwrap_err();
/// assert_eq!(error.to_string(), "character 3 is 'x', not a digit");
/// ```
#[doc(alias("parse_error", "conversion_error"))]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NumberError(pub(super) String);

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl error::Error for NumberError {}
