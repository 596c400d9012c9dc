//! The exact product of two polynomials, from its residues modulo a few primes by Garner's method.
//!
//! Needs: `inverse`, `three_primes`, `transform_primes`.

use super::inverse::inv_mod_euclid;
use super::three_primes::{block_product, in_blocks};
use super::transform_primes::NTT_PRIMES;

/// For each place in the mixed radix of the first few `primes`, that digit of each coefficient.
/// `word_modulo(p)` takes a coefficient of a factor to a word with its residue.
pub(super) fn garner_digits<T, F: Fn(&T) -> u32>(
    (a, b): (&[T], &[T]),
    primes: &[u32],
    word_modulo: impl Fn(u32) -> F,
) -> Vec<Vec<u32>> {
    let products = [
        product_modulo::<{ NTT_PRIMES[0] }>,
        product_modulo::<{ NTT_PRIMES[1] }>,
        product_modulo::<{ NTT_PRIMES[2] }>,
        product_modulo::<{ NTT_PRIMES[3] }>,
        product_modulo::<{ NTT_PRIMES[4] }>,
        product_modulo::<{ NTT_PRIMES[5] }>,
    ];
    let mut by_place: Vec<Vec<u32>> = Vec::new();
    for (&prime, product) in primes.iter().zip(&products) {
        let (p, word) = (u64::from(prime), word_modulo(prime));
        let reduced = |f: &[T]| f.iter().map(|x| u64::from(word(x))).collect::<Vec<_>>();
        let mut residues = product(&reduced(a), &reduced(b));
        // Take away each lower digit, and divide by its radix.
        for (digits, &radix) in by_place.iter().zip(primes) {
            let inverse = inv_mod_euclid(radix.into(), p).expect("the primes differ");
            for (x, &digit) in residues.iter_mut().zip(digits) {
                *x = (*x + 2 * p - u64::from(digit)) * inverse % p;
            }
        }
        by_place.push(residues.into_iter().map(|digit| digit as u32).collect());
    }
    by_place
}

fn product_modulo<const P: u32>(a: &[u64], b: &[u64]) -> Vec<u64> {
    let sums =
        in_blocks(a, b, |a, b| block_product::<P>(a, b).into_iter().map(u128::from).collect());
    sums.into_iter().map(|sum| (sum % u128::from(P)) as u64).collect()
}
