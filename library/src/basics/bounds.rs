//! The ends of any range of `u64`.
//!
//! Needs: no other module.

use std::ops::{Bound, RangeBounds};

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
