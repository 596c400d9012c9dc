//! Reads integers without a branch for each byte, as the parsers of simdjson do (Langdale and Lemire).
//!
//! The spaces of 64 bytes are found at once, as the bits of a word. Each token's ends then come from
//! that word alone, so reading one need not wait for the digits of the last.
//!
//! Needs: `decimal`, `digit_blocks`.

use super::decimal::trailing_integer;
use super::digit_blocks::{space_bits, BLOCK_BYTES};
use std::convert::TryFrom;
use std::num::NonZeroU64;

/// Where tokens start and end in some bytes of a text. Two words stay in registers; with a third,
/// each read would copy them through memory, and take five times as long.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Lookahead {
    base: usize,
    /// Bit i is set if a token starts at byte `base` + i, or ends before it.
    edges: u64,
}

impl Lookahead {
    /// Reads the integer that comes next from `start` on, and moves `start` past it. `None` leaves
    /// the token to `std`: it is unusual, or does not lie well within the text.
    #[inline(always)]
    pub fn integer<T: TryFrom<i128>>(&mut self, text: &[u8], start: &mut usize) -> Option<T> {
        let mut after = *self;
        let (first, end) = after.next_token(text, *start)?;
        let value = trailing_integer(&text[..end], end - first)?;
        (*self, *start) = (after, end);
        Some(value)
    }

    /// For when anything else has moved the start.
    pub fn forget(&mut self) {
        *self = Self::default();
    }

    /// The start and the end of the next token, if that lies whole in the 64 bytes from `start`.
    #[inline(always)]
    fn next_token(&mut self, text: &[u8], start: usize) -> Option<(usize, usize)> {
        if without_lowest(self.edges) == 0 {
            let window = text.get(start..start + 4 * BLOCK_BYTES)?;
            let bits = |i: usize| space_bits(&window[BLOCK_BYTES * i..]) << (BLOCK_BYTES * i);
            let spaces = bits(0) | bits(1) | bits(2) | bits(3);
            *self = Self { base: start, edges: spaces ^ (spaces << 1 | 1) };
        }
        let starts = NonZeroU64::new(self.edges)?;
        let ends = NonZeroU64::new(without_lowest(self.edges))?;
        self.edges = without_lowest(ends.get());
        let place = |bits: NonZeroU64| self.base + bits.trailing_zeros() as usize;
        Some((place(starts), place(ends)))
    }
}

#[inline(always)]
fn without_lowest(bits: u64) -> u64 {
    bits & bits.wrapping_sub(1)
}
