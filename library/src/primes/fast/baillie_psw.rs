//! Primality in two tests where Miller–Rabin takes seven.
//!
//! Trial division settles most numbers. Below 2^32, base 2 and one more base, chosen by a hash of the
//! number, decide the rest (after Forišek and Jančina). Above that, base 2 is followed by a Lucas test
//! (Baillie, Pomerance, Selfridge and Wagstaff).
//!
//! Needs: `jacobi`, `redc`, `small_primes`.

use super::jacobi::jacobi;
use super::redc::{cancelling_high, high_word, Redc, Redc32, Redc64};
use super::small_primes::SMALL_PRIMES;

/// Trial division tests this many primes with one branch. The first group ends before 29.
const TRIAL_GROUP: usize = 8;
/// Above 2^32 the test proper costs more, so more primes are tried first: those up to 269.
const TRIAL_GROUPS_ABOVE_32_BITS: usize = 7;

#[inline]
pub(super) fn is_prime_by_two_tests(n: u64) -> bool {
    if n % 2 == 0 || n == 1 {
        return n == 2;
    }
    let groups = if n >> 32 == 0 { 1 } else { TRIAL_GROUPS_ABOVE_32_BITS };
    for group in SMALL_PRIMES[..groups * TRIAL_GROUP].chunks(TRIAL_GROUP) {
        if group.iter().fold(false, |any, p| any | p.divides(n)) {
            return n <= group[TRIAL_GROUP - 1].prime && group.iter().any(|p| p.prime == n);
        }
    }
    n < 29 * 29 || is_rough_prime(n)
}

/// For each value of ⌊n/2⌋ mod 29, the least base that no base-2 pseudoprime n < 2^32 without a prime
/// below 29 passes. A test goes through them all.
const SECOND_BASES: [u8; 29] = [
    126, 5, 7, 15, 89, 29, 3, 79, 11, 97, 234, 5, 13, 249, 3, 29, 21, 53, 15, 82, 14, 70, 63, 41,
    59, 33, 53, 21, 55,
];

/// The same for an `n` > 255 with no prime below 29.
///
/// Two bases decide every n below 2^32. Above that this is Baillie–PSW, which no base-2 pseudoprime
/// below 2^64 passes (Feitsma and Galway's list). The low six bits of its power of 2 need only a shift.
pub(super) fn is_rough_prime(n: u64) -> bool {
    let odd_part = (n - 1) >> (n - 1).trailing_zeros();
    if n >> 32 == 0 {
        return passes_two_bases(&Redc32::new(n), odd_part);
    }
    let ring = Redc64::new(n);
    let high = ring.pow(ring.encode(ring.one), odd_part >> 6);
    let power = ring.mul(high, ring.encode(1 << (odd_part % 64)));
    squares_to_minus_one(&ring, [power]) && is_lucas_probable_prime(&ring)
}

/// Raises the bases side by side, two bits at a time. One reduction serves both a square and its
/// small factor; its result may be a little below 0, which the next squaring absorbs.
fn passes_two_bases(ring: &Redc32, odd_part: u64) -> bool {
    let n = ring.modulus;
    let base = u64::from(SECOND_BASES[(n / 2 % 29) as usize]);
    // By base-4 digit, each base to that power.
    let factors = [[1, 1], [2, base], [4, base * base], [8, base * base * base]];
    let times_inverse = factors.map(|pair| pair.map(|factor| factor.wrapping_mul(ring.inverse)));
    let mut powers = [ring.one; 2];
    let digit_count = (65 - odd_part.leading_zeros()) / 2;
    for position in (0..digit_count).rev() {
        let digit = (odd_part >> (2 * position)) as usize % 4;
        for x in &mut powers {
            *x = cancelling_high(x.wrapping_mul(*x), n, ring.inverse);
        }
        for (i, x) in powers.iter_mut().enumerate() {
            let square = *x * *x;
            let cancelling = cancelling_high(square, n, times_inverse[digit][i]);
            *x = cancelling.wrapping_sub(high_word(square, factors[digit][i]));
        }
    }
    for x in &mut powers {
        // Adding n wraps exactly if x is negative.
        *x = x.wrapping_add(n).min(*x);
    }
    squares_to_minus_one(ring, powers)
}

/// The strong test, given each base to the odd part of n − 1.
#[inline]
fn squares_to_minus_one<const NARROW: bool, const N: usize>(
    ring: &Redc<NARROW>,
    mut powers: [u64; N],
) -> bool {
    let minus_one = ring.modulus - ring.one;
    let mut passed = powers.map(|x| x == ring.one);
    for _ in 0..(ring.modulus - 1).trailing_zeros() {
        for (x, passed) in powers.iter_mut().zip(&mut passed) {
            *passed |= *x == minus_one;
            *x = ring.mul(*x, *x);
        }
    }
    passed == [true; N]
}

/// The extra strong Lucas test, with Q = 1 and the least P ≥ 3 that suits.
///
/// A square has no such P, but the search ends at its least factor: only the squares of
/// 1093 and 3511 pass base 2 and get here.
fn is_lucas_probable_prime(ring: &Redc64) -> bool {
    let n = ring.modulus;
    let mut p = 3;
    loop {
        match jacobi(p * p - 4, n) {
            0 => return false,
            1 => p += 1,
            _ => break,
        }
    }
    let (p, two) = (ring.encode(p), ring.add(ring.one, ring.one));
    let twos = n.trailing_ones();
    let (mut term, next) = ring.lucas(p, n >> twos | 1);
    let mut passed = (term, next) == (two, p) || (term, next) == (n - two, n - p);
    for _ in 1..twos {
        passed |= term == 0;
        term = ring.mul_sub(term, term, two);
    }
    passed
}
