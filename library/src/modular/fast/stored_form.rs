//! The form in which a `ModInt` with an odd modulus is stored: its residue times −2^64.
//!
//! That is a Montgomery form. A product of two forms has no high word, so one step of Montgomery's
//! reduction gives the next form, already below the modulus and with no correction to wait for.
//!
//! Needs: `redc`.

use super::redc::{cancelling_high, word_inverse};

pub(super) struct StoredForm<const M: u32>;

impl<const M: u32> StoredForm<M> {
    /// The constants must exist for an even modulus too, though it never uses them.
    const ODD: u64 = M as u64 | 1;
    const INVERSE: u64 = word_inverse(Self::ODD);
    const OF_ONE: u64 = Self::ODD - Self::ODD.wrapping_neg() % Self::ODD;
    const SQUARE_OF_ONE: u64 = Self::OF_ONE * Self::OF_ONE % Self::ODD;

    /// The form of any word.
    #[inline]
    pub const fn of_word(value: u64) -> u32 {
        let small = if value >> 32 == 0 { value } else { value % Self::ODD };
        Self::over_radix(small * Self::SQUARE_OF_ONE)
    }

    /// Any word over −2^64. It takes a form to its residue, and a sum of products of forms to a form.
    #[inline]
    pub const fn over_radix(word: u64) -> u32 {
        cancelling_high(word, Self::ODD, Self::INVERSE) as u32
    }
}
