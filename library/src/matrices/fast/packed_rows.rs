//! The rows of a `BitMatrix`, all in one vector.
//!
//! A narrow matrix has millions of rows, and an allocation for each would take longer than the
//! elimination. So a `BitRow` is a view of some words, as `str` is of bytes in the standard library.
//!
//! Needs: `bit_row`.

use super::bit_row::BitRow;
use std::borrow::Cow;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct BitRows {
    words: Vec<u64>,
    stride: usize,
}

impl BitRows {
    /// Each row takes `stride` of the words.
    pub fn of_words(words: Vec<u64>, stride: usize) -> Self {
        Self { words, stride }
    }

    /// Those of all rows, one after the other.
    pub fn words(&self) -> Cow<'_, [u64]> {
        Cow::Borrowed(&self.words)
    }

    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &BitRow> + DoubleEndedIterator {
        self.words.chunks(self.stride).map(view_as_row)
    }

    #[inline]
    pub fn get(&self, i: usize) -> Option<&BitRow> {
        self.words.chunks(self.stride).nth(i).map(view_as_row)
    }

    #[inline]
    pub fn words_of_row(&mut self, i: usize) -> &mut [u64] {
        &mut self.words[i * self.stride..][..self.stride]
    }
}

#[inline]
fn view_as_row(words: &[u64]) -> &BitRow {
    // SAFETY: `BitRow` is a transparent wrapper of `[u64]`.
    unsafe { &*(words as *const [u64] as *const BitRow) }
}
