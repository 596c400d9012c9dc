//! Linear congruences.
//!
//! Needs: `gcd`, `inverse`, `modular`.

use super::gcd::gcd;
use super::inverse::inv_mod;
use super::modular::{check_modulus, mul_mod};

/// The solutions of ax ≡ b (mod m) as (least x, period), or `None`. Time: O(log m).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::solve_congruence(4, 2, 6), Some((2, 3)));
/// assert_eq!(ntlib::solve_congruence(4, 1, 6), None);
/// ```
#[doc(alias("linear_congruence", "goudoushiki", "tongyu_fangcheng"))]
#[doc(alias("modular_equation"))]
#[track_caller]
pub fn solve_congruence(a: u64, b: u64, m: u64) -> Option<(u64, u64)> {
    check_modulus(m);
    let common = gcd(a, m);
    if b % common != 0 {
        return None;
    }
    let period = m / common;
    Some((mul_mod(b / common, inv_mod(a / common, period)?, period), period))
}
