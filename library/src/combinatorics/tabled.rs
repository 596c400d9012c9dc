//! What the tables of factorials need to know of a modular integer.
//!
//! Needs: no other module.

use std::ops::Mul;

pub(super) trait Tabled: Copy + From<usize> + Mul<Output = Self> {
    /// How it is stored. This is the same for every modulus, so that they can share their tables.
    type Word: Copy + Default;
    /// Whether the table of one modulus may have served its time once the next is used.
    #[cfg(feature = "fast-factorials")]
    const MODULUS_CHANGES: bool = false;
    fn to_word(self) -> Self::Word;
    fn from_word(word: Self::Word) -> Self;
    fn try_invert(self) -> Option<Self>;
}

/// `product` times all numbers above `low`, up to `high`.
#[inline]
pub(super) fn times_all<T: From<usize> + Mul<Output = T>>(
    product: T,
    low: usize,
    high: usize,
) -> T {
    (low..high).fold(product, |product, i| product * T::from(i + 1))
}
