//! Division by one number, many times over.
//!
//! Needs: `redc`.

use super::redc::high_word;

/// A product with the reciprocal gives the quotient, or one less (Barrett).
#[derive(Clone, Copy, Debug)]
pub(super) struct Divider {
    pub divisor: u64,
    reciprocal: u64,
}

impl Divider {
    pub fn new(divisor: u64) -> Self {
        Self { divisor, reciprocal: u64::MAX / divisor }
    }

    /// The quotient or one less, and what that leaves, which is below twice the divisor.
    #[inline]
    pub fn rough_div_rem(self, n: u64) -> (u64, u64) {
        let quotient = high_word(n, self.reciprocal);
        (quotient, n - quotient * self.divisor)
    }

    #[inline]
    pub fn div_rem(self, n: u64) -> (u64, u64) {
        let (quotient, rest) = self.rough_div_rem(n);
        // A difference that wraps is the greater of the two.
        (quotient + u64::from(rest >= self.divisor), rest.min(rest.wrapping_sub(self.divisor)))
    }

    #[inline]
    pub fn rem(self, n: u64) -> u64 {
        self.div_rem(n).1
    }
}
