//! Polynomial hashes of the substrings of a text, modulo 2^61 − 1.
//!
//! Needs: `bounds`, `modint`.

use super::bounds::index_range;
use super::modint::ModInt64;
use std::ops::{Add, RangeBounds};

type HashValue = ModInt64<{ (1 << 61) - 1 }>;

/// The hashes of all substrings of a text. Time: O(n) to make, in 16 bytes an item, and O(1) a hash.
///
/// The `seed` picks the base, and hashes can be compared only if their seeds are the same. Two different
/// strings of length n then collide for about n in 2^61 seeds. Where others may hack your solution, take
/// the seed from `Random::from_entropy()`. Items count modulo 2^61 − 1.
///
/// # Examples
/// ```
/// let text = ntlib::RollingHash::new("abracadabra".bytes(), 1);
/// assert_eq!(text.hash(..4), text.hash(7..));
/// assert_eq!(text.hash(0..2) + text.hash(9..11), text.hash(0..4));
/// assert_eq!(text.common_prefix(0, &text, 7), 4);
/// ```
#[doc(alias("string_hash", "polynomial_hash", "rabin_karp", "roriha", "zifuchuan_haxi"))]
#[doc(alias("substring_hash", "compare_substrings"))]
#[derive(Clone, Debug)]
pub struct RollingHash {
    prefixes: Vec<TextHash>,
}

/// The hash of one string. `+` gives that of two in a row, as a segment tree needs, and the default is
/// that of the empty string.
///
/// # Examples
/// ```
/// let hash = |text: &str| ntlib::RollingHash::new(text.bytes(), 1).hash(..);
/// assert_eq!(hash("ab") + ntlib::TextHash::default() + hash("c"), hash("abc"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TextHash {
    value: HashValue,
    /// The base to the power of the length.
    shift: HashValue,
}

impl RollingHash {
    /// Of bytes or any other integers.
    pub fn new(text: impl IntoIterator<Item = impl Into<HashValue>>, seed: u64) -> Self {
        // 37 is a primitive root. The offset keeps small seeds from giving small bases.
        let base = HashValue::new(37).pow(seed.wrapping_add(1 << 40));
        let mut last = TextHash::default();
        let mut prefixes = vec![last];
        prefixes.extend(text.into_iter().map(|item| {
            last = last + TextHash { value: item.into(), shift: base };
            last
        }));
        Self { prefixes }
    }

    /// The hash of these items.
    ///
    /// # Panics
    /// If the range is not within the text.
    #[inline]
    #[track_caller]
    pub fn hash(&self, range: impl RangeBounds<usize>) -> TextHash {
        let range = index_range(range, self.prefixes.len() - 1);
        let shift = self.prefixes[range.len()].shift;
        TextHash {
            value: self.prefixes[range.end].value - self.prefixes[range.start].value * shift,
            shift,
        }
    }

    /// How many items from `start` on agree with those of `other` from `other_start` on. Time: O(log n).
    ///
    /// # Panics
    /// If a start is past the end of its text, or the seeds differ.
    #[doc(alias("lcp", "longest_common_prefix"))]
    #[track_caller]
    pub fn common_prefix(&self, start: usize, other: &Self, other_start: usize) -> usize {
        let rest = index_range(start.., self.prefixes.len() - 1).len();
        let other_rest = index_range(other_start.., other.prefixes.len() - 1).len();
        let (mut agreeing, mut most) = (0, rest.min(other_rest));
        assert!(most == 0 || self.prefixes[1].shift == other.prefixes[1].shift, "the seeds differ");
        while agreeing < most {
            let length = most - (most - agreeing) / 2;
            if self.hash(start..start + length) == other.hash(other_start..other_start + length) {
                agreeing = length;
            } else {
                most = length - 1;
            }
        }
        agreeing
    }
}

impl Default for TextHash {
    fn default() -> Self {
        Self { value: HashValue::zero(), shift: HashValue::one() }
    }
}

impl Add for TextHash {
    type Output = Self;
    #[inline]
    fn add(self, later: Self) -> Self {
        Self { value: self.value * later.shift + later.value, shift: self.shift * later.shift }
    }
}
