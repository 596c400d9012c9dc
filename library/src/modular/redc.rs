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

/// Montgomery's step: the high word of the multiple of the odd `modulus` whose low word is `low`.
/// `inverse` is the modulus's [`word_inverse`].
///
/// Taking that multiple from a number leaves only a high word, which is so the number over 2^64.
/// A number that has no high word is therefore −2^64 times the result.
#[inline]
pub(super) const fn cancelling_high(low: u64, modulus: u64, inverse: u64) -> u64 {
    high_word(low.wrapping_mul(inverse), modulus)
}

/// a − b for residues.
#[inline]
fn residue_difference(a: u64, b: u64, modulus: u64) -> u64 {
    let (difference, borrow) = a.overflowing_sub(b);
    difference.wrapping_add(if borrow { modulus } else { 0 })
}

/// a·b / 2^64 − c modulo the odd `modulus`. Subtracting c overlaps the step, so it adds no latency.
#[inline]
pub(super) fn reduced_product(a: u64, b: u64, c: u64, modulus: u64, inverse: u64) -> u64 {
    let product = a as u128 * b as u128;
    let high = residue_difference((product >> 64) as u64, c, modulus);
    residue_difference(high, cancelling_high(product as u64, modulus, inverse), modulus)
}

impl<const NARROW: bool> Redc<NARROW> {
    #[inline]
    pub fn new(modulus: u64) -> Self {
        let radix = modulus.wrapping_neg() % modulus;
        let one = if NARROW && radix != 0 { modulus - radix } else { radix };
        Self { modulus, inverse: word_inverse(modulus), one }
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
        residue_difference(a, b, self.modulus)
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.mul_sub(a, b, 0)
    }

    /// a·b − c.
    #[inline]
    pub fn mul_sub(&self, a: u64, b: u64, c: u64) -> u64 {
        if NARROW {
            self.sub(cancelling_high(a.wrapping_mul(b), self.modulus, self.inverse), c)
        } else {
            reduced_product(a, b, c, self.modulus, self.inverse)
        }
    }

    /// Works from the low bits up, with one product of powers for each base-4 digit value (Yao), so
    /// that only the chain of squarings takes time.
    #[inline]
    pub fn pow(&self, base: u64, mut exponent: u64) -> u64 {
        let mut by_digit = [self.one; 4];
        let mut power = SignedResidue { low: base, sign: 0 };
        while exponent != 0 {
            let digit = (exponent % 4) as usize;
            let factor = power.low.wrapping_add(self.modulus & power.sign);
            power = self.signed_square(self.signed_square(power));
            by_digit[digit] = self.mul(by_digit[digit], factor);
            exponent /= 4;
        }
        // The answer is by_digit[1] * by_digit[2]^2 * by_digit[3]^3.
        let upper = self.mul(by_digit[2], by_digit[3]);
        self.mul(self.mul(by_digit[1], by_digit[3]), self.mul(upper, upper))
    }

    /// The low word of a square does not depend on the sign, so a chain of these never waits for a
    /// correction.
    #[inline]
    fn signed_square(&self, SignedResidue { low, sign }: SignedResidue) -> SignedResidue {
        let cancelling = cancelling_high(low.wrapping_mul(low), self.modulus, self.inverse);
        if NARROW {
            return SignedResidue { low: cancelling, sign: 0 };
        }
        // A negative value is low - 2^64, whose square has 2 * low less in its high word.
        let high = high_word(low, low).wrapping_sub((low << 1) & sign);
        let (low, is_negative) = high.overflowing_sub(cancelling);
        SignedResidue { low, sign: u64::from(is_negative).wrapping_neg() }
    }

    /// Terms `index` and `index + 1` of the Lucas sequence 2, p, p² − 2, … (Q = 1).
    /// Swapping them only where the bit changes lets one formula serve both bit values.
    #[inline]
    pub fn lucas(&self, p: u64, index: u64) -> (u64, u64) {
        let two = self.add(self.one, self.one);
        let changes = index ^ (index >> 1);
        let mut terms = [two, p];
        for bit in (0..64 - index.leading_zeros()).rev() {
            let half = if (changes >> bit) & 1 == 0 { terms[0] } else { terms[1] };
            terms = [self.mul_sub(half, half, two), self.mul_sub(terms[0], terms[1], p)];
        }
        let odd = (index & 1) as usize;
        (terms[odd], terms[1 - odd])
    }
}

/// A residue between minus the modulus and the modulus, in two's complement.
#[derive(Clone, Copy)]
struct SignedResidue {
    low: u64,
    /// All ones if it is negative, or else 0.
    sign: u64,
}
