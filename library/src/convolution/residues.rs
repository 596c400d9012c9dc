//! Products of polynomials modulo a few transform primes, and the integers that those determine.
//!
//! Needs: `inverse`, `lanes`, `modular`, `ntt`, `redc`.

use super::inverse::inv_mod_euclid;
use super::ntt::{Ntt, Step};
use std::{cell::Cell, mem::take, rc::Rc};

/// Each is k·2^23 + 1, between 2^29 and 2^30.
const NTT_PRIMES: [u32; 6] = [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];

pub(super) const LONGEST_NTT: usize = 1 << 26;

/// The transform size for a product, which is done in blocks if it is lopsided or too long.
pub(super) fn block_size(short: usize, long: usize) -> usize {
    (short + long - 1).min(8 * short + 256).clamp(32, LONGEST_NTT).next_power_of_two()
}

/// For enough primes that their product exceeds `bound`: the first k exceed 2^(29.5 k).
pub(super) fn ntts_up_to(bound: f64, size: usize) -> Vec<Rc<Ntt>> {
    let primes = &NTT_PRIMES[..=(bound.log2() / 29.5) as usize];
    primes.iter().map(|&p| Ntt::new(p, size).expect("each has the longest transform")).collect()
}

impl Ntt {
    /// Takes 2p away, if it can.
    #[inline]
    fn lessened(&self, x: u32) -> u32 {
        x.min(x.wrapping_sub(2 * self.p))
    }

    /// Makes `words` the transform of at most `size` values. `word` gives one below 6p.
    pub fn forward<T>(&self, words: &mut Vec<u32>, values: &[T], word: impl Fn(&T) -> u32) {
        words.clear();
        words.reserve(self.size);
        words.extend(values.iter().map(word).map(|x| self.lessened(x)));
        words.resize(self.size, 0);
        self.apply(Step::Forward, words);
    }

    /// The whole product, as `Step::Finish` gives it, padded to whole rows. One buffer outlives
    /// the call, as fresh memory takes as long as the transform.
    pub fn product<T>(&self, a: &[T], b: &[T], word: impl Fn(&T) -> u32) -> Vec<u32> {
        thread_local!(static SPARE: Cell<Vec<u32>> = Cell::default());
        let (mut factor, mut sums, mut words) = (SPARE.with(Cell::take), vec![], vec![]);
        for (i, piece) in a.chunks(self.size / 2).enumerate() {
            self.forward(&mut factor, piece, &word);
            let width = self.size + 1 - piece.len();
            for (j, block) in b.chunks(width).enumerate() {
                self.forward(&mut words, block, &word);
                self.apply(Step::Finish(&factor), &mut words);
                if i + j == 0 {
                    sums = take(&mut words);
                    sums.resize((a.len() + b.len() + 6) / 8 * 8, 0);
                }
                let rest = sums[i * self.size / 2 + j * width..].iter_mut();
                rest.zip(&words).for_each(|(sum, x)| *sum = self.lessened(*sum + x));
            }
        }
        SPARE.with(|spare| spare.set(factor));
        sums
    }
}

/// Turns the products for each prime into the digits of `factor` times the integer product, in the
/// mixed radix of the primes (Garner).
pub(super) fn to_digits(ntts: &[Rc<Ntt>], products: &mut [Vec<u32>], factor: u64) {
    for (i, ntt) in ntts.iter().enumerate() {
        let (p, (digits, rest)) = (u64::from(ntt.p), products.split_at_mut(i));
        let unit = ((p - p / (ntt.size as u64 / 8)) << 32) % p;
        ntt.apply(Step::Scale(&[], unit * factor % p), &mut rest[0]);
        for (digit, earlier) in digits.iter().zip(ntts) {
            let inverse = inv_mod_euclid(earlier.p.into(), p).expect("the primes differ");
            ntt.apply(Step::Scale(digit, inverse), &mut rest[0]);
        }
    }
}
