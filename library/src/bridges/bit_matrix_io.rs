//! Reading and printing `BitMatrix`es, as a word of `0`s and `1`s a row.
//!
//! Needs: `bit_matrix`, `bit_row`, `bit_words`, `printer`, `scanner`.

use super::bit_matrix::BitMatrix;
use super::bit_row::BitRow;
use super::bit_words::WORD_BITS;
use super::printer::{Printable, Printer};
use super::scanner::Scanner;
use std::io;

impl BitMatrix {
    /// Reads a word of `0`s and `1`s for each row, or nothing if the width is 0.
    #[track_caller]
    pub fn read<R: io::Read>(input: &mut Scanner<R>, height: usize, width: usize) -> Self {
        let mut matrix = Self::zeros(height, width);
        for i in (0..height).filter(|_| width > 0) {
            let row = matrix.rows.words_of_row(i);
            let is_read = input.token_of_length(width).and_then(|text| parse_bits(text, row));
            assert!(is_read.is_some(), "row {} is not a word of {} digits 0 and 1", i, width);
        }
        matrix
    }
}

/// Sets in `words` the bits that `text` spells, the first lowest; `None` unless it is all digits.
#[inline]
fn parse_bits(text: &[u8], words: &mut [u64]) -> Option<()> {
    #[cfg(feature = "fast-bits")]
    let (text, words) = super::bit_text::parse_whole_words(text, words)?;
    for (j, &character) in text.iter().enumerate() {
        let digit = Some(character ^ b'0').filter(|&digit| digit <= 1)?;
        words[j / WORD_BITS] |= u64::from(digit) << (j % WORD_BITS);
    }
    Some(())
}

/// The characters of all 64 bits, the lowest first.
#[inline]
fn spell_bits(word: u64) -> [u8; WORD_BITS] {
    #[cfg(feature = "fast-bits")]
    return super::bit_text::spell_by_bytes(word);
    #[cfg(not(feature = "fast-bits"))]
    std::array::from_fn(|bit| b'0' + (word >> bit & 1) as u8)
}

impl Printable for BitRow {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        let (&last, whole) = self.0.split_last().expect("a row has its mark");
        whole.iter().for_each(|&word| out.raw(&spell_bits(word)));
        out.raw(&spell_bits(last)[..self.width() % WORD_BITS]);
    }
}

impl Printable for BitMatrix {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.separated(self.rows(), "\n");
    }
}
