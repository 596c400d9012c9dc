//! Bits packed in words, the first lowest.
//!
//! Needs: no other module.

pub(super) const WORD_BITS: usize = 64;

#[inline(always)]
pub(super) fn add_words(target: &mut [u64], source: &[u64]) {
    for (x, y) in target.iter_mut().zip(source) {
        *x ^= y;
    }
}

/// The places of the 1s, ascending.
#[inline]
pub(super) fn set_bits(word: u64) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}
