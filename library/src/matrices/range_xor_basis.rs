//! The xor basis of any range of an array.
//!
//! Going from the end of a prefix to its start, some values are independent of all that came before.
//! Those in a range that ends with the prefix are a basis of that range. Their places are found for each
//! prefix by an elimination in which the later of two vectors keeps each bit.
//!
//! Needs: `bounds`, `xor_basis`.

use super::bounds::index_range;
use super::xor_basis::XorBasis;
use std::convert::TryFrom;
use std::ops::RangeBounds;

/// Gives the [`XorBasis`] of any range of an array. For values of w bits, it takes 4w + 8 bytes each.
/// Time: O(n·w) to make, and O(w²) for a range.
///
/// # Examples
/// ```
/// let ranges = ntlib::RangeXorBasis::new(&[7, 2, 3, 4]);
/// assert_eq!(ranges.basis(1..3).max_xor(0), 3);
/// assert_eq!(ranges.basis(1..=3).max_xor(0), 7);
/// ```
#[doc(alias("prefix_linear_basis", "range_max_xor", "qianzhui_xianxingji"))]
#[derive(Clone, Debug)]
pub struct RangeXorBasis {
    values: Vec<u64>,
    bits: usize,
    /// For each prefix and each bit, one more than the place of a value, or 0.
    places: Vec<u32>,
}

impl RangeXorBasis {
    /// Of these values.
    ///
    /// # Panics
    /// If there are 2^32 or more.
    #[track_caller]
    pub fn new(values: &[u64]) -> Self {
        let count = u32::try_from(values.len()).expect("there are too many values");
        let bits = 64 - values.iter().fold(0, |all, value| all | value).leading_zeros() as usize;
        let (mut vectors, mut latest) = ([0u64; 64], [0; 64]);
        let mut places = Vec::with_capacity(bits * (values.len() + 1));
        places.extend(&latest[..bits]);
        for (mut place, &value) in (1..=count).zip(values) {
            let mut rest = value;
            while rest != 0 {
                let bit = 63 - rest.leading_zeros() as usize;
                if latest[bit] < place {
                    std::mem::swap(&mut latest[bit], &mut place);
                    std::mem::swap(&mut vectors[bit], &mut rest);
                }
                if rest != 0 {
                    rest ^= vectors[bit];
                }
            }
            places.extend(&latest[..bits]);
        }
        Self { values: values.to_vec(), bits, places }
    }

    /// The span of the values in the range.
    ///
    /// # Panics
    /// If the range is not within the array.
    #[track_caller]
    pub fn basis(&self, range: impl RangeBounds<usize>) -> XorBasis {
        let range = index_range(range, self.values.len());
        let places =
            self.places[range.end * self.bits..][..self.bits].iter().map(|&place| place as usize);
        places.filter(|&place| place > range.start).map(|place| self.values[place - 1]).collect()
    }
}
