//! k-th roots modulo any number.
//!
//! Needs: `congruence`, `crt`, `factorize`, `gcd`, `inverse`, `modular`, `pohlig_hellman`,
//! `primality`.

use super::congruence::solve_congruence;
use super::crt::crt;
use super::factorize::factorize;
use super::gcd::gcd;
use super::inverse::inv_mod;
use super::modular::{check_modulus, mul_mod, pow_mod};
use super::pohlig_hellman::prime_power_log;
use super::primality::is_prime;

/// Some x with x^k ≡ a (mod m), or `None`; 0^0 is 1. Time: a few factorisations, and O(m^(1/4)).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// let root = ntlib::kth_root_mod(8, 3, 13).unwrap();
/// assert_eq!(ntlib::pow_mod(root, 3, 13), 8);
/// assert_eq!(ntlib::kth_root_mod(2, 3, 7), None);
/// ```
#[doc(alias("discrete_root", "modroot", "amm", "risan_ruijoukon", "gaoci_shengyu"))]
#[doc(alias("nth_root_mod"))]
#[track_caller]
pub fn kth_root_mod(a: u64, k: u64, m: u64) -> Option<u64> {
    check_modulus(m);
    if k == 0 {
        return (a % m == 1 % m).then_some(1 % m);
    }
    if is_prime(m) {
        return if a % m == 0 { Some(0) } else { unit_root(a % m, k, m, m) };
    }
    let roots =
        factorize(m).into_iter().map(|(p, e)| Some((prime_power_root(a, k, p, e)?, p.pow(e))));
    crt(&roots.collect::<Option<Vec<_>>>()?).map(|(root, _)| root)
}

fn prime_power_root(a: u64, k: u64, p: u64, e: u32) -> Option<u64> {
    let (mut unit, mut shared) = (a % p.pow(e), 0);
    if unit == 0 {
        return Some(0);
    }
    while unit % p == 0 {
        unit /= p;
        shared += 1;
    }
    if shared % k != 0 {
        return None;
    }
    Some(unit_root(unit, k, p, p.pow(e - shared as u32))? * p.pow((shared / k) as u32))
}

/// Splits the k-th powers by the primes that their number shares with k. Away from those, the k-th
/// power is undone by another power. For each of them, the root comes from a logarithm in its Sylow
/// subgroup.
fn unit_root(a: u64, k: u64, p: u64, m: u64) -> Option<u64> {
    // Modulo 2^e the units are not cyclic, but even powers lie among the powers of 5, which are.
    let is_split = p == 2 && k % 2 == 0 && m >= 4;
    let order = if is_split { m / 4 } else { m / p * (p - 1) };
    let powers = order / gcd(k, order);
    if (is_split && a % 4 != 1) || (powers != order && pow_mod(a, powers, m) != 1) {
        return None;
    }
    let shared = gcd(k, powers);
    if shared == 1 {
        return Some(pow_mod(a, inv_mod(k, powers)?, m));
    }
    // The root is a product: a factor for each prime that k shares with the order, by a logarithm in
    // that prime's subgroup, and one for the rest of the order, where k has an inverse.
    let (mut root, mut rest) = (1, powers);
    for (q, _) in factorize(shared) {
        let (mut cofactor, mut exponent) = (order, 0);
        while cofactor % q == 0 {
            cofactor /= q;
            exponent += 1;
        }
        rest /= gcd(rest, order / cofactor);
        let is_no_power = |&z: &u64| z % p != 0 && pow_mod(z, order / q, m) != 1;
        let generator = pow_mod(if is_split { 5 } else { (2..m).find(is_no_power)? }, cofactor, m);
        let log = prime_power_log(generator, pow_mod(a, cofactor, m), (q, exponent), m)?;
        let (power, _) = solve_congruence(mul_mod(k, cofactor, order), log, q.pow(exponent))?;
        root = mul_mod(root, pow_mod(generator, power, m), m);
    }
    let (power, _) = solve_congruence(mul_mod(k, order / rest, rest), 1, rest)?;
    Some(mul_mod(root, pow_mod(a, power * (order / rest), m), m))
}
