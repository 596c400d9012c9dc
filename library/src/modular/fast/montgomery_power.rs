//! Modular powers with no division, for any modulus.
//!
//! The odd part of the modulus takes Montgomery's products, in Yao's order so that only the squarings
//! wait for each other. Its power of 2 takes wrapping products, and the two residues are then joined.
//!
//! Needs: `binary_power`, `redc`.

use super::binary_power::binary_power;
use super::redc::{word_inverse, Redc, Redc32, Redc64};

/// A smaller power is done before Montgomery's form would be ready.
pub(super) const LEAST_MONTGOMERY_EXPONENT: u64 = 8;

/// a^e modulo an `m` that is not 0.
pub(super) fn montgomery_power(a: u64, e: u64, m: u64) -> u64 {
    let twos = m.trailing_zeros();
    let odd = m >> twos;
    let odd_power = match odd >> 32 {
        0 => power_in(Redc32::new(odd), a, e),
        _ => power_in(Redc64::new(odd), a, e),
    };
    if twos == 0 {
        return odd_power;
    }
    // Adding a multiple of the odd part makes it right modulo 2^twos too.
    let wrapped_power = binary_power(a, e, 1, |x, y| x.wrapping_mul(*y));
    let multiple = wrapped_power.wrapping_sub(odd_power).wrapping_mul(word_inverse(odd));
    odd_power + odd * (multiple % (1 << twos))
}

#[inline]
fn power_in<const NARROW: bool>(ring: Redc<NARROW>, a: u64, e: u64) -> u64 {
    ring.decode(ring.pow(ring.encode(a), e))
}
