//! The self-initialising quadratic sieve (Pomerance; Alford and Pomerance), for 65 to 128 bits. It has
//! never been seen to run out of polynomials, but the plain walk stands behind it.
//!
//! If b² ≡ kn (mod a), then (ax + b)² − kn is a times a value of about √n for small x. The sieve finds
//! the x whose value is smooth. An a of s primes has 2^(s − 1) such b, and going from one to the next
//! moves each prime's roots by a known step.
//!
//! Needs: `factor_base`, `leading_primes`, `relations`, `sieve_interval`, `wide_redc`.

use super::factor_base::FactorBase;
use super::leading_primes::leading_primes;
use super::relations::{Relation, Relations};
use super::sieve_interval::{SieveInterval, BYTES_SCANNED, WIDEST_INTERVAL};
use super::wide_redc::{wide_inverse, Redc128};

/// The base has 2^(2.5 + bits/20) primes: 48 for an n of 65 bits, and 464 for one of 128.
const BASE_SIZE: Growth = Growth { log_at_zero: 2.5, doubling_bits: 20.0, unit: BYTES_SCANNED };
/// The interval has 2^(8 + bits/16) places, up to the widest.
const WIDTH: Growth = Growth { log_at_zero: 8.0, doubling_bits: 16.0, unit: 4 * BYTES_SCANNED };
/// A value may have one prime outside the base, up to this many times the base's largest.
const LARGE_PRIME_RATIO: u64 = 40;
/// A candidate may lack this many bits: for the primes that are not sieved, powers, and rounding.
const UNSIEVED_BITS: f64 = 10.0;

/// A size that grows exponentially with the bits of n.
struct Growth {
    log_at_zero: f64,
    doubling_bits: f64,
    /// It is rounded down to a multiple of this.
    unit: usize,
}

impl Growth {
    fn at(&self, bits: f64) -> usize {
        let size = (self.log_at_zero + bits / self.doubling_bits).exp2() as usize;
        size / self.unit * self.unit
    }
}

/// A proper factor of the modulus, which is odd, composite and no power.
pub(super) fn sieve_factor(ring: &Redc128) -> Option<u128> {
    let bits = (ring.modulus as f64).log2();
    let base = FactorBase::new(ring.modulus, BASE_SIZE.at(bits));
    let width = WIDTH.at(bits).min(WIDEST_INTERVAL);
    let large_limit = LARGE_PRIME_RATIO * u64::from(base.primes[base.primes.len() - 1]);

    // With a = sqrt(2kn) / (width / 2), the values are at most sqrt(2kn) * width / 4.
    let root_bits = (bits + (2.0 * base.multiplier as f64).log2()) / 2.0;
    let a_bits = root_bits - (width as f64 / 2.0).log2();
    let value_bits = root_bits + (width as f64 / 4.0).log2();
    let needed_bits = value_bits - (large_limit as f64).log2() - UNSIEVED_BITS;

    let mut interval = SieveInterval::new(&base, width, needed_bits as u8);
    let mut relations = Relations::new(ring, &base.primes);
    // A value is an exact quotient that fits, so it can be worked out modulo 2^128.
    let kn = (ring.modulus as i128).wrapping_mul(base.multiplier.into());
    for chosen in leading_primes(&base, a_bits) {
        let mut polynomial = interval.start(&chosen);
        let a_inverse = wide_inverse(polynomial.a as u128) as i128;
        for turn in 1..=1 << (chosen.len() - 1) {
            for place in interval.candidates() {
                let x = place as i128 - width as i128 / 2;
                let root = polynomial.a * x + polynomial.b;
                let value = root.wrapping_mul(root).wrapping_sub(kn).wrapping_mul(a_inverse);
                let (rest, mut primes) = interval.divide_out(place, value.unsigned_abs(), &chosen);
                if rest == 0 || rest >= large_limit.into() {
                    continue;
                }
                primes.extend(chosen.iter().map(|&i| i as u16));
                let relation =
                    Relation { root: root.unsigned_abs(), is_negative: value < 0, primes };
                if let Some(factor) = relations.add(relation, rest as u64) {
                    return Some(factor);
                }
            }
            interval.advance(&mut polynomial, turn);
        }
    }
    None
}

/// How long a rho walk should go first, to take about a tenth of the sieve's time.
pub(super) fn steps_before_sieve(ring: &Redc128) -> u64 {
    const BITS_TO_DOUBLE_TIME: u32 = 12;
    8 << ((128 - ring.modulus.leading_zeros()) / BITS_TO_DOUBLE_TIME)
}
