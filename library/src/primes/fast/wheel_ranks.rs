//! Counts the set bits of a wheel sieve up to any number, in O(1).
//!
//! Each word is stored with the count of all bits before it, as in Jacobson's rank dictionary, so a
//! query is one look-up and one population count. `deleglise_rivat` reads π from it.
//!
//! Needs: `wheel`.

use super::wheel::{bit_of, word_of};

/// A byte stands for 30 numbers.
pub(super) const NUMBERS_IN_WORD: usize = 8 * 30;

/// Words of wheel bits, each with the count of what lies before it.
#[derive(Default)]
pub(super) struct Ranks(Vec<(u64, u64)>);

/// The bits of a word that stand for numbers up to the index.
static UP_TO: [u64; NUMBERS_IN_WORD] = {
    let mut masks = [0; NUMBERS_IN_WORD];
    let mut n = 1;
    while n < NUMBERS_IN_WORD {
        masks[n] = masks[n - 1];
        if n % 2 != 0 && n % 3 != 0 && n % 5 != 0 {
            masks[n] |= 1 << (n / 30 * 8 + bit_of(n));
        }
        n += 1;
    }
    masks
};

// All is inlined, so that it is compiled with the caller's `popcnt`.
impl Ranks {
    /// π, for arguments from 5 to `limit`.
    #[inline(always)]
    pub fn of_primes(primes: &[u32], limit: u64) -> Self {
        const OFF_THE_WHEEL: usize = 3;
        let mut bytes = vec![0; (limit as usize / NUMBERS_IN_WORD + 1) * 8];
        for &prime in &primes[OFF_THE_WHEEL..] {
            bytes[prime as usize / 30] |= 1 << bit_of(prime as usize);
        }
        let mut ranks = Self::default();
        ranks.recount(&bytes, OFF_THE_WHEEL as u64);
        ranks
    }

    /// Takes new bits, and the count before them. Gives the count after them.
    #[inline(always)]
    pub fn recount(&mut self, bytes: &[u8], mut before: u64) -> u64 {
        self.0.resize(bytes.len() / 8, (0, 0));
        for (entry, bytes) in self.0.iter_mut().zip(bytes.chunks_exact(8)) {
            let word = word_of(bytes);
            *entry = (word, before);
            before += u64::from(word.count_ones());
        }
        before
    }

    /// The count up to `n`, which is below 2^32.
    #[inline(always)]
    pub fn rank(&self, n: u64) -> u64 {
        let n = n as u32 as usize;
        let (word, before) = self.0[n / NUMBERS_IN_WORD];
        before + u64::from((word & UP_TO[n % NUMBERS_IN_WORD]).count_ones())
    }
}
