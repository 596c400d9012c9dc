//! Index calculus: logarithms in a large subgroup of prime order, modulo a prime (Adleman).
//!
//! A product of powers of the base and the target that is also a quotient of products of small primes
//! gives a linear relation among their logarithms. Enough relations cancel the primes, and leave the
//! target's logarithm alone.
//!
//! Needs: `integer_root`, `inverse`, `redc`, `small_primes`.

use super::integer_root::isqrt;
use super::inverse::inv_mod_euclid;
use super::redc::Redc64;
use super::small_primes::{SmallPrime, SMALL_PRIMES};

/// The factor base has bits³ over this many odd primes: 163 for a p of 64 bits.
const BASE_DIVISOR: usize = 1600;
const LEAST_BASE: usize = 16;
/// A number is given up early if, after this fraction of the base...
const EARLY_FRACTION: usize = 6;
/// ...it still exceeds the square of the largest prime this many times.
const EARLY_MARGIN: u64 = 8;

/// The logarithm of `target` to `base` modulo the prime `p`. Both have the prime order `q`, which
/// is large and divides p − 1 once.
///
/// Each target·base^k that is a ratio of two smooth numbers gives a linear equation modulo q in
/// the logarithms of the small primes and of the target. Elimination leaves the last alone.
pub(super) fn index_calculus(base: u64, target: u64, q: u64, p: u64) -> u64 {
    let (field, exponents) = (Redc64::new(p), Redc64::new(q));
    let bits = 64 - p.leading_zeros() as usize;
    let primes = &SMALL_PRIMES[..(bits.pow(3) / BASE_DIVISOR).max(LEAST_BASE)];
    // Columns: the constant, the target's logarithm, the prime 2, then `primes`.
    let mut pivots: Vec<Vec<u64>> = vec![Vec::new(); primes.len() + 3];
    // A small base, as the step, would make one equation repeat the last.
    const ARBITRARY: u64 = 0x9E37_79B9_7F4A_7C15;
    let leap = ARBITRARY % (q - 1) + 1;
    let step = field.pow(field.encode(base), leap);
    let (mut element, mut k) = (target, 0);
    loop {
        element = field.mul(element, step);
        k = exponents.add(k, leap);
        let (numerator, denominator) = small_ratio(element, p);
        if !is_smooth(numerator, primes) || !is_smooth(denominator, primes) {
            continue;
        }
        let mut row = vec![k, 1];
        let signed = powers(numerator, primes).zip(powers(denominator, primes));
        row.extend(signed.map(|(above, below)| exponents.sub(below, above)));
        if let Some(log) = eliminate(row, &mut pivots, &exponents) {
            return log;
        }
    }
}

/// Numbers up to √p whose ratio is ±`element`, from half of Euclid's algorithm.
#[inline]
fn small_ratio(element: u64, p: u64) -> (u64, u64) {
    let root = isqrt(p);
    let (mut u, mut v, mut u_factor, mut v_factor) = (p, element, 0, 1);
    while v > root {
        (u_factor, v_factor) = (v_factor, u_factor + u / v * v_factor);
        (u, v) = (v, u % v);
    }
    (v, v_factor)
}

fn is_smooth(mut n: u64, primes: &[SmallPrime]) -> bool {
    n >>= n.trailing_zeros();
    let largest = primes[primes.len() - 1].prime;
    let (first, rest) = primes.split_at(primes.len() / EARLY_FRACTION);
    for small in first {
        small.remove_from(&mut n);
    }
    // What is still this large is rarely smooth, and another try is cheaper than finding out.
    if n > largest * largest * EARLY_MARGIN {
        return false;
    }
    for small in rest {
        small.remove_from(&mut n);
    }
    n == 1
}

/// The exponents of 2 and of `primes` in `n`.
fn powers(mut n: u64, primes: &[SmallPrime]) -> impl Iterator<Item = u64> + '_ {
    let twos = std::iter::once(n.trailing_zeros());
    twos.chain(primes.iter().map(move |small| small.remove_from(&mut n))).map(u64::from)
}

/// Reduces `row` by the pivots, rare primes first, which keeps rows sparse. It becomes a new pivot,
/// or gives the answer. Rows hold plain residues, and pivots Montgomery forms.
fn eliminate(mut row: Vec<u64>, pivots: &mut [Vec<u64>], ring: &Redc64) -> Option<u64> {
    while let Some(lead) = row.pop().filter(|_| !row.is_empty()) {
        if lead == 0 {
            continue;
        }
        let pivot = &mut pivots[row.len()];
        if pivot.is_empty() {
            let scale = ring.encode(inv_mod_euclid(lead, ring.modulus)?);
            if let [constant] = row[..] {
                return Some(ring.sub(0, ring.mul(constant, scale)));
            }
            let scale = ring.encode(scale);
            *pivot = row.iter().map(|&entry| ring.mul(entry, scale)).collect();
            return None;
        }
        for (entry, &above) in row.iter_mut().zip(pivot.iter()) {
            if above != 0 {
                *entry = ring.sub(*entry, ring.mul(lead, above));
            }
        }
    }
    None
}

/// Whether it is quicker than baby steps for the order q modulo p. Its cost grows with p, and theirs
/// with q.
pub(super) fn repays_relations(q: u64, p: u64) -> bool {
    const LEAST_ORDER: u64 = 1 << 24;
    const LARGEST_COFACTOR: u64 = 1 << 10;
    q >= LEAST_ORDER && q >= p / LARGEST_COFACTOR
}
