//! Products of polynomials modulo a few transform primes, and the integers that those determine.
//!
//! Needs: `butterflies`, `inverse`, `lanes`, `ntt`.

use super::butterflies::Multiplier;
use super::inverse::inv_mod_euclid;
use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::ntt::{Ntt, SHORTEST_NTT};
use std::cell::Cell;
use std::rc::Rc;

/// Each is k·2^23 + 1, between 2^29 and 2^30.
const NTT_PRIMES: [u32; 6] = [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];
/// The first k of them multiply to more than 2^(k times this).
const BITS_PER_PRIME: f64 = 29.5;

pub(super) const LONGEST_NTT: usize = 1 << 26;

/// The transform size for a product, which is done in blocks if it is lopsided or too long.
pub(super) fn block_size(short: usize, long: usize) -> usize {
    let worthwhile = 8 * short + 256;
    let size =
        (short + long - 1).min(worthwhile).clamp(SHORTEST_NTT, LONGEST_NTT).next_power_of_two();
    if size > SHORTEST_NTT && wrapped_terms(short, long, size / 2).is_some() {
        size / 2
    } else {
        size
    }
}

/// How many terms of a product wrap around in this size, if so few that they are best found apart.
fn wrapped_terms(short: usize, long: usize, size: usize) -> Option<usize> {
    let count = (short + long - 1).saturating_sub(size);
    (long <= size && count <= size / 4).then_some(count)
}

/// For enough primes that their product exceeds `bound`.
pub(super) fn ntts_up_to(bound: f64, size: usize) -> Vec<Rc<Ntt>> {
    let primes = &NTT_PRIMES[..=(bound.log2() / BITS_PER_PRIME) as usize];
    primes.iter().map(|&p| Ntt::new(p, size).expect("each has the longest transform")).collect()
}

/// The coefficients of `factor` times the whole product modulo the transform's prime, and then
/// zeros up to a whole row. `word` gives a coefficient as a number below 8p.
pub(super) fn product_by_blocks<T>(
    ntt: &Ntt,
    (short, long): (&[T], &[T]),
    word: &impl Fn(&T) -> u32,
    factor: u32,
) -> Vec<u32> {
    // This buffer outlives the call, as fresh memory takes as long as the transform.
    thread_local!(static SPARE: Cell<Vec<u32>> = Cell::default());
    let mut of_piece = SPARE.with(Cell::take);
    let rows = (short.len() + long.len() - 2) / LANES + 1;
    let wrapped = wrapped_terms(short.len(), long.len(), ntt.size);
    let (mut sums, mut words) = (Vec::new(), Vec::new());
    let height = if wrapped.is_some() { ntt.size } else { ntt.size / 2 };
    for (i, piece) in short.chunks(height).enumerate() {
        ntt.transform(&mut of_piece, piece.iter().map(word));
        // No longer block fits beside the piece without wrapping around.
        let width = ntt.size + 1 - piece.len() + wrapped.unwrap_or(0);
        for (j, block) in long.chunks(width).enumerate() {
            ntt.transform(&mut words, block.iter().map(word));
            ntt.multiply(&mut words, &of_piece, factor);
            if sums.is_empty() {
                sums = std::mem::take(&mut words);
                sums.resize(rows * LANES, 0);
            } else {
                add_residues(&mut sums[i * height + j * width..], &words, ntt.p);
            }
        }
    }
    SPARE.with(|spare| spare.set(of_piece));
    if let Some(count @ 1..) = wrapped {
        // The first terms, found apart, tell what has wrapped around onto them.
        let smaller = Ntt::new(ntt.p, block_size(count, count)).expect("it has a longer one");
        let first = product_by_blocks(&smaller, (&short[..count], &long[..count]), word, factor);
        for (i, &term) in first[..count].iter().enumerate() {
            let difference = sums[i].wrapping_sub(term);
            sums[ntt.size + i] = difference.min(difference.wrapping_add(ntt.p));
            sums[i] = term;
        }
    }
    sums
}

fn add_residues(sums: &mut [u32], terms: &[u32], p: u32) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        let whole = *sum + term;
        *sum = whole.min(whole.wrapping_sub(p));
    }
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
