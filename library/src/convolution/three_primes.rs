//! The exact product of two polynomials of 32-bit numbers, from its residues modulo three primes.
//!
//! Needs: `ntt_product`, `transform_primes`.

use super::ntt_product::{cyclic_product, power_modulo};
use super::transform_primes::NTT_PRIMES;

/// The primes have no transform longer than two of these.
const LONGEST_BLOCK: usize = 1 << 22;

/// In one block a coefficient is below 2^86, and so below the product of
/// the primes. Garner's method finds it as x + p·y + p·q·z.
pub(super) fn exact_product(a: &[u64], b: &[u64]) -> Vec<u128> {
    const P: u32 = NTT_PRIMES[0];
    const Q: u32 = NTT_PRIMES[1];
    const R: u32 = NTT_PRIMES[2];
    let [p, q, r] = [P, Q, R].map(u64::from);
    let over_p = power_modulo::<Q>(p, q - 2);
    let over_pq = power_modulo::<R>(p * q % r, r - 2);
    let joined = |((x, modulo_q), modulo_r): ((u64, u64), u64)| {
        let y = (modulo_q + q - x % q) * over_p % q;
        let z = (modulo_r + r - (x + p * y) % r) * over_pq % r;
        u128::from(x + p * y) + u128::from(p * q) * u128::from(z)
    };
    in_blocks(a, b, |a, b| {
        let pairs = block_product::<P>(a, b).into_iter().zip(block_product::<Q>(a, b));
        pairs.zip(block_product::<R>(a, b)).map(joined).collect()
    })
}

/// Adds up the `product` of each block of `a` with each block of `b`.
pub(super) fn in_blocks(
    a: &[u64],
    b: &[u64],
    product: impl Fn(&[u64], &[u64]) -> Vec<u128>,
) -> Vec<u128> {
    let mut sums = vec![0; (a.len() + b.len()).saturating_sub(1)];
    for (i, of_a) in a.chunks(LONGEST_BLOCK).enumerate() {
        for (j, of_b) in b.chunks(LONGEST_BLOCK).enumerate() {
            for (sum, x) in sums[(i + j) * LONGEST_BLOCK..].iter_mut().zip(product(of_a, of_b)) {
                *sum += x;
            }
        }
    }
    sums
}

/// It may end with zeros.
pub(super) fn block_product<const P: u32>(a: &[u64], b: &[u64]) -> Vec<u64> {
    let size = (a.len() + b.len() - 1).next_power_of_two();
    cyclic_product::<P>(a, b, size).expect("the prime has this transform")
}
