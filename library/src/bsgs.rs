//! Discrete logarithms by baby steps and giant steps.
//!
//! Needs: `gcd`, `integer_root`, `inverse`, `modular`, `redc`.

use super::gcd::gcd;
use super::integer_root::isqrt;
use super::inverse::inv_mod;
use super::modular::{check_modulus, mul_mod, pow_mod};

/// The least x ≥ 0 with a^x ≡ b (mod m), for any gcd(a, m); or `None`. Time and memory: O(√m).
///
/// # Panics
/// If `m` is 0, or above 2^44, where the table would pass 64 MiB: use `discrete_log` then.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::bsgs(2, 16, 10), Some(4));
/// assert_eq!(ntlib::bsgs(2, 3, 7), None);
/// ```
#[track_caller]
pub fn bsgs(a: u64, b: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    assert!(m <= 1 << 44, "m = {} is above 2^44, the limit of bsgs; use discrete_log", m);
    log_through_units(a, b, m, |a, b, m| BabySteps::new(a, isqrt(m), m).log(b, m))
}

/// Solves a^x ≡ b, given `unit_log`, which finds the least x for a base coprime to its modulus.
///
/// Each factor of `a` removes some of what it shares with `m`, until the two are coprime.
pub(super) fn log_through_units(
    a: u64,
    b: u64,
    m: u64,
    unit_log: impl FnOnce(u64, u64, u64) -> Option<u64>,
) -> Option<u64> {
    let (mut coprime, mut power, mut skipped) = (m, 1 % m, 0);
    while power != b % m {
        let common = gcd(a, coprime);
        if common == 1 {
            let target = mul_mod(b, inv_mod(power, coprime)?, coprime);
            let is_possible = b % (m / coprime) == 0 && gcd(target, coprime) == 1;
            return is_possible
                .then(|| unit_log(a % coprime, target, coprime))?
                .map(|x| x + skipped);
        }
        (coprime, power, skipped) = (coprime / common, mul_mod(power, a, m), skipped + 1);
    }
    Some(skipped)
}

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
        let stride = inv_mod(pow_mod(base, count, modulus), modulus).unwrap_or(0);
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
        (power.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - self.slots.len().trailing_zeros()))
            as usize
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
