//! Prime factorisation of 128-bit numbers.
//!
//! Needs: `factorize`, `small_primes`, `wide_gcd`, `wide_primality`, `wide_redc`.

use super::factorize::factorize;
use super::small_primes::SMALL_PRIMES;
use super::wide_gcd::gcd_u128;
use super::wide_primality::is_wide_rough_prime;
use super::wide_redc::Redc128;
use std::collections::BTreeMap;

const STEPS_TO_FIRST_GCD: u64 = 128;

/// The prime factors of `n` with their exponents, ascending. Time: tens of milliseconds at worst.
///
/// A short rho walk takes the small primes, and a quadratic sieve splits the rest. The factors are
/// prime as surely as [`is_prime_u128`](super::wide_primality::is_prime_u128) says.
///
/// The plain form has only the walk, which takes O(√p) for the second largest prime p: minutes if
/// that has 64 bits.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::factorize_u128((1 << 67) - 1), [(193707721, 1), (761838257287, 1)]);
/// ```
#[doc(alias("quadratic_sieve", "siqs", "big_factorization", "erci_shai"))]
#[track_caller]
pub fn factorize_u128(mut n: u128) -> Vec<(u128, u32)> {
    assert!(n != 0, "n must not be 0, which has no factorisation");
    let mut pieces = vec![(2, n.trailing_zeros())];
    n >>= n.trailing_zeros();
    for small in &SMALL_PRIMES {
        while small.divides_wide(n) {
            pieces.push((small.prime.into(), 1));
            n /= u128::from(small.prime);
        }
    }
    pieces.push((n, 1));
    let mut factors = BTreeMap::new();
    while let Some((piece, times)) = pieces.pop() {
        let mut add = |prime: u128, e: u32| *factors.entry(prime).or_insert(0) += e * times;
        if piece >> 64 == 0 {
            factorize(piece as u64).into_iter().for_each(|(p, e)| add(p.into(), e));
        } else if is_wide_rough_prime(piece) {
            add(piece, 1);
        } else if let Some((root, k)) = wide_perfect_power(piece) {
            pieces.push((root, k * times));
        } else {
            let factor = wide_factor(&Redc128::new(piece));
            pieces.extend([(factor, times), (piece / factor, times)]);
        }
    }
    factors.into_iter().filter(|&(_, e)| e > 0).collect()
}

/// With no small prime, the exponent is below 13. One Newton step mends the float's error.
fn wide_perfect_power(n: u128) -> Option<(u128, u32)> {
    [2, 3, 5, 7, 11].iter().find_map(|&k| {
        let guess = (n as f64).powf(1.0 / f64::from(k)).round() as u128;
        let root = (u128::from(k - 1) * guess + n / guess.checked_pow(k - 1)?) / u128::from(k);
        (root.checked_pow(k) == Some(n)).then_some((root, k))
    })
}

/// A proper factor of a composite that is no power.
fn wide_factor(ring: &Redc128) -> u128 {
    #[cfg(feature = "fast-wide-factoring")]
    if let Some(factor) = wide_walk(ring, 1, super::quadratic_sieve::steps_before_sieve(ring))
        .or_else(|| super::quadratic_sieve::sieve_factor(ring))
    {
        return factor;
    }
    (2..).find_map(|constant| wide_walk(ring, constant, u64::MAX)).expect("the walks never end")
}

/// Brent's rho, with one gcd for each doubling of the walk. If a step brings in every prime, those
/// before it are a proper factor, or none.
fn wide_walk(ring: &Redc128, constant: u128, longest: u64) -> Option<u128> {
    let (mut x, mut product, mut length) = (constant, 1, STEPS_TO_FIRST_GCD);
    while length <= longest {
        let anchor = x;
        for _ in 0..length {
            x = ring.sub(ring.mul(x, x), constant);
            match ring.mul(product, x.abs_diff(anchor)) {
                0 => return Some(gcd_u128(product, ring.modulus)).filter(|&factor| factor != 1),
                next => product = next,
            }
        }
        match gcd_u128(product, ring.modulus) {
            1 => length *= 2,
            factor => return Some(factor),
        }
    }
    None
}
