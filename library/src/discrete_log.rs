//! Discrete logarithms for every 64-bit modulus.
//!
//! Needs: `bsgs`, `congruence`, `crt`, `ecm`, `factorize`, `gcd`, `index_calculus`,
//! `integer_root`, `inverse`, `jacobi`, `modular`, `pohlig_hellman`, `primality`, `redc`, `rho`,
//! `small_primes`.

use super::bsgs::log_through_units;
use super::crt::crt;
use super::factorize::factorize;
use super::index_calculus::index_calculus;
use super::modular::{check_modulus, pow_mod};
use super::pohlig_hellman::prime_power_log;

/// From this order on, index calculus beats baby steps.
const LARGE_ORDER: u64 = 1 << 24;

/// The least x ≥ 0 with a^x ≡ b (mod m), for any gcd(a, m); or `None`. Time: milliseconds at worst.
///
/// Pohlig–Hellman splits the group into subgroups of prime order. Small ones take baby steps and
/// giant steps, and large ones index calculus.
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
        crt(&system).map(|(x, _)| x)
    })
}

/// The logarithm and the base's order, in the subgroup of order q^k modulo p^e.
fn sylow_log(base: u64, target: u64, (q, k): (u64, u32), (p, e): (u64, u32)) -> Option<(u64, u64)> {
    let modulus = p.pow(e);
    let k_of_base = (0..k).find(|&i| pow_mod(base, q.pow(i), modulus) == 1).unwrap_or(k);
    // The cost of index calculus grows with p, and that of baby steps with q.
    let is_large = q >= LARGE_ORDER && q >= (p >> 10).min(1 << 32);
    let log = if is_large && (e, k, k_of_base) == (1, 1, 1) && target != 1 {
        index_calculus(base, target, q, p)
    } else {
        prime_power_log(base, target, (q, k_of_base), modulus)?
    };
    Some((log, q.pow(k_of_base)))
}
