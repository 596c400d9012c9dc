//! All that a set of numbers can make by xor.
//!
//! Needs: no other module.

use std::iter::FromIterator;

/// The span of some `u64`s under xor, which always holds 0. Two are equal if their spans are.
/// Time: O(64) for a number, and O(64²) for two spans.
///
/// # Examples
/// ```
/// let mut basis = ntlib::XorBasis::new();
/// assert!(basis.insert(0b110) && basis.insert(0b011) && !basis.insert(0b101));
/// assert_eq!((basis.len(), basis.max_xor(1)), (2, 0b111));
/// assert_eq!([0, 1, 2, 3, 4].map(|k| basis.nth(k)), [Some(0), Some(3), Some(5), Some(6), None]);
/// ```
#[doc(alias("linear_basis", "noshi_basis", "xor_kitei", "xianxingji"))]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct XorBasis {
    /// Ascending. The highest bit of each is in no other.
    vectors: Vec<u64>,
}

impl XorBasis {
    /// The span of nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds `x`, and says whether that made the span larger.
    pub fn insert(&mut self, x: u64) -> bool {
        let new = self.min_xor(x);
        if new != 0 {
            self.vectors.iter_mut().for_each(|old| *old ^= new & clears(new, *old));
            self.vectors.insert(self.vectors.partition_point(|&old| old < new), new);
        }
        new != 0
    }

    /// Whether `x` is in the span.
    pub fn contains(&self, x: u64) -> bool {
        self.min_xor(x) == 0
    }

    /// The dimension: the span has 2^len values.
    pub fn len(&self) -> usize {
        self.vectors.len()
    }

    /// Whether the span holds only 0.
    pub fn is_empty(&self) -> bool {
        self.vectors.is_empty()
    }

    /// A basis, ascending.
    pub fn vectors(&self) -> &[u64] {
        &self.vectors
    }

    /// The greatest xor of `start` with a value of the span.
    pub fn max_xor(&self, start: u64) -> u64 {
        !self.min_xor(!start)
    }

    /// The least xor of `start` with a value of the span.
    pub fn min_xor(&self, start: u64) -> u64 {
        self.vectors.iter().fold(start, |x, &vector| x ^ (vector & clears(vector, start)))
    }

    /// The `k`-th least value of the span, where the 0th is 0; `None` if it has too few.
    pub fn nth(&self, k: u64) -> Option<u64> {
        let chosen = self.vectors.iter().enumerate().filter(|&(i, _)| k >> i & 1 == 1);
        let is_in_range = u128::from(k) >> self.len() == 0;
        is_in_range.then(|| chosen.fold(0, |x, (_, vector)| x ^ vector))
    }

    /// The span of the two together.
    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        union.extend(other.vectors.iter().copied());
        union
    }

    /// The values that both spans hold.
    ///
    /// Each of the other's vectors is cleared as far as this span and those before it allow, and
    /// remembers what it took from the other's. Where nothing is left, that lies in both.
    pub fn intersection(&self, other: &Self) -> Self {
        let (mut common, mut outside) = (Self::new(), Vec::new());
        for &vector in &other.vectors {
            let (mut rest, mut taken) = (self.min_xor(vector), vector);
            for &(earlier_rest, earlier_taken) in &outside {
                let mask = clears(earlier_rest, rest);
                (rest, taken) = (rest ^ (earlier_rest & mask), taken ^ (earlier_taken & mask));
            }
            if rest == 0 {
                common.insert(taken);
            } else {
                outside.push((rest, taken));
            }
        }
        common
    }
}

/// All ones if `x` has the highest bit of `vector`, and else 0. A branch would be a coin's toss.
#[inline]
fn clears(vector: u64, x: u64) -> u64 {
    u64::from(x ^ vector < x).wrapping_neg()
}

impl Extend<u64> for XorBasis {
    fn extend<I: IntoIterator<Item = u64>>(&mut self, values: I) {
        for value in values {
            self.insert(value);
        }
    }
}

impl FromIterator<u64> for XorBasis {
    fn from_iter<I: IntoIterator<Item = u64>>(values: I) -> Self {
        let mut basis = Self::new();
        basis.extend(values);
        basis
    }
}
