//! Primality of 128-bit numbers.
//!
//! Needs: `jacobi`, `miller_rabin`, `modular`, `primality`, `redc`, `small_primes`, `wide_redc`.

use super::jacobi::jacobi;
use super::primality::is_prime;
use super::small_primes::SMALL_PRIMES;
use super::wide_redc::Redc128;

/// The least composite that passes the first 13 prime bases (Sorenson and Webster).
const PROVED_BELOW: u128 = 3_317_044_064_679_887_385_961_981;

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
pub fn is_prime_u128(n: u128) -> bool {
    if n >> 64 == 0 {
        return is_prime(n as u64);
    }
    let mut groups = SMALL_PRIMES[..128].chunks_exact(4);
    n % 2 == 1
        && !groups.any(|group| group.iter().fold(false, |any, p| any | p.divides_wide(n)))
        && is_wide_rough_prime(n)
}

/// `is_prime_u128` for an n above 2^64 with no small prime.
pub(super) fn is_wide_rough_prime(n: u128) -> bool {
    let (ring, twos) = (Redc128::new(n), (n - 1).trailing_zeros());
    let passes = |mut power: u128| {
        power == ring.one
            || (0..twos).any(|_| {
                let square = ring.mul(power, power);
                std::mem::replace(&mut power, square) == n - ring.one
            })
    };
    let passes_base = |base: u64| passes(ring.pow(ring.encode(base.into()), n >> twos));
    passes(power_of_two(&ring, n >> twos))
        && match n < PROVED_BELOW {
            true => SMALL_PRIMES[..12].iter().all(|base| passes_base(base.prime)),
            false => is_wide_lucas_probable_prime(&ring),
        }
}

fn power_of_two(ring: &Redc128, exponent: u128) -> u128 {
    let mut power = ring.one;
    for bit in (0..128 - exponent.leading_zeros()).rev() {
        let doubled = ring.add(power, power);
        power = ring.mul(power, if exponent >> bit & 1 == 1 { doubled } else { power });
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
    let (two, twos) = (ring.add(ring.one, ring.one), n.trailing_ones());
    // 2^128 - 1 is a multiple of 3, so n + 1 fits.
    let (index, mut terms) = ((n + 1) >> twos, [two, p]);
    for bit in (0..128 - index.leading_zeros()).rev() {
        let digit = (index >> bit & 1) as usize;
        let square = ring.sub(ring.mul(terms[digit], terms[digit]), two);
        terms[1 - digit] = ring.sub(ring.mul(terms[0], terms[1]), p);
        terms[digit] = square;
    }
    let (mut term, mut passed) = (terms[0], terms == [two, p] || terms == [n - two, n - p]);
    for _ in 1..twos {
        passed |= term == 0;
        term = ring.sub(ring.mul(term, term), two);
    }
    passed
}
