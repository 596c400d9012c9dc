//! Unchecked Montgomery arithmetic: the inner loop of most other modules.
//!
//! Needs: no other module.

/// Arithmetic on reduced residues in Montgomery form, for an odd modulus.
///
/// The radix is 2^64. With `NARROW`, the modulus is below 2^32, so a product has no high word;
/// taking the radix −2^64 then removes the final subtraction too.
#[derive(Clone, Copy, Debug)]
pub(super) struct Redc<const NARROW: bool> {
    pub modulus: u64,
    pub inverse: u64,
    pub one: u64,
}

pub(super) type Redc32 = Redc<true>;
pub(super) type Redc64 = Redc<false>;

/// The inverse of `odd` modulo 2^64. The seed is right to 5 bits, and each step doubles that.
#[inline]
pub(super) const fn word_inverse(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let mut error = 1u64.wrapping_sub(odd.wrapping_mul(inverse));
    let mut exact_bits = 5;
    while exact_bits < 64 {
        inverse = inverse.wrapping_mul(error.wrapping_add(1));
        error = error.wrapping_mul(error);
        exact_bits *= 2;
    }
    inverse
}

#[inline]
pub(super) const fn high_word(a: u64, b: u64) -> u64 {
    ((a as u128 * b as u128) >> 64) as u64
}

/// a·b / 2^64 modulo the odd `modulus`, whose [`word_inverse`] is given.
#[inline]
pub(super) fn reduced_product(a: u64, b: u64, modulus: u64, inverse: u64) -> u64 {
    let product = a as u128 * b as u128;
    let excess = high_word((product as u64).wrapping_mul(inverse), modulus);
    let (difference, borrow) = ((product >> 64) as u64).overflowing_sub(excess);
    difference.wrapping_add(if borrow { modulus } else { 0 })
}

impl<const NARROW: bool> Redc<NARROW> {
    #[inline]
    pub fn new(modulus: u64) -> Self {
        let radix = modulus.wrapping_neg() % modulus;
        let negate = NARROW && radix != 0;
        Self {
            modulus,
            inverse: word_inverse(modulus),
            one: if negate { modulus - radix } else { radix },
        }
    }

    /// Takes any `a`, reduced or not.
    #[inline]
    pub fn encode(&self, a: u64) -> u64 {
        (a as u128 * self.one as u128 % self.modulus as u128) as u64
    }

    #[inline]
    pub fn decode(&self, a: u64) -> u64 {
        self.mul(a, 1)
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.modulus - b)
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(if borrow { self.modulus } else { 0 })
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.mul_sub(a, b, 0)
    }

    /// a·b − c. In the wide form the subtraction overlaps the reduction, so it adds no latency.
    #[inline]
    pub fn mul_sub(&self, a: u64, b: u64, c: u64) -> u64 {
        let product = a as u128 * b as u128;
        let excess = high_word((product as u64).wrapping_mul(self.inverse), self.modulus);
        if NARROW {
            self.sub(excess, c)
        } else {
            self.sub(self.sub((product >> 64) as u64, c), excess)
        }
    }

    /// Works from the low bits up, with one product of powers for each base-4 digit value (Yao), so
    /// that only the chain of squarings takes time.
    #[inline]
    pub fn pow(&self, base: u64, mut exponent: u64) -> u64 {
        let (mut by_digit, mut power) = ([self.one; 4], (base, 0));
        while exponent != 0 {
            let digit = (exponent % 4) as usize;
            let factor = power.0.wrapping_add(self.modulus & power.1);
            power = self.signed_square(self.signed_square(power));
            by_digit[digit] = self.mul(by_digit[digit], factor);
            exponent /= 4;
        }
        let upper = self.mul(by_digit[2], by_digit[3]);
        self.mul(self.mul(by_digit[1], by_digit[3]), self.mul(upper, upper))
    }

    /// The square of a value that may be negative, as (low word, high word). The low word of the
    /// square does not depend on the sign, so a chain of these never waits for a correction.
    #[inline]
    fn signed_square(&self, (low, sign): (u64, u64)) -> (u64, u64) {
        let excess = high_word(low.wrapping_mul(low).wrapping_mul(self.inverse), self.modulus);
        let high = high_word(low, low).wrapping_sub(low << 1 & sign);
        match NARROW {
            true => (excess, 0),
            false => (high.wrapping_sub(excess), u64::from(high < excess).wrapping_neg()),
        }
    }

    /// Terms `index` and `index + 1` of the Lucas sequence 2, p, p² − 2, … (Q = 1).
    /// Swapping them only where the bit changes lets one formula serve both bit values.
    #[inline]
    pub fn lucas(&self, p: u64, index: u64) -> (u64, u64) {
        let two = self.add(self.one, self.one);
        let changes = index ^ (index >> 1);
        let mut terms = [two, p];
        for bit in (0..64 - index.leading_zeros()).rev() {
            let half = if changes >> bit & 1 == 0 { terms[0] } else { terms[1] };
            terms = [self.mul_sub(half, half, two), self.mul_sub(terms[0], terms[1], p)];
        }
        let odd = (index & 1) as usize;
        (terms[odd], terms[1 - odd])
    }
}
