//! Discrete logarithms for every 64-bit modulus.
//!
//! Needs: `factorize`, `gcd`, `inverse`, `modular`, `pohlig_hellman`, `rho_log`.

use super::factorize::factorize;
use super::gcd::gcd;
use super::inverse::inv_mod_euclid;
use super::modular::{check_modulus, mul_mod, pow_mod, sub_mod};
use super::pohlig_hellman::prime_power_log;

/// From this order on, a table of baby steps would be too large.
const HUGE_ORDER: u64 = 1 << 32;

/// The least x ≥ 0 with a^x ≡ b (mod m), for any gcd(a, m); or `None`. Time: milliseconds at worst.
///
/// Pohlig–Hellman splits the group into subgroups of prime order. Small ones take baby steps and
/// giant steps, and large ones index calculus. The plain form has Pollard's rho in its place, which
/// takes O(√q) for the largest prime q of φ(m): a minute or so if q has 63 bits.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::discrete_log(3, 13, 17), Some(4));
/// assert_eq!(ntlib::discrete_log(2, 4, 6), Some(2));
/// assert_eq!(ntlib::discrete_log(2, 3, 7), None);
/// ```
#[doc(alias("dlog", "modlog", "log_mod", "pohlig_hellman", "risan_taisuu", "lisan_duishu"))]
#[doc(alias("discrete_logarithm", "modular_logarithm"))]
#[track_caller]
pub fn discrete_log(a: u64, b: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    log_through_units(a, b, m, |a, b, m| {
        let mut system = Vec::new();
        for (p, e) in factorize(m) {
            let (modulus, units) = (p.pow(e), p.pow(e - 1) * (p - 1));
            for (q, k) in factorize(units) {
                let project = |x: u64| pow_mod(x, units / q.pow(k), modulus);
                system.push(sylow_log(project(a), project(b), (q, k), (p, e))?);
            }
        }
        join_prime_powers(system)
    })
}

/// The least x with these residues modulo prime powers, whose lcm fits. With the largest first, a
/// modulus is either new or only to be checked, so a bundle need not carry the general `crt`.
fn join_prime_powers(mut system: Vec<(u64, u64)>) -> Option<u64> {
    system.sort_by_key(|&(_, modulus)| modulus);
    let (mut x, mut period) = (0, 1);
    for &(residue, modulus) in system.iter().rev() {
        if let Some(inverse) = inv_mod_euclid(period, modulus) {
            x += period * mul_mod(sub_mod(residue, x, modulus), inverse, modulus);
            period *= modulus;
        } else if x % modulus != residue {
            return None;
        }
    }
    Some(x)
}

/// Solves a^x ≡ b, given `unit_log`, which finds the least x for a base coprime to its modulus.
///
/// Each factor of `a` removes some of what it shares with `m`, until the two are coprime.
fn log_through_units(
    a: u64,
    b: u64,
    m: u64,
    unit_log: impl FnOnce(u64, u64, u64) -> Option<u64>,
) -> Option<u64> {
    let (mut coprime, mut power, mut skipped) = (m, 1 % m, 0);
    while power != b % m {
        let common = gcd(a, coprime);
        if common == 1 {
            let target = mul_mod(b, inv_mod_euclid(power, coprime)?, coprime);
            if b % (m / coprime) != 0 || gcd(target, coprime) != 1 {
                return None;
            }
            return Some(skipped + unit_log(a % coprime, target, coprime)?);
        }
        coprime /= common;
        power = mul_mod(power, a, m);
        skipped += 1;
    }
    Some(skipped)
}

/// The logarithm and the base's order, in the subgroup of order q^k modulo p^e.
fn sylow_log(base: u64, target: u64, (q, k): (u64, u32), (p, e): (u64, u32)) -> Option<(u64, u64)> {
    let modulus = p.pow(e);
    let k_of_base = (0..k).take_while(|&i| pow_mod(base, q.pow(i), modulus) != 1).count() as u32;
    let is_lone_prime = (e, k, k_of_base) == (1, 1, 1) && target != 1;
    #[cfg(feature = "fast-logs")]
    if is_lone_prime && (q >= HUGE_ORDER || super::index_calculus::repays_relations(q, p)) {
        return Some((super::index_calculus::index_calculus(base, target, q, p), q));
    }
    #[cfg(not(feature = "fast-logs"))]
    if is_lone_prime && q >= HUGE_ORDER {
        return Some((super::rho_log::log_by_rho(base, target, q, p), q));
    }
    Some((prime_power_log(base, target, (q, k_of_base), modulus)?, q.pow(k_of_base)))
}
