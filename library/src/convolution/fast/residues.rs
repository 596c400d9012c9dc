//! Garner's method in vector lanes: from a product's residues modulo a few primes to its digits in
//! their mixed radix.
//!
//! Each digit is what is left of a residue once the lower digits are taken away and divided out. The
//! divisors are the same for every coefficient, so each division is one of Shoup's products.
//!
//! Needs: `block_products`, `butterflies`, `inverse`, `lanes`, `ntt`.

use super::block_products::{block_size, product_by_blocks};
use super::butterflies::Multiplier;
use super::inverse::inv_mod_euclid;
use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::ntt::Ntt;
use std::rc::Rc;

/// As `garner_digits`, but each place ends with zeros, up to a whole row.
pub(super) fn digits_in_lanes<T, F: Fn(&T) -> u32>(
    (a, b): (&[T], &[T]),
    primes: &[u32],
    word_modulo: impl Fn(u32) -> F,
) -> Vec<Vec<u32>> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let ntts = transforms_modulo(primes, block_size(short.len(), long.len()));
    let product = |ntt: &Rc<Ntt>| product_by_blocks(ntt, (short, long), &word_modulo(ntt.p), 1);
    let mut by_place: Vec<Vec<u32>> = ntts.iter().map(product).collect();
    to_digits(&ntts, &mut by_place);
    by_place
}

pub(super) fn transforms_modulo(primes: &[u32], size: usize) -> Vec<Rc<Ntt>> {
    primes.iter().map(|&p| Ntt::new(p, size).expect("each has the longest transform")).collect()
}

/// Takes the residues of some integers modulo each prime, in whole rows. It makes them the integers'
/// digits in the mixed radix of the primes, the lowest first (Garner).
pub(super) fn to_digits(ntts: &[Rc<Ntt>], residues: &mut [Vec<u32>]) {
    for (i, ntt) in ntts.iter().enumerate() {
        let (earlier_digits, rest) = residues.split_at_mut(i);
        for (digits, earlier) in earlier_digits.iter().zip(ntts) {
            let inverse =
                inv_mod_euclid(earlier.p.into(), ntt.p.into()).expect("the primes differ");
            let over_radix = Multiplier::new(inverse as u32, ntt.p);
            run_fastest(RemoveDigit { residues: &mut rest[0], digits, over_radix, p: ntt.p });
        }
    }
}

/// Takes each digit from its number, and divides by the digit's radix, modulo p.
struct RemoveDigit<'a> {
    residues: &'a mut [u32],
    digits: &'a [u32],
    over_radix: Multiplier,
    p: u32,
}

impl Kernel for RemoveDigit<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        // No prime is twice another, so each digit is below 2p.
        let (p, twice_p) = (L::all(self.p), L::all(2 * self.p));
        let rows = self.residues.chunks_exact_mut(LANES);
        for (row, digits) in rows.zip(self.digits.chunks_exact(LANES)) {
            let difference = L::load(row).plus(twice_p).minus(L::load(digits));
            self.over_radix.scale(difference, p).reduce_once(p).store(row);
        }
    }
}

/// For each number, the sum of its digits times their places' `weights`, modulo an m below 2^31.
pub(super) fn weighted_sums_in_lanes(
    mut by_place: Vec<Vec<u32>>,
    weights: impl Iterator<Item = u32>,
    m: u32,
) -> Vec<u32> {
    let weights: Vec<Multiplier> = weights.map(|weight| Multiplier::new(weight, m)).collect();
    let mut sums = by_place.remove(0);
    run_fastest(WeightedSums { sums: &mut sums, higher_places: &by_place, weights: &weights, m });
    sums
}

struct WeightedSums<'a> {
    /// They start as the lowest digits.
    sums: &'a mut [u32],
    higher_places: &'a [Vec<u32>],
    weights: &'a [Multiplier],
    m: u32,
}

impl Kernel for WeightedSums<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let m = L::all(self.m);
        for (i, row) in self.sums.chunks_exact_mut(LANES).enumerate() {
            let mut sum = self.weights[0].scale(L::load(row), m).reduce_once(m);
            for (digits, weight) in self.higher_places.iter().zip(&self.weights[1..]) {
                let term = weight.scale(L::load(&digits[i * LANES..]), m).reduce_once(m);
                sum = sum.plus(term).reduce_once(m);
            }
            sum.store(row);
        }
    }
}
