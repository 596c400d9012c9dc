//! The parts of a number with a decimal point.
//!
//! Needs: no other module.

/// Whether it is negative, and its digits before and after the point; `None` if it is no such number.
pub(super) fn split_decimal(text: &str) -> Option<(bool, &str, &str)> {
    let (whole, decimals) = text.strip_prefix(['+', '-']).unwrap_or(text).split_once('.')?;
    let mut digits = whole.bytes().chain(decimals.bytes()).peekable();
    let is_number = digits.peek().is_some() && digits.all(|digit| digit.is_ascii_digit());
    is_number.then(|| (text.starts_with('-'), whole, decimals))
}

/// From the digits of its size times 10^places. What was rounded to 0 has no sign.
pub(super) fn write_decimal(
    f: &mut std::fmt::Formatter<'_>,
    is_negative: bool,
    digits: &str,
    places: usize,
) -> std::fmt::Result {
    let digits = digits.trim_start_matches('0');
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    f.pad_integral(!is_negative || digits.is_empty(), "", &text)
}
