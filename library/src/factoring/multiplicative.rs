//! Functions of one number that follow from its factorisation.
//!
//! Needs: `factorize`, `gcd`.

use super::factorize::factorize;
use super::gcd::lcm;

/// The divisors of `n`, ascending. Time: one factorisation, and O(d log d) for d divisors.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::divisors(12), [1, 2, 3, 4, 6, 12]);
/// ```
#[doc(alias("enumerate_divisors", "factors", "yakusuu_rekkyo", "yueshu", "yinshu"))]
#[doc(alias("all_divisors"))]
#[track_caller]
pub fn divisors(n: u64) -> Vec<u64> {
    all_products(&factorize(n))
}

/// The divisors, ascending, of the number with these distinct primes and exponents.
/// Time: O(d log d) for d divisors.
///
/// # Panics
/// If that number exceeds `u64`, or a prime is below 2.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::divisors_from_factors(&[(2, 1), (5, 1)]), [1, 2, 5, 10]);
/// ```
#[doc(alias = "divisors_dfs")]
#[track_caller]
pub fn divisors_from_factors(factors: &[(u64, u32)]) -> Vec<u64> {
    let product = factors
        .iter()
        .try_fold(1u64, |n, &(p, e)| n.checked_mul(p.checked_pow(e).filter(|_| p > 1)?));
    assert!(product.is_some(), "factors must be primes whose product fits u64");
    all_products(factors)
}

fn all_products(factors: &[(u64, u32)]) -> Vec<u64> {
    let mut all = Vec::with_capacity(factors.iter().map(|&(_, e)| e as usize + 1).product());
    all.push(1);
    for &(prime, exponent) in factors {
        for i in 0..all.len() * exponent as usize {
            all.push(all[i] * prime);
        }
    }
    all.sort_unstable();
    all
}

/// How many divisors `n` has. Time: one factorisation.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::divisor_count(12), 6);
/// ```
#[doc(alias("tau", "sigma0", "number_of_divisors", "yakusuu_kosuu", "yueshu_geshu"))]
#[track_caller]
pub fn divisor_count(n: u64) -> u64 {
    factorize(n).iter().map(|&(_, exponent)| u64::from(exponent) + 1).product()
}

/// The sum of the divisors of `n`, which can exceed `u64`. Time: one factorisation.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::divisor_sum(12), 28);
/// ```
#[doc(alias("sigma", "sum_of_divisors", "yakusuu_souwa", "yueshuhe"))]
#[track_caller]
pub fn divisor_sum(n: u64) -> u128 {
    let of_power =
        |&(prime, exponent): &(u64, u32)| (0..exponent).fold(1, |sum, _| sum * prime as u128 + 1);
    factorize(n).iter().map(of_power).product()
}

/// Euler's φ: how many of 1..=n are coprime to `n`. Time: one factorisation.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::totient(12), 4);
/// ```
#[doc(alias("phi", "euler_phi", "eulers_totient", "oiraa_kansuu", "oula_hanshu"))]
#[doc(alias("count_coprime", "eulers_function"))]
#[track_caller]
pub fn totient(n: u64) -> u64 {
    factorize(n).iter().fold(n, |count, &(prime, _)| count - count / prime)
}

/// The Möbius function μ: 0 if a square divides `n`, else −1 to the number of its primes.
/// Time: one factorisation.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!([6, 12, 30].map(ntlib::mobius), [1, 0, -1]);
/// ```
#[doc(alias("mu", "moebius", "mebiusu", "mobiwusi"))]
#[doc(alias("mobius_function"))]
#[track_caller]
pub fn mobius(n: u64) -> i32 {
    factorize(n).iter().map(|&(_, exponent)| -i32::from(exponent == 1)).product()
}

/// Carmichael's λ: the greatest multiplicative order modulo `n`. Time: one factorisation.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::carmichael(561), 80);
/// ```
#[doc(alias("lambda", "reduced_totient", "kaamaikeru", "kamaikeer"))]
#[track_caller]
pub fn carmichael(n: u64) -> u64 {
    factorize(n).iter().fold(1, |all, &(prime, exponent)| {
        let units = prime.pow(exponent - 1) * (prime - 1);
        lcm(all, if prime == 2 && exponent > 2 { units / 2 } else { units })
    })
}
