//! The self-initialising quadratic sieve, for 65 to 128 bits.
//!
//! If b² ≡ kn (mod a), then (ax + b)² − kn is a times a value of about √n for small x. The sieve finds
//! the x whose value is smooth. An a of s primes has 2^(s − 1) such b, and going from one to the next
//! moves each prime's roots by a known step.
//!
//! Needs: `cipolla`, `factor_base`, `inverse`, `jacobi`, `miller_rabin`, `modular`, `primality`,
//! `redc`, `relations`, `small_primes`, `sqrt_prime`, `tonelli_shanks`, `wide_redc`.

use super::factor_base::FactorBase;
use super::inverse::inv_mod_euclid;
use super::redc::word_inverse;
use super::relations::Relations;
use super::wide_redc::{wide_inverse, Redc128};
use std::{collections::BTreeSet, convert::TryInto};

/// Smaller primes cost much and tell little, so they are only tried on the candidates.
const LEAST_SIEVED: u16 = 30;

/// A proper factor of the modulus, which is odd, composite and no power.
///
/// A value is an exact quotient that fits, so its dividend may wrap. The turns follow a Gray code,
/// and each flips the sign of one part of b.
pub(super) fn sieve_factor(ring: &Redc128) -> Option<u128> {
    let bits = (ring.modulus as f64).log2();
    let base = FactorBase::new(ring.modulus, (bits / 20.0 + 2.5).exp2() as usize / 16 * 16);
    let primes = &base.primes[..];
    let width = ((bits / 16.0 + 8.0).exp2() as usize / 64 * 64).min(1 << 15);
    let root_bits = (bits + (2.0 * base.multiplier as f64).log2()) / 2.0;
    let large_limit = 40 * u64::from(primes[primes.len() - 1]);
    let needed = root_bits + (width as f64 / 4.0 / large_limit as f64).log2() - 10.0;
    let mut sieve = QuadraticSieve::new(&base, width, needed as u8);
    let mut relations = Relations::new(ring, primes);
    for chosen in leading_primes(&base, root_bits - (width as f64 / 2.0).log2()) {
        let (a, mut b, parts) = sieve.start(&chosen);
        let a_inverse = wide_inverse(a as u128) as i128;
        let kn = (ring.modulus as i128).wrapping_mul(base.multiplier.into());
        for turn in 1usize..=1 << (chosen.len() - 1) {
            for at in sieve.candidates() {
                let root = a * (at as i128 - width as i128 / 2) + b;
                let value = root.wrapping_mul(root).wrapping_sub(kn).wrapping_mul(a_inverse);
                let (large, factors) = sieve.split(at, value, &chosen);
                if (1..large_limit.into()).contains(&large) {
                    if let Some(factor) = relations.add(root.unsigned_abs(), large as u64, factors)
                    {
                        return Some(factor);
                    }
                }
            }
            let (part, adds) =
                (turn.trailing_zeros() as usize, turn >> turn.trailing_zeros() & 2 != 0);
            b += if adds { 2 * parts[part] } else { -2 * parts[part] };
            sieve.shift_roots(part, adds);
        }
    }
    None
}

/// Distinct sets of indices of primes, each with a product near 2^bits.
fn leading_primes(base: &FactorBase, bits: f64) -> impl Iterator<Item = Vec<usize>> + '_ {
    let log = move |i: usize| f64::from(base.primes[i]).log2();
    let count = (bits / log(base.primes.len() / 3).min(8.5)).ceil() as usize;
    let nearest = move |bits: f64| base.primes.partition_point(|&p| f64::from(p) < bits.exp2());
    let (middle, mut state, mut seen) = (nearest(bits / count as f64), 1u64, BTreeSet::new());
    (0..1 << 16).filter_map(move |tries: usize| {
        let mut chosen = Vec::new();
        let spread = 8 + middle / 2 + tries / 64;
        for _ in 1..count {
            state = state.wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_add(1);
            chosen.push((middle + (state >> 40) as usize % spread).saturating_sub(spread / 2));
        }
        let is_usable = |&i: &usize| i > 0 && base.square_roots.get(i).map_or(false, |&r| r != 0);
        chosen.retain(is_usable);
        chosen.push(nearest(bits - chosen.iter().map(|&i| log(i)).sum::<f64>()));
        chosen.sort_unstable();
        chosen.dedup();
        let is_good = chosen.len() == count && chosen.iter().all(is_usable);
        (is_good && seen.insert(chosen.clone())).then_some(chosen)
    })
}

struct QuadraticSieve<'a> {
    base: &'a FactorBase,
    /// Each prime's inverse modulo 2^16, and the greatest quotient there.
    inverses: Vec<u16>,
    limits: Vec<u16>,
    /// 0 for a prime that is not sieved.
    logs: Vec<u8>,
    /// The first two places whose values each prime divides.
    roots: [Vec<u16>; 2],
    /// What flipping each part of b does to the roots.
    steps: Vec<Vec<u16>>,
    /// A place is a candidate once its top bit is set.
    cells: Vec<u8>,
    needed: u8,
}

impl<'a> QuadraticSieve<'a> {
    fn new(base: &'a FactorBase, width: usize, needed: u8) -> Self {
        let inverses = base.primes.iter().map(|&p| word_inverse(p.into()) as u16).collect();
        let limits = base.primes.iter().map(|&p| u16::MAX / p).collect();
        let (logs, roots, steps) = Default::default();
        Self { base, inverses, limits, logs, roots, steps, cells: vec![0; width], needed }
    }

    /// Takes the primes of a. Gives a, the first b, and the parts that b is the sum of.
    fn start(&mut self, chosen: &[usize]) -> (i128, i128, Vec<i128>) {
        let at = |i: usize| (u64::from(self.base.primes[i]), u64::from(self.base.square_roots[i]));
        let a: u64 = chosen.iter().map(|&i| at(i).0).product();
        let part = |(q, root): (u64, u64)| {
            let inverse = inv_mod_euclid(a / q, q).expect("the primes of a differ");
            a / q * (root * inverse % q)
        };
        let parts: Vec<u64> = chosen.iter().map(|&i| part(at(i))).collect();
        let (b, size) = (parts.iter().sum::<u64>(), self.base.primes.len());
        let (mut logs, mut roots) = (vec![0; size], [vec![0; size], vec![0; size]]);
        let mut steps = vec![vec![0; size]; parts.len()];
        for i in 1..size {
            let (p, root) = at(i);
            if let Some(inverse) = inv_mod_euclid(a, p) {
                let centre = self.cells.len() as u64 / 2 + (p - b % p) * inverse;
                roots[0][i] = ((centre + root * inverse) % p) as u16;
                roots[1][i] = ((centre + (p - root) * inverse) % p) as u16;
                for (step, part) in steps.iter_mut().zip(&parts) {
                    step[i] = (part % p * 2 * inverse % p) as u16;
                }
                if p >= LEAST_SIEVED.into() && root != 0 {
                    logs[i] = (64 - (p * p).leading_zeros() as u8) / 2;
                }
            }
        }
        (self.logs, self.roots, self.steps) = (logs, roots, steps);
        (a.into(), b.into(), parts.into_iter().map(i128::from).collect())
    }

    fn shift_roots(&mut self, part: usize, adds: bool) {
        for roots in &mut self.roots {
            for ((root, &step), &p) in
                roots.iter_mut().zip(&self.steps[part]).zip(&self.base.primes)
            {
                let sum = *root + if adds { p - step } else { step };
                *root = sum.min(sum.wrapping_sub(p));
            }
        }
    }

    fn candidates(&mut self) -> Vec<usize> {
        let cells = &mut self.cells[..];
        cells.fill(128 - self.needed);
        let roots = self.roots[0].iter().zip(&self.roots[1]);
        for ((&p, &log), (&first, &second)) in self.base.primes.iter().zip(&self.logs).zip(roots) {
            let (mut low, mut high) =
                (usize::from(first.min(second)), usize::from(first.max(second)));
            if log != 0 {
                while low < high && high < cells.len() {
                    cells[low] = cells[low].wrapping_add(log);
                    cells[high] = cells[high].wrapping_add(log);
                    (low, high) = (low + usize::from(p), high + usize::from(p));
                }
                if let Some(cell) = cells.get_mut(low) {
                    *cell = cell.wrapping_add(log);
                }
            }
        }
        marked(cells)
    }

    /// What the base leaves of the value at a place, and the factors of a times that value.
    fn split(&self, at: usize, value: i128, chosen: &[usize]) -> (u128, Vec<u16>) {
        let mut factors = Vec::with_capacity(32);
        factors.extend(chosen.iter().map(|&i| i as u16 + 1).chain((value < 0).then_some(0)));
        let mut rest = value.unsigned_abs();
        let mut divide = |i: usize| {
            let p = u128::from(self.base.primes[i]);
            while rest > 1 && rest % p == 0 {
                rest /= p;
                factors.push(i as u16 + 1);
            }
        };
        chosen.iter().chain(&[0]).for_each(|&i| divide(i));
        let tests = self.base.primes.iter().zip(&self.inverses).zip(&self.limits);
        let roots = self.roots[0].iter().zip(&self.roots[1]);
        let hits = tests.zip(roots).map(|(((&p, &inverse), &limit), (&first, &second))| {
            let quotient = |root: u16| (at as u16 + p - root).wrapping_mul(inverse);
            u8::from((quotient(first) <= limit) | (quotient(second) <= limit)) << 7
        });
        marked(&hits.collect::<Vec<u8>>()).into_iter().for_each(divide);
        (rest, factors)
    }
}

/// The places of the few bytes whose top bit is set. The length is a multiple of 16.
fn marked(bytes: &[u8]) -> Vec<usize> {
    let mut found = Vec::with_capacity(32);
    for (i, chunk) in bytes.chunks_exact(16).enumerate() {
        let mut bits =
            u128::from_le_bytes(chunk.try_into().expect("16 bytes")) & (u128::MAX / 255 * 128);
        while bits != 0 {
            found.push(16 * i + bits.trailing_zeros() as usize / 8);
            bits &= bits - 1;
        }
    }
    found
}
