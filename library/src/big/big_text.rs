//! `BigInteger`s from decimal text, in linear time.
//!
//! Needs: `big_form`, `limbs`, `number_error`.

use super::big_form::BigForm;
use super::limbs::LIMB_DIGITS;
use super::number_error::NumberError;

/// Takes a sign and any number of digits.
pub(super) fn parse_big(text: &[u8]) -> Result<BigForm, NumberError> {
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
        1..=LIMB_DIGITS => Ok(BigForm::from_size(is_negative, limb(digits).into())),
        _ => Ok(BigForm::from_limbs(is_negative, digits.rchunks(LIMB_DIGITS).map(limb).collect())),
    }
}
