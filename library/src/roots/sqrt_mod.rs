//! Square roots modulo prime powers, by Hensel lifting, and modulo any number.
//!
//! Needs: `crt`, `factorize`, `inverse`, `modular`, `primality`, `sqrt_prime`.

use super::crt::crt;
use super::factorize::factorize;
use super::inverse::inv_mod;
use super::modular::{add_mod, check_modulus, mul_mod, sub_mod};
use super::primality::is_prime;
use super::sqrt_prime::sqrt_mod_prime;

/// Some square root of `a` modulo `m`, or `None`. Time: one factorisation and O(log² m).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::sqrt_mod(4, 8), Some(2));
/// assert_eq!(ntlib::sqrt_mod(2, 15), None);
/// ```
#[doc(alias = "modsqrt_composite")]
#[track_caller]
pub fn sqrt_mod(a: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    let system = factorize(m).into_iter().map(|(p, k)| root_class(a, p, k));
    crt(&system.collect::<Option<Vec<_>>>()?).map(|(root, _)| root)
}

/// All square roots of `a` modulo `m`, ascending. Time: one factorisation, and O(log m) a root.
///
/// There can be up to 2^32 of them, so they come lazily.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert!(ntlib::sqrt_mod_all(9, 27).eq([3, 6, 12, 15, 21, 24]));
/// ```
#[doc(alias = "all_square_roots")]
#[track_caller]
pub fn sqrt_mod_all(a: u64, m: u64) -> impl Iterator<Item = u64> {
    check_modulus(m);
    let (mut roots, mut period) = (vec![0], 1);
    for (p, k) in factorize(m) {
        let mut joined = Vec::new();
        if let Some((root, step)) = root_class(a, p, k) {
            for signed in [root, step - root] {
                let join = |&old: &u64| Some(crt(&[(old, period), (signed, step)])?.0);
                joined.extend(roots.iter().filter_map(join));
            }
            period *= step;
        }
        roots = joined;
    }
    roots.sort_unstable();
    roots.dedup();
    let turns = if roots.is_empty() { 0 } else { m / period };
    (0..turns).flat_map(move |turn| roots.clone().into_iter().map(move |root| turn * period + root))
}

/// The least square root of `a` modulo p^k for a prime `p`, or `None`. Time: O(k + log p + log² k).
///
/// # Panics
/// If `p` is not prime, or p^k exceeds `u64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::sqrt_mod_prime_power(17, 2, 5), Some(7));
/// ```
#[doc(alias = "hensel_lifting")]
#[track_caller]
pub fn sqrt_mod_prime_power(a: u64, p: u64, k: u32) -> Option<u64> {
    assert!(is_prime(p), "p = {} must be prime", p);
    assert!(p.checked_pow(k).is_some(), "p^k = {}^{} does not fit u64", p, k);
    root_class(a, p, k).map(|(root, step)| root.min(step - root))
}

/// (root, step), where the square roots modulo p^k are the numbers ≡ ±root (mod step).
fn root_class(a: u64, p: u64, k: u32) -> Option<(u64, u64)> {
    let (mut unit, mut modulus, mut scale) = (a % p.pow(k), p.pow(k), 1);
    if unit == 0 {
        return Some((0, p.pow(k - k / 2)));
    }
    while unit % p == 0 {
        if unit / p % p != 0 {
            return None;
        }
        unit /= p * p;
        modulus /= p * p;
        scale *= p;
    }
    let (root, step) = match p {
        2 => (lift_modulo_power_of_two(unit, modulus)?, (modulus / 2).max(2)),
        _ => (lift(sqrt_mod_prime(unit, p)?, unit, modulus)?, modulus),
    };
    Some((root % step * scale, step * scale))
}

/// Newton's step doubles the number of correct digits.
fn lift(mut root: u64, a: u64, m: u64) -> Option<u64> {
    while mul_mod(root, root, m) != a {
        let error = sub_mod(mul_mod(root, root, m), a, m);
        root = sub_mod(root, mul_mod(error, inv_mod(add_mod(root, root, m), m)?, m), m);
    }
    Some(root)
}

/// The derivative 2x is even, so bit i of the square is set by bit i − 1 of the root.
fn lift_modulo_power_of_two(a: u64, m: u64) -> Option<u64> {
    if a % 8 != 1 {
        return None;
    }
    let mut root = 1u64;
    for bit in 3..m.trailing_zeros() {
        let is_wrong = ((root.wrapping_mul(root) ^ a) >> bit) & 1;
        root |= is_wrong << (bit - 1);
    }
    Some(root)
}
