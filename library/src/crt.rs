//! The Chinese remainder theorem, for moduli that need not be coprime.
//!
//! Needs: `congruence`, `gcd`, `inverse`, `modular`, `redc`.

use super::congruence::solve_congruence;
use super::modular::{add_mod, check_modulus, mul_mod, sub_mod};

/// The least x with x ≡ residue (mod modulus) for all pairs, and the lcm of the moduli; `None` if
/// they contradict each other. Time: O(n log lcm).
///
/// # Panics
/// If a modulus is 0, or a solution exists but the lcm exceeds `u64`: use [`crt_mod`] then.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::crt(&[(2, 3), (3, 5)]), Some((8, 15)));
/// assert_eq!(ntlib::crt(&[(0, 2), (1, 4)]), None);
/// ```
#[track_caller]
pub fn crt(system: &[(u64, u64)]) -> Option<(u64, u64)> {
    check_moduli(system);
    let (mut x, mut lcm) = (0, 1u64);
    for &(residue, modulus) in system {
        let (digit, radix) = solve_congruence(lcm, sub_mod(residue, x, modulus), modulus)?;
        if lcm.checked_mul(radix).is_none() {
            mixed_radix(system)?;
            panic!("the lcm of the moduli in system does not fit u64; use crt_mod");
        }
        (x, lcm) = (x + digit * lcm, lcm * radix);
    }
    Some((x, lcm))
}

/// The least solution of `system`, as for [`crt`], reduced modulo `m`; the lcm may be of any size
/// (Garner's algorithm). Time: O(n² + n log max modulus).
///
/// # Panics
/// If `m` or a modulus is 0.
///
/// # Examples
/// ```
/// let system = [(1, u64::MAX), (0, u64::MAX - 1), (0, 1 << 63)];
/// assert_eq!(ntlib::crt_mod(&system, 1024), Some(0));
/// ```
#[track_caller]
pub fn crt_mod(system: &[(u64, u64)], m: u64) -> Option<u64> {
    check_modulus(m);
    check_moduli(system);
    Some(evaluate(&mixed_radix(system)?, m).0)
}

#[track_caller]
fn check_moduli(system: &[(u64, u64)]) {
    assert!(system.iter().all(|pair| pair.1 != 0), "a modulus in system is 0");
}

/// The least solution as (digit, radix) pairs, lowest first.
fn mixed_radix(system: &[(u64, u64)]) -> Option<Vec<(u64, u64)>> {
    let mut digits = Vec::new();
    for &(residue, modulus) in system {
        let (x, lcm) = evaluate(&digits, modulus);
        let place = solve_congruence(lcm, sub_mod(residue, x, modulus), modulus)?;
        digits.extend(Some(place).filter(|place| place.1 > 1));
    }
    Some(digits)
}

/// The number that `digits` spell, and the product of their radices, both modulo `m`.
fn evaluate(digits: &[(u64, u64)], m: u64) -> (u64, u64) {
    digits.iter().fold((0, 1), |(x, weight), &(digit, radix)| {
        (add_mod(x, mul_mod(digit, weight, m), m), mul_mod(weight, radix, m))
    })
}
