//! The ends of any kind of range.
//!
//! Needs: no other module.

use std::ops::{Bound, Range, RangeBounds};

/// The first and last numbers of the range, or (1, 0) if it is empty.
pub(super) fn inclusive_bounds(range: impl RangeBounds<u64>) -> (u64, u64) {
    let first = match range.start_bound() {
        Bound::Included(&start) => Some(start),
        Bound::Excluded(&start) => start.checked_add(1),
        Bound::Unbounded => Some(0),
    };
    let last = match range.end_bound() {
        Bound::Included(&end) => Some(end),
        Bound::Excluded(&end) => end.checked_sub(1),
        Bound::Unbounded => Some(u64::MAX),
    };
    first.zip(last).filter(|(first, last)| first <= last).unwrap_or((1, 0))
}

/// The range of indices into so many items.
#[inline]
#[track_caller]
pub(super) fn index_range(range: impl RangeBounds<usize>, length: usize) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&end) => end.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => length,
    };
    assert!(
        start <= end && end <= length,
        "the range {}..{} is not within 0..{}",
        start,
        end,
        length
    );
    start..end
}
