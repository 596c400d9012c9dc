//! Reads decimal integers eight digits at a time.
//!
//! Needs: no other module.

use std::convert::{TryFrom, TryInto};

/// So many characters cannot overflow `u64`.
const LONGEST_SHORT: usize = 19;
const EVERY_BYTE: u64 = 0x0101_0101_0101_0101;

/// The integer that `text` starts with, and its length. A space must follow it.
///
/// `None` leaves the token to `std`: it is long, malformed, out of range, or near the end of `text`.
#[inline]
pub(super) fn short_integer<T: TryFrom<i128>>(text: &[u8]) -> Option<(T, usize)> {
    let text = text.get(..LONGEST_SHORT + 1)?;
    let is_negative = text[0] == b'-';
    let mut end = usize::from(is_negative);
    let mut size = 0;
    for _ in 0..2 {
        match eight_digits(text[end..end + 8].try_into().ok()?) {
            Some(digits) => size = size * 100_000_000 + digits,
            None => break,
        }
        end += 8;
    }
    while end < LONGEST_SHORT && text[end].is_ascii_digit() {
        size = size * 10 + u64::from(text[end] - b'0');
        end += 1;
    }
    let value = T::try_from(if is_negative { -i128::from(size) } else { size.into() }).ok()?;
    // A lone "-" is no number, and "-0" is none of an unsigned type.
    let is_number = size >= u64::from(is_negative);
    (text[end] <= b' ' && is_number).then_some((value, end))
}

/// Their value, if all eight bytes are digits.
#[inline]
fn eight_digits(bytes: [u8; 8]) -> Option<u64> {
    let digits = u64::from_le_bytes(bytes) ^ (EVERY_BYTE * u64::from(b'0'));
    // A byte above 9 has its top bit set, or gets it from this sum.
    let raised = digits.wrapping_add(EVERY_BYTE * (0x80 - 10));
    if (digits | raised) & (EVERY_BYTE * 0x80) != 0 {
        return None;
    }
    let pairs = join_neighbours(digits, 8, 10) & 0x00FF_00FF_00FF_00FF;
    let fours = join_neighbours(pairs, 16, 100) & 0x0000_FFFF_0000_FFFF;
    Some(join_neighbours(fours, 32, 10_000))
}

/// Makes each field of `bits` bits `base` times itself, plus the field above it.
#[inline]
fn join_neighbours(fields: u64, bits: u32, base: u64) -> u64 {
    fields.wrapping_mul((base << bits) + 1) >> bits
}
