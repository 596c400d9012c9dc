//! A seeded generator, for hashing and for test generators.
//!
//! Needs: `splitmix`.

use super::splitmix::next_bits;
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};
use std::ops::{Bound, RangeBounds};

/// Random numbers, shuffles and trees, each drawn without bias. Time: O(1) a number.
///
/// A seed gives the same values on every platform. The generator is SplitMix64, which is not fit
/// for secrets.
///
/// # Examples
/// ```
/// let mut random = ntlib::prelude::Random::new(1);
/// let n: usize = random.range(2..=10);
/// let values: Vec<i64> = random.vec(n, -5..5);
/// assert!(values.iter().all(|value| (-5..5).contains(value)));
/// assert_eq!(random.tree(n).len(), n - 1);
/// ```
#[doc(alias("rng", "rand", "xorshift", "splitmix", "ransuu", "suijishu", "generator"))]
#[doc(alias("random_number_generator", "mt19937"))]
#[derive(Clone, Debug)]
pub struct Random(u64);

impl Random {
    /// Starts from `seed`.
    pub fn new(seed: u64) -> Self {
        Random(seed)
    }

    /// Starts from the program's first argument, as a test generator should.
    ///
    /// # Panics
    /// If that is missing, or no integer.
    #[track_caller]
    pub fn from_args() -> Self {
        let word = std::env::args_os().nth(1).expect("give a seed as the first argument");
        match word.to_string_lossy().parse::<i128>() {
            Ok(seed) => Self::new(seed as u64),
            Err(_) => panic!("the first argument must be an integer seed, but is {:?}", word),
        }
    }

    /// Starts from a seed that differs in each run, so that no input can be built against a hash.
    pub fn from_entropy() -> Self {
        Self::new(RandomState::new().build_hasher().finish())
    }

    /// The next 64 bits.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        next_bits(&mut self.0)
    }

    /// An integer of any type in `a..b`, `a..=b` or `..`.
    ///
    /// # Panics
    /// If the range is empty.
    #[track_caller]
    pub fn range<T: Ranked>(&mut self, range: impl RangeBounds<T>) -> T {
        let first = match range.start_bound() {
            Bound::Included(start) => Some(start.rank()),
            Bound::Excluded(start) => start.rank().checked_add(1),
            Bound::Unbounded => Some(0),
        };
        let last = match range.end_bound() {
            Bound::Included(end) => Some(end.rank()),
            Bound::Excluded(end) => end.rank().checked_sub(1),
            Bound::Unbounded => Some(T::LAST_RANK),
        };
        match (first, last) {
            (Some(first), Some(last)) if first <= last => T::at(first + self.up_to(last - first)),
            _ => panic!("the range is empty"),
        }
    }

    /// `count` integers in `range`.
    #[track_caller]
    pub fn vec<T: Ranked>(&mut self, count: usize, range: impl RangeBounds<T>) -> Vec<T> {
        let mut values = Vec::with_capacity(count);
        for _ in 0..count {
            values.push(self.range((range.start_bound(), range.end_bound())));
        }
        values
    }

    /// A number in `0.0..1.0`.
    pub fn float(&mut self) -> f64 {
        (self.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// One of `items`.
    ///
    /// # Panics
    /// If there are none.
    #[track_caller]
    pub fn choose<T: Clone>(&mut self, items: &[T]) -> T {
        assert!(!items.is_empty(), "there are no items to choose from");
        items[self.range(..items.len())].clone()
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for i in 1..items.len() {
            items.swap(i, self.range(..=i));
        }
    }

    /// `0..n` in a random order.
    pub fn permutation(&mut self, n: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..n).collect();
        self.shuffle(&mut order);
        order
    }

    /// The edges of a tree on the vertices `0..n`, in a random order and direction. Every labelled
    /// tree is as likely (Aldous's method).
    #[doc(alias = "random_tree")]
    pub fn tree(&mut self, n: usize) -> Vec<(usize, usize)> {
        let (labels, mut edges) = (self.permutation(n), Vec::new());
        for i in 1..n {
            let mut ends = [labels[i], labels[self.range(..n).min(i - 1)]];
            self.shuffle(&mut ends);
            edges.push((ends[0], ends[1]));
        }
        self.shuffle(&mut edges);
        edges
    }

    /// A remainder would favour small values, so a draw that is too large is repeated.
    #[inline]
    fn up_to(&mut self, most: u128) -> u128 {
        let mask = u128::MAX >> (most | 1).leading_zeros();
        loop {
            let high = if most >> 64 == 0 { 0 } else { self.next_u64() };
            let drawn = (u128::from(high) << 64 | u128::from(self.next_u64())) & mask;
            if drawn <= most {
                return drawn;
            }
        }
    }
}

/// An integer type, with its values numbered from the least.
#[doc(hidden)]
pub trait Ranked {
    const LAST_RANK: u128;
    fn rank(&self) -> u128;
    fn at(rank: u128) -> Self;
}

macro_rules! ranked {
    ($($integer:ty)+) => {$(
        impl Ranked for $integer {
            const LAST_RANK: u128 = u128::MAX >> (128 - Self::BITS);
            fn rank(&self) -> u128 {
                (*self as u128).wrapping_sub(Self::MIN as u128)
            }
            fn at(rank: u128) -> Self {
                (rank as Self).wrapping_add(Self::MIN)
            }
        }
    )+};
}

ranked!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
