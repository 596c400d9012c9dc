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
#[doc(alias("maximum_xor_subset", "xor_span"))]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct XorBasis {
    /// The vector whose highest bit this is, or 0. No other vector has that bit.
    by_bit: [u64; 64],
    highest_bits: u64,
}

impl XorBasis {
    /// The span of nothing.
    pub fn new() -> Self {
        Self { by_bit: [0; 64], highest_bits: 0 }
    }

    /// Adds `x`, and says whether that made the span larger.
    #[inline]
    pub fn insert(&mut self, x: u64) -> bool {
        let new = self.min_xor(x);
        if new == 0 {
            return false;
        }
        let bit = highest_bit(new);
        self.highest_bits |= 1 << bit;
        // A mask, as a branch would be a coin's toss.
        for old in &mut self.by_bit[bit..=highest_bit(self.highest_bits)] {
            *old ^= new & (*old >> bit & 1).wrapping_neg();
        }
        self.by_bit[bit] = new;
        true
    }

    /// Whether `x` is in the span.
    pub fn contains(&self, x: u64) -> bool {
        self.min_xor(x) == 0
    }

    /// The dimension: the span has 2^len values.
    pub fn len(&self) -> usize {
        self.highest_bits.count_ones() as usize
    }

    /// Whether the span holds only 0.
    pub fn is_empty(&self) -> bool {
        self.highest_bits == 0
    }

    /// A basis, ascending.
    pub fn vectors(&self) -> Vec<u64> {
        self.with_highest_bits(u64::MAX).collect()
    }

    /// The greatest xor of `start` with a value of the span.
    pub fn max_xor(&self, start: u64) -> u64 {
        !self.min_xor(!start)
    }

    /// The least xor of `start` with a value of the span.
    #[inline]
    pub fn min_xor(&self, start: u64) -> u64 {
        self.with_highest_bits(start).fold(start, |x, vector| x ^ vector)
    }

    /// The `k`-th least value of the span, where the 0th is 0; `None` if it has too few.
    pub fn nth(&self, k: u64) -> Option<u64> {
        let chosen = self.with_highest_bits(u64::MAX).enumerate().filter(|&(i, _)| k >> i & 1 == 1);
        let is_in_range = u128::from(k) >> self.len() == 0;
        is_in_range.then(|| chosen.fold(0, |x, (_, vector)| x ^ vector))
    }

    /// The span of the two together.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        union.extend(other.vectors());
        union
    }

    /// The values that both spans hold.
    ///
    /// Each of the other's vectors is cleared as far as this span and those before it allow, and
    /// remembers what it took from the other's. Where nothing is left, that lies in both.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let (mut common, mut outside) = (Self::new(), [None; 64]);
        for vector in other.vectors() {
            let (mut rest, mut taken) = (self.min_xor(vector), vector);
            while rest != 0 {
                // One that is new clears itself, and leaves nothing taken either.
                let earlier = *outside[highest_bit(rest)].get_or_insert((rest, taken));
                (rest, taken) = (rest ^ earlier.0, taken ^ earlier.1);
            }
            common.insert(taken);
        }
        common
    }

    /// The vectors whose highest bit is among `bits`, ascending.
    #[inline]
    fn with_highest_bits(&self, bits: u64) -> impl Iterator<Item = u64> + '_ {
        let mut rest = bits & self.highest_bits;
        std::iter::from_fn(move || {
            let vector = *self.by_bit.get(rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
            Some(vector)
        })
    }
}

#[inline]
fn highest_bit(x: u64) -> usize {
    63 - x.leading_zeros() as usize
}

impl Default for XorBasis {
    fn default() -> Self {
        Self::new()
    }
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
