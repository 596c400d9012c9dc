//! Square roots modulo a prime.
//!
//! Needs: `cipolla`, `inverse`, `jacobi`, `primality`, `redc`, `tonelli_shanks`.

use super::inverse::inv_mod_euclid;
use super::jacobi::jacobi;
use super::primality::is_prime;
use super::redc::{Redc, Redc32, Redc64};

// Released programs name these here.
#[allow(unused_imports)]
pub use super::cipolla::cipolla;
#[allow(unused_imports)]
pub use super::tonelli_shanks::tonelli_shanks;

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
#[doc(alias("modsqrt", "square_root", "quadratic_residue", "heihou_jouyo", "erci_shengyu"))]
#[track_caller]
pub fn sqrt_mod_prime(a: u64, p: u64) -> Option<u64> {
    match p >> 32 {
        0 => smaller_root(a, p, Redc32::new),
        _ => smaller_root(a, p, Redc64::new),
    }
}

/// Checks the root that it finds. A true root needs no test of `p`, which would double the time.
#[inline]
#[track_caller]
fn smaller_root<const NARROW: bool>(
    a: u64,
    p: u64,
    new_ring: impl Fn(u64) -> Redc<NARROW>,
) -> Option<u64> {
    if p == 2 {
        return Some(a % 2);
    }
    if p % 2 == 1 && p > 1 {
        let ring = new_ring(p);
        let square = ring.encode(a);
        let root = if square == 0 { Some(0) } else { fastest_root(&ring, square) };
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
