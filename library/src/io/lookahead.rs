//! Finds the tokens of 64 bytes at once, so that each can be read without waiting for the last.
//!
//! Needs: `digit_blocks`.

use super::digit_blocks::{space_bits, BLOCK_BYTES};
use std::num::NonZeroU64;

/// Where tokens start and end in some bytes of a text. Two words stay in registers; with a third,
/// each read would copy them through memory, and take five times as long.
#[derive(Clone, Copy, Default)]
pub(super) struct Lookahead {
    base: usize,
    /// Bit i is set if a token starts at byte `base` + i, or ends before it.
    edges: u64,
}

impl Lookahead {
    /// The start and the end of the next token, if that lies whole in the 64 bytes from `start`.
    #[inline(always)]
    pub fn next_token(&mut self, text: &[u8], start: usize) -> Option<(usize, usize)> {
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
