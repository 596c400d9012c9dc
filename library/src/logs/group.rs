//! The group of units modulo m: orders and primitive roots.
//!
//! Needs: `factorize`, `gcd`, `modular`, `multiplicative`.

use super::factorize::factorize;
use super::gcd::gcd;
use super::modular::{check_modulus, pow_mod};
use super::multiplicative::carmichael;

/// The least k > 0 with a^k ≡ 1 (mod m), or `None` if they share a factor.
/// Time: two factorisations and O(log² m).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::multiplicative_order(2, 7), Some(3));
/// assert_eq!(ntlib::multiplicative_order(2, 6), None);
/// ```
#[doc(alias("ord", "order_mod", "isuu", "jie"))]
#[doc(alias("order_of_element", "period_of_powers"))]
#[track_caller]
pub fn multiplicative_order(a: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    if gcd(a, m) != 1 {
        return None;
    }
    let mut order = carmichael(m);
    for (prime, _) in factorize(order) {
        while order % prime == 0 && pow_mod(a, order / prime, m) == 1 {
            order /= prime;
        }
    }
    Some(order)
}

/// The least primitive root modulo `m`, or `None` unless m is 1, 2, 4, p^k or 2p^k for an odd
/// prime p. Time: two factorisations and a short search. Modulo 1 it is 0.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::primitive_root(998244353), Some(3));
/// assert_eq!(ntlib::primitive_root(8), None);
/// ```
#[doc(alias("generator_mod", "genshikon", "yuangen"))]
#[doc(alias("generator"))]
#[track_caller]
pub fn primitive_root(m: u64) -> Option<u64> {
    check_modulus(m);
    let (prime, exponent) = match factorize(m)[..] {
        [] | [(2, 1..=2)] => return Some(m - 1),
        [power] | [(2, 1), power] if power.0 != 2 => power,
        _ => return None,
    };
    let order = prime.pow(exponent - 1) * (prime - 1);
    let factors = factorize(order);
    (2..m).find(|&g| gcd(g, m) == 1 && factors.iter().all(|&(q, _)| pow_mod(g, order / q, m) != 1))
}
