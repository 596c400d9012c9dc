//! Rows of bits as words of `0`s and `1`s, eight characters at a time.
//!
//! Eight characters are read as one word, and a single product gathers their low bits into a byte
//! (Warren, "Hacker's Delight", on compressing bits). To print, a table spells each byte.
//!
//! Needs: no other module.

use std::convert::TryInto;

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
const LOW_BITS: u64 = u64::from_le_bytes([1; 8]);
/// A product with this moves the low bit of byte i to bit 56 + i.
const GATHER: u64 = 0x0102_0408_1020_4080;

/// Parses as many whole words as `text` spells, and returns the rest of the text and of the words.
/// It is `None` unless they are all digits.
#[inline]
pub(super) fn parse_whole_words<'a, 'b>(
    text: &'a [u8],
    words: &'b mut [u64],
) -> Option<(&'a [u8], &'b mut [u64])> {
    let (whole, rest) = text.split_at(text.len() / 64 * 64);
    for (word, part) in words.iter_mut().zip(whole.chunks_exact(64)) {
        *word |= parse_word(part)?;
    }
    Some((rest, &mut words[whole.len() / 64..]))
}

#[inline(always)]
fn parse_word(text: &[u8]) -> Option<u64> {
    let (mut bits, mut strays) = (0, 0);
    for i in 0..8 {
        let digits = u64::from_le_bytes(text[8 * i..8 * i + 8].try_into().ok()?) ^ ZEROS;
        bits |= digits.wrapping_mul(GATHER) >> 56 << (8 * i);
        strays |= digits;
    }
    (strays & !LOW_BITS == 0).then_some(bits)
}

/// The characters of all 64 bits, the lowest first.
#[inline]
pub(super) fn spell_by_bytes(bits: u64) -> [u8; 64] {
    let mut text = [0; 64];
    for (eight, &byte) in text.chunks_exact_mut(8).zip(&bits.to_le_bytes()) {
        eight.copy_from_slice(&SPELLINGS[usize::from(byte)]);
    }
    text
}

static SPELLINGS: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut i = 0;
    while i < 256 * 8 {
        let (byte, bit) = (i / 8, i % 8);
        table[byte][bit] = b'0' + (byte >> bit & 1) as u8;
        i += 1;
    }
    table
};
