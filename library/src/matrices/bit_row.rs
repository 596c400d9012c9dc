//! One row of a `BitMatrix`.
//!
//! Needs: `bit_text`, `four_russians`, `printer`.

use super::bit_text::spell_bits;
use super::four_russians::WORD_BITS;
use super::printer::{Printable, Printer};
use std::ops::Index;
use std::{fmt, io};

/// What `a[i]` is for a `BitMatrix`. It prints as one word of `0`s and `1`s.
///
/// # Examples
/// ```
/// let a = ntlib::BitMatrix::from([[1, 0, 1]]);
/// assert_eq!((a[0][2], a[0].to_vec()), (true, vec![true, false, true]));
/// ```
#[doc(alias("bitset_row", "bit_vector"))]
#[derive(PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct BitRow(
    /// The entries, lowest bit first, and then a 1 that marks their end.
    [u64],
);

impl BitRow {
    /// A row that owned its words would need an allocation, and a narrow matrix has millions.
    #[inline]
    pub(super) fn of(words: &[u64]) -> &Self {
        // SAFETY: `BitRow` is a transparent wrapper of `[u64]`.
        unsafe { &*(words as *const [u64] as *const Self) }
    }

    /// The entries.
    pub fn to_vec(&self) -> Vec<bool> {
        (0..self.width()).map(|j| self[j]).collect()
    }

    #[inline]
    fn width(&self) -> usize {
        self.0.len() * WORD_BITS - 1 - self.0[self.0.len() - 1].leading_zeros() as usize
    }
}

impl Index<usize> for BitRow {
    type Output = bool;
    #[inline]
    fn index(&self, j: usize) -> &bool {
        assert!(j < self.width(), "there is no column {} among {}", j, self.width());
        &[false, true][(self.0[j / WORD_BITS] >> (j % WORD_BITS) & 1) as usize]
    }
}

impl Printable for BitRow {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        let (&last, whole) = self.0.split_last().expect("a row has its mark");
        whole.iter().for_each(|&word| out.raw(&spell_bits(word)));
        out.raw(&spell_bits(last)[..self.width() % WORD_BITS]);
    }
}

impl fmt::Debug for BitRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.width()).try_for_each(|j| write!(f, "{}", u8::from(self[j])))
    }
}
