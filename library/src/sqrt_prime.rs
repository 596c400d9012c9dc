//! Square roots modulo a prime.
//!
//! Needs: `inverse`, `jacobi`, `modular`, `power`, `primality`, `redc`, `small_primes`.

use super::inverse::inv_mod_euclid;
use super::jacobi::jacobi;
use super::power::binary_power;
use super::primality::is_prime;
use super::redc::{Redc, Redc32, Redc64};

/// Searches stop here, so that a composite modulus cannot hang them. For a prime, each try
/// succeeds half of the time.
const MAX_TRIES: u64 = 1000;

/// The smaller square root of `a` modulo the prime `p`, or `None`. Time: O(log p).
///
/// # Panics
/// If `p` is not prime, unless it finds a true root all the same.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::sqrt_mod_prime(2, 7), Some(3));
/// assert_eq!(ntlib::sqrt_mod_prime(3, 7), None);
/// ```
#[track_caller]
pub fn sqrt_mod_prime(a: u64, p: u64) -> Option<u64> {
    match p >> 32 {
        0 => smaller_root(a, p, Redc32::new, fastest_root),
        _ => smaller_root(a, p, Redc64::new, fastest_root),
    }
}

/// The smaller square root of `a` modulo the prime `p` by Tonelli–Shanks, or `None`.
/// Time: O(log p + s²), where 2^s divides p − 1.
///
/// # Panics
/// If `p` is not prime, unless it finds a true root all the same.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::tonelli_shanks(10, 13), Some(6));
/// ```
#[track_caller]
pub fn tonelli_shanks(a: u64, p: u64) -> Option<u64> {
    smaller_root(a, p, Redc64::new, shanks_root)
}

/// The smaller square root of `a` modulo the prime `p` by Cipolla's method, or `None`.
/// Time: O(log p).
///
/// # Panics
/// If `p` is not prime, unless it finds a true root all the same.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::cipolla(10, 13), Some(6));
/// ```
#[track_caller]
pub fn cipolla(a: u64, p: u64) -> Option<u64> {
    smaller_root(a, p, Redc64::new, |ring, a| {
        // The root is (t + w)^((p + 1) / 2), in the field where w^2 = t^2 - a.
        let square_of_w = |t: u64| ring.mul_sub(t, t, a);
        let t = (0..MAX_TRIES)
            .map(|t| ring.encode(t))
            .find(|&t| jacobi(ring.decode(square_of_w(t)), p) == -1)?;
        let square = square_of_w(t);
        let times = |x: (u64, u64), y: (u64, u64)| {
            let real = ring.add(ring.mul(x.0, y.0), ring.mul(ring.mul(x.1, y.1), square));
            (real, ring.add(ring.mul(x.0, y.1), ring.mul(x.1, y.0)))
        };
        Some(binary_power((t, ring.one), p / 2 + 1, (ring.one, 0), |x, y| times(*x, *y)).0)
    })
}

/// Checks what `method` finds. A true root needs no test of `p`, which would double the time.
#[inline]
#[track_caller]
fn smaller_root<const NARROW: bool>(
    a: u64,
    p: u64,
    new_ring: impl Fn(u64) -> Redc<NARROW>,
    method: impl Fn(&Redc<NARROW>, u64) -> Option<u64>,
) -> Option<u64> {
    if p == 2 {
        return Some(a % 2);
    }
    if p % 2 == 1 && p > 1 {
        let ring = new_ring(p);
        let square = ring.encode(a);
        let root = if square == 0 { Some(0) } else { method(&ring, square) };
        if let Some(root) = root.filter(|&root| ring.mul(root, root) == square) {
            let root = ring.decode(root);
            return Some(root.min(p - root));
        }
    }
    assert!(is_prime(p), "p = {} must be prime", p);
    None
}

#[inline]
fn fastest_root<const NARROW: bool>(ring: &Redc<NARROW>, a: u64) -> Option<u64> {
    let p = ring.modulus;
    match (p - 1).trailing_zeros() {
        1 => Some(ring.pow(a, p / 4 + 1)),
        2 => {
            // Atkin: 2 is a non-square here, so i = (2a)^((p - 1) / 4) squares to -1.
            let double = ring.add(a, a);
            let power = ring.pow(double, p / 8);
            let i_minus_one = ring.mul_sub(ring.mul(double, power), power, ring.one);
            Some(ring.mul(ring.mul(a, power), i_minus_one))
        }
        _ if p < MAX_TRIES => shanks_root(ring, a),
        _ => lucas_root(ring, a),
    }
}

/// Müller's form of Cipolla's method, for p ≡ 1 (mod 4): if at² − 4 is no square, the root is
/// V((p − 1) / 4) / t in the Lucas sequence of at² − 2.
fn lucas_root<const NARROW: bool>(ring: &Redc<NARROW>, a: u64) -> Option<u64> {
    let p = ring.modulus;
    let two = ring.add(ring.one, ring.one);
    // The radix is a square here, so a Montgomery form has the symbol of its value.
    let (mut scaled, mut gap) = (a, a);
    for t in 1..MAX_TRIES {
        let trace = ring.sub(scaled, two);
        if jacobi(ring.sub(trace, two), p) == -1 {
            let twos = (p / 4).trailing_zeros();
            let odd_term = ring.lucas(trace, (p / 4) >> twos).0;
            let term = (0..twos).fold(odd_term, |term, _| ring.mul_sub(term, term, two));
            return Some(ring.mul(term, ring.encode(inv_mod_euclid(t, p)?)));
        }
        gap = ring.add(gap, ring.add(a, a));
        scaled = ring.add(scaled, gap);
    }
    None
}

fn shanks_root<const NARROW: bool>(ring: &Redc<NARROW>, a: u64) -> Option<u64> {
    let p = ring.modulus;
    let mut twos = (p - 1).trailing_zeros();
    let non_square = (2..MAX_TRIES).find(|&z| jacobi(z, p) == -1)?;
    let mut generator = ring.pow(ring.encode(non_square), p >> twos);
    let power = ring.pow(a, p >> twos >> 1);
    let mut root = ring.mul(a, power);
    // Throughout, root^2 = a * error, and the error's order is a power of 2 below the generator's.
    let mut error = ring.mul(root, power);
    while error != ring.one {
        let mut squared = error;
        let order = (1..twos).find(|_| {
            squared = ring.mul(squared, squared);
            squared == ring.one
        })?;
        let fix = (order + 1..twos).fold(generator, |x, _| ring.mul(x, x));
        (twos, generator) = (order, ring.mul(fix, fix));
        (root, error) = (ring.mul(root, fix), ring.mul(error, generator));
    }
    Some(root)
}
