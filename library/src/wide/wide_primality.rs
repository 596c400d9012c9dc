//! Primality of 128-bit numbers.
//!
//! Needs: `jacobi`, `primality`, `small_primes`, `wide_redc`.

use super::jacobi::jacobi;
use super::primality::is_prime;
use super::small_primes::SMALL_PRIMES;
use super::wide_redc::Redc128;

/// The least composite that passes the first 13 prime bases (Sorenson and Webster).
const PROVED_BELOW: u128 = 3_317_044_064_679_887_385_961_981;
/// Those bases, less 2.
const ODD_BASES: usize = 12;
const WIDE_TRIAL_PRIMES: usize = 128;

/// Whether `n` is prime; deterministic. Time: O(log n).
///
/// `false` is always proved. `true` is proved below 3317044064679887385961981, about 2^81, by
/// Miller–Rabin to the first 13 primes. From there on it rests on the Baillie–PSW test: no composite
/// is known to pass it, but none has been ruled out either.
///
/// # Examples
/// ```
/// assert!(ntlib::is_prime_u128((1 << 127) - 1));
/// assert!(!ntlib::is_prime_u128((1 << 67) - 1));
/// ```
#[doc(alias("bpsw", "baillie_psw"))]
pub fn is_prime_u128(n: u128) -> bool {
    if n >> 64 == 0 {
        return is_prime(n as u64);
    }
    if n % 2 == 0 {
        return false;
    }
    // A group is tested with one branch.
    for group in SMALL_PRIMES[..WIDE_TRIAL_PRIMES].chunks_exact(4) {
        if group.iter().fold(false, |any, p| any | p.divides_wide(n)) {
            return false;
        }
    }
    is_wide_rough_prime(n)
}

/// `is_prime_u128` for an n above 2^64 with no small prime.
pub(super) fn is_wide_rough_prime(n: u128) -> bool {
    let ring = Redc128::new(n);
    let odd_part = n >> (n - 1).trailing_zeros();
    if !passes_wide_strong_test(&ring, power_of_two(&ring, odd_part)) {
        return false;
    }
    if n >= PROVED_BELOW {
        return is_wide_lucas_probable_prime(&ring);
    }
    SMALL_PRIMES[..ODD_BASES].iter().all(|base| {
        let power = ring.pow(ring.encode(base.prime.into()), odd_part);
        passes_wide_strong_test(&ring, power)
    })
}

/// The strong test, given the base to the odd part of n − 1.
fn passes_wide_strong_test(ring: &Redc128, mut power: u128) -> bool {
    if power == ring.one {
        return true;
    }
    for _ in 0..(ring.modulus - 1).trailing_zeros() {
        if power == ring.modulus - ring.one {
            return true;
        }
        power = ring.mul(power, power);
    }
    false
}

/// One product a bit, as doubling is only an addition.
fn power_of_two(ring: &Redc128, exponent: u128) -> u128 {
    let mut power = ring.one;
    for bit in (0..128 - exponent.leading_zeros()).rev() {
        let doubled = ring.add(power, power);
        power = ring.mul(power, if (exponent >> bit) & 1 == 1 { doubled } else { power });
    }
    power
}

/// The extra strong Lucas test, with Q = 1 and the least P ≥ 3 that suits. A square has no such P,
/// so the search is cut short. No prime comes near that, as each P suits half of them.
fn is_wide_lucas_probable_prime(ring: &Redc128) -> bool {
    let n = ring.modulus;
    // The symbol of d over n depends only on n modulo 4d.
    let symbol = |d: u64| jacobi(d, (n % u128::from(4 * d)) as u64);
    let p = match (3..1 << 16).find(|p| symbol(p * p - 4) != 1) {
        Some(p) if symbol(p * p - 4) == -1 => ring.encode(p.into()),
        _ => return false,
    };
    let two = ring.add(ring.one, ring.one);
    let twos = n.trailing_ones();
    // 2^128 - 1 is a multiple of 3, so n + 1 fits.
    let index = (n + 1) >> twos;
    let mut terms = [two, p];
    for bit in (0..128 - index.leading_zeros()).rev() {
        let digit = ((index >> bit) & 1) as usize;
        let square = ring.sub(ring.mul(terms[digit], terms[digit]), two);
        terms[1 - digit] = ring.sub(ring.mul(terms[0], terms[1]), p);
        terms[digit] = square;
    }
    let mut passed = terms == [two, p] || terms == [n - two, n - p];
    let mut term = terms[0];
    for _ in 1..twos {
        passed |= term == 0;
        term = ring.sub(ring.mul(term, term), two);
    }
    passed
}
