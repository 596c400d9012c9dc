//! The interval of a quadratic sieve: finds the x at which ((ax + b)² − kn) / a is smooth.
//!
//! A *place* is x plus half the width. Places, primes and roots are all below 2^15, so the loops over
//! the primes work in 16 bits, and the compiler vectorises them.
//!
//! Needs: `factor_base`, `inverse`, `redc`.

use super::factor_base::FactorBase;
use super::inverse::inv_mod_euclid;
use super::redc::word_inverse;
use std::convert::TryInto;

pub(super) const WIDEST_INTERVAL: usize = 1 << 15;
/// The width and the size of the base must be multiples of this.
pub(super) const BYTES_SCANNED: usize = 16;
/// Smaller primes cost much and tell little, so they are only tried on the candidates.
const LEAST_SIEVED: u64 = 30;
/// A byte with this bit is one that is looked for.
const MARK: u8 = 1 << 7;
/// Room for the few things that a scan finds, or for a value's factors.
const USUAL_FINDS: usize = 32;

/// a and b. With s primes in a, b is a sum of s parts, and each choice of their signs is another b.
pub(super) struct SievePolynomial {
    pub a: i128,
    pub b: i128,
    parts: Vec<u64>,
}

/// The vectors but `cells` have an entry for each prime of the base.
pub(super) struct SieveInterval<'a> {
    base: &'a FactorBase,
    /// A prime divides y exactly if y times its inverse modulo 2^16 is at most its limit.
    inverses: Vec<u16>,
    limits: Vec<u16>,
    /// Rounded, in bits; 0 for a prime that is not sieved.
    logs: Vec<u8>,
    /// The first two places whose values the prime divides.
    roots: [Vec<u16>; 2],
    /// For each part of b, how far the roots move when its sign changes.
    root_steps: Vec<Vec<u16>>,
    /// For each place, the sum of the logs, from a start that makes `needed_bits` reach [`MARK`].
    cells: Vec<u8>,
    needed_bits: u8,
}

impl<'a> SieveInterval<'a> {
    pub fn new(base: &'a FactorBase, width: usize, needed_bits: u8) -> Self {
        let inverses = base.primes.iter().map(|&p| word_inverse(p.into()) as u16).collect();
        let limits = base.primes.iter().map(|&p| u16::MAX / p).collect();
        let (logs, roots, root_steps) = Default::default();
        Self { base, inverses, limits, logs, roots, root_steps, cells: vec![0; width], needed_bits }
    }

    /// Moves to the first polynomial whose a is the product of the `chosen` primes.
    pub fn start(&mut self, chosen: &[usize]) -> SievePolynomial {
        let prime = |i: usize| u64::from(self.base.primes[i]);
        let square_root = |i: usize| u64::from(self.base.square_roots[i]);
        let a: u64 = chosen.iter().map(|&i| prime(i)).product();
        // Each part is a square root of kn modulo one prime of a, and 0 modulo the others.
        let part = |&i: &usize| {
            let others = a / prime(i);
            let inverse = inv_mod_euclid(others, prime(i)).expect("the primes of a differ");
            others * (square_root(i) * inverse % prime(i))
        };
        let parts: Vec<u64> = chosen.iter().map(part).collect();
        let b: u64 = parts.iter().sum();

        let size = self.base.primes.len();
        let mut logs = vec![0; size];
        let mut roots = [vec![0; size], vec![0; size]];
        let mut root_steps = vec![vec![0; size]; parts.len()];
        for i in 1..size {
            let (p, root) = (prime(i), square_root(i));
            if let Some(a_inverse) = inv_mod_euclid(a, p) {
                // x = (-b + root) / a or (-b - root) / a.
                let centre = self.cells.len() as u64 / 2 + (p - b % p) * a_inverse;
                roots[0][i] = ((centre + root * a_inverse) % p) as u16;
                roots[1][i] = ((centre + (p - root) * a_inverse) % p) as u16;
                for (steps, part) in root_steps.iter_mut().zip(&parts) {
                    steps[i] = (part % p * 2 * a_inverse % p) as u16;
                }
                if p >= LEAST_SIEVED && root != 0 {
                    logs[i] = (64 - (p * p).leading_zeros() as u8) / 2;
                }
            }
        }
        (self.logs, self.roots, self.root_steps) = (logs, roots, root_steps);
        SievePolynomial { a: a.into(), b: b.into(), parts }
    }

    /// Moves on from the polynomial of this `turn`, counted from 1. The signs follow a Gray code, so
    /// only one changes.
    pub fn advance(&mut self, polynomial: &mut SievePolynomial, turn: usize) {
        let part = turn.trailing_zeros() as usize;
        let was_negative = (turn >> part) & 2 != 0;
        let change = 2 * i128::from(polynomial.parts[part]);
        polynomial.b += if was_negative { change } else { -change };
        for roots in &mut self.roots {
            let steps = self.root_steps[part].iter().zip(&self.base.primes);
            for (root, (&step, &p)) in roots.iter_mut().zip(steps) {
                let moved = *root + if was_negative { p - step } else { step };
                // Below p, the difference wraps to the larger of the two.
                *root = moved.min(moved.wrapping_sub(p));
            }
        }
    }

    /// The places whose values have at least the needed bits in sieved primes.
    pub fn candidates(&mut self) -> Vec<usize> {
        let cells = &mut self.cells[..];
        cells.fill(MARK - self.needed_bits);
        let primes = self.base.primes.iter().zip(&self.logs);
        let roots = self.roots[0].iter().zip(&self.roots[1]);
        for ((&p, &log), (&first, &second)) in primes.zip(roots) {
            if log == 0 {
                continue;
            }
            let mut low = usize::from(first.min(second));
            let mut high = usize::from(first.max(second));
            // Testing `low` too saves its bounds check.
            while low < high && high < cells.len() {
                cells[low] = cells[low].wrapping_add(log);
                cells[high] = cells[high].wrapping_add(log);
                low += usize::from(p);
                high += usize::from(p);
            }
            if let Some(cell) = cells.get_mut(low) {
                *cell = cell.wrapping_add(log);
            }
        }
        marked(cells)
    }

    /// Divides the `value` at `place` by the primes of the base. Gives what is left, and the indices
    /// of the primes, with repeats. `chosen` are the primes of a, which have no roots here.
    pub fn divide_out(&self, place: usize, value: u128, chosen: &[usize]) -> (u128, Vec<u16>) {
        let tests = self.base.primes.iter().zip(&self.inverses).zip(&self.limits);
        let roots = self.roots[0].iter().zip(&self.roots[1]);
        let marks = tests.zip(roots).map(|(((&p, &inverse), &limit), (&first, &second))| {
            let is_on = |root: u16| (place as u16 + p - root).wrapping_mul(inverse) <= limit;
            MARK * u8::from(is_on(first) | is_on(second))
        });
        let on_a_root = marked(&marks.collect::<Vec<u8>>());

        let mut rest = value;
        let mut indices = Vec::with_capacity(USUAL_FINDS);
        let index_of_two = [0];
        for &i in chosen.iter().chain(&index_of_two).chain(&on_a_root) {
            let p = u128::from(self.base.primes[i]);
            while rest > 1 && rest % p == 0 {
                rest /= p;
                indices.push(i as u16);
            }
        }
        (rest, indices)
    }
}

/// The indices of the few bytes that have the [`MARK`].
fn marked(bytes: &[u8]) -> Vec<usize> {
    const ALL_MARKS: u128 = u128::from_le_bytes([MARK; BYTES_SCANNED]);
    let mut found = Vec::with_capacity(USUAL_FINDS);
    for (i, chunk) in bytes.chunks_exact(BYTES_SCANNED).enumerate() {
        let chunk = chunk.try_into().expect("the chunks are exact");
        let mut marks = u128::from_le_bytes(chunk) & ALL_MARKS;
        while marks != 0 {
            found.push(BYTES_SCANNED * i + marks.trailing_zeros() as usize / 8);
            marks &= marks - 1;
        }
    }
    found
}
