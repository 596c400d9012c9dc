//! Reads a decimal integer sixteen digits at a time. The blocks are counted from the token's end, so
//! that only the first is short, and each is converted by `digit_blocks`.
//!
//! Needs: `digit_blocks`.

use super::digit_blocks::{last_digits, BLOCK_BYTES};
use std::convert::TryFrom;
use std::mem::size_of;

/// So many digits cannot overflow `i128`.
const MOST_QUICK_DIGITS: usize = 38;
const BLOCK_BASE: u128 = 10_000_000_000_000_000;

/// The integer that the last `length` bytes of `text` spell.
///
/// `None` leaves the token to `std`: it is long, malformed, out of range, or starts `text`.
#[inline(always)]
pub(super) fn trailing_integer<T: TryFrom<i128>>(text: &[u8], length: usize) -> Option<T> {
    let is_negative = T::try_from(-1).is_ok() && text[text.len() - length] == b'-';
    let count = length - usize::from(is_negative);
    let block = |index: usize, count: usize| {
        let start = text.len().checked_sub((index + 1) * BLOCK_BYTES)?;
        last_digits(&text[start..], count).map(u128::from)
    };
    let size = match count {
        1 => char::from(*text.last()?).to_digit(10)?.into(),
        2..=16 => block(0, count)?,
        17..=32 => block(1, count - 16)? * BLOCK_BASE + block(0, 16)?,
        33..=MOST_QUICK_DIGITS if size_of::<T>() > 8 => {
            (block(2, count - 32)? * BLOCK_BASE + block(1, 16)?) * BLOCK_BASE + block(0, 16)?
        }
        _ => return None,
    } as i128;
    T::try_from(if is_negative { -size } else { size }).ok()
}
