//! The first odd primes, each ready for a divisibility test by one multiplication.
//!
//! Needs: `redc`.

use super::redc::{high_word, word_inverse};

/// Multiplying by `inverse` maps the multiples of `prime`, and only them, to their quotients.
#[derive(Clone, Copy)]
pub(super) struct SmallPrime {
    pub prime: u64,
    inverse: u64,
    max_quotient: u64,
}

impl SmallPrime {
    const fn new(prime: u64) -> Self {
        Self { prime, inverse: word_inverse(prime), max_quotient: u64::MAX / prime }
    }

    #[inline]
    pub fn divides(&self, n: u64) -> bool {
        n.wrapping_mul(self.inverse) <= self.max_quotient
    }

    /// Takes away the multiple of the prime that has the same low word, and tests the high one.
    #[inline]
    pub fn divides_wide(&self, n: u128) -> bool {
        let excess = high_word((n as u64).wrapping_mul(self.inverse), self.prime);
        self.divides(excess.abs_diff((n >> 64) as u64))
    }

    /// Divides `n` by the prime as often as possible, and says how often that was.
    #[inline]
    pub fn remove_from(&self, n: &mut u64) -> u32 {
        let mut exponent = 0;
        while self.divides(*n) {
            *n = n.wrapping_mul(self.inverse);
            exponent += 1;
        }
        exponent
    }
}

/// The odd primes from 3 to 1621.
pub(super) static SMALL_PRIMES: [SmallPrime; 256] = {
    let mut table = [SmallPrime::new(3); 256];
    let (mut count, mut candidate) = (1, 5);
    while count < table.len() {
        let mut divisor = 3;
        while divisor * divisor <= candidate && candidate % divisor != 0 {
            divisor += 2;
        }
        if divisor * divisor > candidate {
            table[count] = SmallPrime::new(candidate);
            count += 1;
        }
        candidate += 2;
    }
    table
};
