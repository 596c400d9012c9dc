//! The rows of a `BitMatrix`, each in a vector of its own.
//!
//! Needs: `bit_row`.

use super::bit_row::BitRow;
use std::borrow::Cow;

#[derive(PartialEq, Eq, Hash)]
pub(super) struct BitRows(Vec<BitRow>);

impl BitRows {
    /// Each row takes `stride` of the words.
    pub fn of_words(words: Vec<u64>, stride: usize) -> Self {
        Self(words.chunks(stride).map(|row| BitRow(row.to_vec())).collect())
    }

    /// Those of all rows, one after the other.
    pub fn words(&self) -> Cow<'_, [u64]> {
        self.0.iter().flat_map(|row| &row.0).copied().collect()
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &BitRow> + DoubleEndedIterator {
        self.0.iter()
    }

    pub fn get(&self, i: usize) -> Option<&BitRow> {
        self.0.get(i)
    }

    pub fn words_of_row(&mut self, i: usize) -> &mut [u64] {
        &mut self.0[i].0
    }
}

/// `BitRow` itself is not `Clone`, as it has no size in the fast path.
impl Clone for BitRows {
    fn clone(&self) -> Self {
        Self(self.0.iter().map(|row| BitRow(row.0.clone())).collect())
    }
}
