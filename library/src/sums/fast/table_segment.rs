//! A run of a table's prefix sums, with changes that are noted at once and applied later.
//!
//! This is a part of `segment_sweeps`. A change to one term would touch every later sum, so it is only
//! noted, at its place and in its block. A sum that is read adds the blocks and the places before it,
//! which is the usual square-root decomposition.
//!
//! Needs: `quotient_table`.

use super::quotient_table::QuotientTable;
use std::ops::{Add, Range};

/// Changes are also summed in blocks of this many places, so that a prefix of them is quick to sum.
const BLOCK_OF_CHANGES: usize = 32;

/// Some places of the table, and the changes that their sums still lack.
pub(super) struct TableSegment<T> {
    pub places: Range<usize>,
    /// The quotient before the first place.
    pub before: u64,
    /// The quotient at the last place.
    pub last: u64,
    /// ⌊n/k⌋ is in the segment for k above the first of these, up to the second.
    pub divisors: (u64, u64),
    /// Each is for all the sums from its place on. Empty while there are none.
    changes: Vec<T>,
    block_totals: Vec<T>,
    zero: T,
}

impl<T: Copy + Add<Output = T>> TableSegment<T> {
    pub fn new(table: &QuotientTable<T>, places: Range<usize>) -> Self {
        let before = table.quotient(places.start - 1);
        let last = table.quotient(places.end - 1);
        let divisors = (table.n / (last + 1), table.n / (before + 1));
        let (changes, block_totals) = (Vec::new(), Vec::new());
        Self { places, before, last, divisors, changes, block_totals, zero: table.values[0] }
    }

    pub fn has_changes(&self) -> bool {
        !self.changes.is_empty()
    }

    /// Notes a change to every sum of the segment. It must precede any [`Self::change_from`].
    pub fn change_all(&mut self, amount: T) {
        self.changes.resize(self.places.len(), self.zero);
        self.block_totals.resize(self.places.len() / BLOCK_OF_CHANGES + 1, self.zero);
        self.change_from(self.places.start, amount);
    }

    /// Notes a change to the sums from `place` on.
    #[inline]
    pub fn change_from(&mut self, place: usize, amount: T) {
        let offset = place - self.places.start;
        let block = offset / BLOCK_OF_CHANGES;
        self.changes[offset] = self.changes[offset] + amount;
        self.block_totals[block] = self.block_totals[block] + amount;
    }

    /// Gives the change that the sum at a place lacks. The places must be asked in ascending order.
    #[inline]
    pub fn lacking(&self) -> impl FnMut(usize) -> T + '_ {
        let (mut block, mut before_block) = (0, self.zero);
        move |place| {
            let offset = place - self.places.start;
            while block < offset / BLOCK_OF_CHANGES {
                before_block = before_block + self.block_totals[block];
                block += 1;
            }
            let in_block = &self.changes[block * BLOCK_OF_CHANGES..offset + 1];
            in_block.iter().fold(before_block, |total, &change| total + change)
        }
    }

    /// Brings the table's sums up to date.
    #[inline]
    pub fn settle(&mut self, table: &mut QuotientTable<T>, apply: impl Fn(T, T) -> T) {
        let mut total = self.zero;
        for (&change, sum) in self.changes.iter().zip(&mut table.values[self.places.start..]) {
            total = total + change;
            *sum = apply(*sum, total);
        }
        self.changes.clear();
        self.block_totals.clear();
    }
}
