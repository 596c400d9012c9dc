//! Pohlig–Hellman: a logarithm in a group of order q^k, one base-q digit at a time.
//!
//! Needs: `baby_steps`, `integer_root`, `inverse`, `modular`.

use super::baby_steps::BabySteps;
use super::integer_root::isqrt;
use super::inverse::inv_mod_euclid;
use super::modular::{mul_mod, pow_mod};

/// The logarithm of `target` to `base`, whose order modulo `m` is exactly q^k for a prime q < 2^32.
pub(super) fn prime_power_log(
    base: u64,
    mut target: u64,
    (q, k): (u64, u32),
    m: u64,
) -> Option<u64> {
    if target == 1 || k == 0 {
        return (target == 1).then_some(0);
    }
    let steps = BabySteps::new(pow_mod(base, q.pow(k - 1), m), isqrt(q), m);
    let (mut log, mut undo) = (0, inv_mod_euclid(base, m)?);
    for place in 0..k {
        let digit = steps.log(pow_mod(target, q.pow(k - 1 - place), m), q)?;
        log += digit * q.pow(place);
        target = mul_mod(target, pow_mod(undo, digit, m), m);
        undo = pow_mod(undo, q, m);
    }
    Some(log)
}
