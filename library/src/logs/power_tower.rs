//! Towers of exponents, by the extended Euler theorem.
//!
//! Needs: `modular`, `multiplicative`.

use super::modular::{check_modulus, mul_mod, pow_mod, sub_mod};
use super::multiplicative::carmichael;

/// No prime divides a `u64` this often, so from this exponent on powers are periodic.
const PERIODIC_FROM: u64 = 64;

/// t0^(t1^(…)) mod m, where 0^0 and the empty tower are 1. Time: O(n) and O(log m) factorisations.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::power_tower(&[2, 3, 2], 1000), 512);
/// assert_eq!(ntlib::power_tower(&[2, 16], 48), 16);
/// ```
#[doc(alias("tetration", "extended_euler", "exeuler", "mita", "kuozhan_oula"))]
#[doc(alias("tower_of_exponents", "eulers_theorem", "huge_exponent"))]
#[track_caller]
pub fn power_tower(tower: &[u64], m: u64) -> u64 {
    check_modulus(m);
    // Entry i is the tower from level i up, capped.
    let mut capped = vec![1; tower.len() + 1];
    for (i, &base) in tower.iter().enumerate().rev() {
        capped[i] = base.saturating_pow(capped[i + 1] as u32).min(PERIODIC_FROM);
    }
    reduce(tower, &capped, m)
}

fn reduce(tower: &[u64], capped: &[u64], m: u64) -> u64 {
    if m == 1 || capped[0] < PERIODIC_FROM {
        return capped[0] % m;
    }
    let head = pow_mod(tower[0], capped[1], m);
    if capped[1] < PERIODIC_FROM {
        return head;
    }
    let period = carmichael(m);
    let rest = sub_mod(reduce(&tower[1..], &capped[1..], period), PERIODIC_FROM, period);
    mul_mod(head, pow_mod(tower[0], rest, m), m)
}
