//! One row of a `BitMatrix`.
//!
//! Needs: `bit_words`.

use super::bit_words::WORD_BITS;
use std::fmt;
use std::ops::Index;

#[cfg(feature = "fast-bits")]
type RowWords = [u64];
#[cfg(not(feature = "fast-bits"))]
type RowWords = Vec<u64>;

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
    pub(super) RowWords,
);

impl BitRow {
    /// The entries.
    pub fn to_vec(&self) -> Vec<bool> {
        (0..self.width()).map(|j| self[j]).collect()
    }

    #[inline]
    pub(super) fn width(&self) -> usize {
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

impl fmt::Debug for BitRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.width()).try_for_each(|j| write!(f, "{}", u8::from(self[j])))
    }
}
