//! A table of baby steps that serves many logarithms to one base.
//!
//! Needs: `inverse`, `modular`.

use super::inverse::inv_mod_euclid;
use super::modular::{mul_mod, pow_mod};

/// The first powers of a unit, in a hash table with linear probing.
pub(super) struct BabySteps {
    base: u64,
    modulus: u64,
    count: u64,
    /// The inverse of base^count.
    stride: u64,
    /// The low half of each power with its exponent plus 1; 0 if free.
    slots: Vec<(u32, u32)>,
}

impl BabySteps {
    pub fn new(base: u64, count: u64, modulus: u64) -> Self {
        let slots = vec![(0, 0); (2 * count as usize).next_power_of_two()];
        let stride =
            inv_mod_euclid(pow_mod(base, count, modulus), modulus).expect("the base is a unit");
        let mut steps = Self { base, modulus, count, stride, slots };
        let mut power = 1 % modulus;
        for exponent in 1..=count as u32 {
            let mut at = steps.home(power);
            while steps.slots[at].1 != 0 {
                at = (at + 1) & (steps.slots.len() - 1);
            }
            steps.slots[at] = (power as u32, exponent);
            power = mul_mod(power, base, modulus);
            if power <= 1 {
                break;
            }
        }
        steps
    }

    #[inline]
    fn home(&self, power: u64) -> usize {
        const HASH_MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
        let bits = self.slots.len().trailing_zeros();
        (power.wrapping_mul(HASH_MULTIPLIER) >> (64 - bits)) as usize
    }

    /// The least logarithm of a reduced `target`, if it has one below `bound`.
    pub fn log(&self, mut target: u64, bound: u64) -> Option<u64> {
        for giant in 0..=bound / self.count {
            let mut at = self.home(target);
            while let (low_half, exponent @ 1..) = self.slots[at] {
                let baby = u64::from(exponent - 1);
                if low_half == target as u32 && pow_mod(self.base, baby, self.modulus) == target {
                    return Some(giant * self.count + baby);
                }
                at = (at + 1) & (self.slots.len() - 1);
            }
            target = mul_mod(target, self.stride, self.modulus);
        }
        None
    }
}
