//! Chooses the primes of a, the leading coefficient of the polynomials of `quadratic_sieve`.
//!
//! An a of s primes serves 2^(s − 1) polynomials, which is what makes the sieve self-initialising. It
//! must be near a certain size, so that the polynomials' values are as small as they can be.
//!
//! Needs: `factor_base`.

use super::factor_base::FactorBase;
use std::collections::BTreeSet;

/// Smaller primes are more, and so give more polynomials for each a. They have at most this many bits.
const MOST_PRIME_BITS: f64 = 8.5;
const MOST_TRIES: usize = 1 << 16;
/// Primes are drawn from a range of indices that starts at least this wide...
const LEAST_SPREAD: usize = 8;
/// ...and grows by one after this many tries, so that new sets do not run out.
const TRIES_TO_WIDEN: usize = 64;

/// Distinct sets of indices into the base, each of primes whose product is near 2^bits.
///
/// All but one of a set are drawn at random from about the right size, and the last corrects the
/// product. The draws are the same in every run.
pub(super) fn leading_primes(
    base: &FactorBase,
    bits: f64,
) -> impl Iterator<Item = Vec<usize>> + '_ {
    let bits_of = move |i: usize| f64::from(base.primes[i]).log2();
    let nearest = move |bits: f64| base.primes.partition_point(|&p| f64::from(p) < bits.exp2());
    // Neither 2 nor a prime of the multiplier has two square roots of kn.
    let is_usable = move |&i: &usize| 0 < i && i < base.primes.len() && base.square_roots[i] != 0;

    let prime_bits = bits_of(base.primes.len() / 3).min(MOST_PRIME_BITS);
    let count = (bits / prime_bits).ceil() as usize;
    let middle = nearest(bits / count as f64);
    let mut state = 1;
    let mut seen = BTreeSet::new();
    (0..MOST_TRIES).filter_map(move |tries| {
        let spread = LEAST_SPREAD + middle / 2 + tries / TRIES_TO_WIDEN;
        let draw = |_| (middle + next_draw(&mut state) % spread).checked_sub(spread / 2);
        let mut chosen: Vec<usize> = (1..count).filter_map(draw).filter(is_usable).collect();
        let missing_bits = bits - chosen.iter().map(|&i| bits_of(i)).sum::<f64>();
        chosen.push(nearest(missing_bits));
        chosen.sort_unstable();
        chosen.dedup();
        let is_whole = chosen.len() == count && chosen.iter().all(is_usable);
        (is_whole && seen.insert(chosen.clone())).then_some(chosen)
    })
}

/// The top 24 bits of a linear congruential generator.
fn next_draw(state: &mut u64) -> usize {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    *state = state.wrapping_mul(GOLDEN_RATIO).wrapping_add(1);
    (*state >> 40) as usize
}
