//! The bookkeeping with which `segment_sweeps`, whose header explains the method, puts off the changes
//! to its top sums.
//!
//! Needs: no other module.

use std::mem::replace;
use std::ops::Add;

/// The amounts that the top sums have collected from the lower ones.
///
/// The sum at ⌊n/i⌋ is itself read by each prime of i, and must then have had the changes of the
/// earlier primes and no others. So its amounts are kept apart by which of those primes comes next.
pub(super) struct TopChanges<T> {
    /// Entry i − 1 is what the sum at ⌊n/i⌋ has collected in this segment since the last prime of i.
    pub recent: Vec<T>,
    /// Entry j − 1 of list p is what is due to the sum for i = j·p before the prime p.
    pub before_prime: Vec<Vec<T>>,
    /// Entry i − 1 is what is due to it after every prime of i.
    pub after_all: Vec<T>,
    zero: T,
}

impl<T: Copy + Add<Output = T>> TopChanges<T> {
    pub fn new(top: usize, zero: T) -> Self {
        let before_prime = vec![Vec::new(); top + 1];
        Self { recent: vec![zero; top], before_prime, after_all: vec![zero; top], zero }
    }

    /// Call this before the first sweep of `p` in each segment.
    pub fn set_aside_for(&mut self, p: usize) {
        let due = &mut self.before_prime[p];
        due.resize(self.recent.len() / p, self.zero);
        for (due, recent) in due.iter_mut().zip(self.recent[p - 1..].iter_mut().step_by(p)) {
            *due = *due + replace(recent, self.zero);
        }
    }

    pub fn end_segment(&mut self) {
        for (due, recent) in self.after_all.iter_mut().zip(&mut self.recent) {
            *due = *due + replace(recent, self.zero);
        }
    }
}
