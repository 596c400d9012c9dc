//! Products of plain residues modulo any word, odd or even.
//!
//! The modulus's reciprocal is found once, and then products stand in for each division: by Lemire,
//! Kaser and Kurz's method below 2^32, and by Möller and Granlund's from there on.
//!
//! Needs: `redc`.

use super::redc::high_word;

/// 2^128 over the modulus; from 2^32 on, over the modulus shifted up to 64 bits. 0 has none.
pub(super) const fn modulus_reciprocal(m: u64) -> u128 {
    match m {
        0 => 0,
        _ if m >> 32 == 0 => u128::MAX / m as u128,
        _ => u128::MAX / (m << m.leading_zeros()) as u128,
    }
}

/// Both factors must be reduced.
#[inline]
pub(super) fn reciprocal_product(a: u64, b: u64, m: u64, reciprocal: u128) -> u64 {
    match m >> 32 {
        0 => product_by_fraction(a, b, m, reciprocal),
        _ => product_by_estimate(a, b, m, reciprocal),
    }
}

/// Both factors must be reduced. Modulo 2^61 − 1, the bits from 61 on count as those from 0 on.
#[inline]
pub(super) fn product_modulo_constant<const M: u64>(a: u64, b: u64) -> u64 {
    const MERSENNE_BITS: u32 = 61;
    if M != (1 << MERSENNE_BITS) - 1 {
        return reciprocal_product(a, b, M, Reciprocal::<M>::VALUE);
    }
    let product = u128::from(a) * u128::from(b);
    let sum = (product >> MERSENNE_BITS) as u64 + (product as u64 & M);
    sum.min(sum.wrapping_sub(M))
}

struct Reciprocal<const M: u64>;

impl<const M: u64> Reciprocal<M> {
    const VALUE: u128 = modulus_reciprocal(M);
}

/// Takes b / m as a fraction of 64 bits, a little too large. The fractional part of a times that,
/// times m, is then exactly the residue.
#[inline]
fn product_by_fraction(a: u64, b: u64, m: u64, reciprocal: u128) -> u64 {
    let fraction = (reciprocal.wrapping_mul(b.into()) >> 64) as u64 + 1;
    high_word(fraction.wrapping_mul(a), m)
}

/// The estimated quotient may be one too large, or rarely one too small.
#[inline]
fn product_by_estimate(a: u64, b: u64, m: u64, reciprocal: u128) -> u64 {
    let shift = m.leading_zeros();
    let divisor = m << shift;
    let product = u128::from(a << shift) * u128::from(b);
    // The reciprocal is 2^64 plus its low word.
    let estimate = ((product >> 64) * u128::from(reciprocal as u64)).wrapping_add(product);
    let quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let mut rest = (product as u64).wrapping_sub(quotient.wrapping_mul(divisor));
    if rest > estimate as u64 {
        rest = rest.wrapping_add(divisor);
    }
    if rest >= divisor {
        rest -= divisor;
    }
    rest >> shift
}
