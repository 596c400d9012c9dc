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

    #[inline]
    pub fn div_rem(self, n: u64) -> (u64, u64) {
        let quotient = high_word(n, self.reciprocal);
        let rest = n - quotient * self.divisor;
        (quotient + u64::from(rest >= self.divisor), rest.min(rest.wrapping_sub(self.divisor)))
    }

    #[inline]
    pub fn rem(self, n: u64) -> u64 {
        self.div_rem(n).1
    }
}
