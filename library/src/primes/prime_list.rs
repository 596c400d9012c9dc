//! The primes of a low range, all at once: for `primes_up_to`, and for the sieve's own primes.
//!
//! Needs: `sieve_blocks`, `wheel`.

use super::sieve_blocks::{Blocks, LARGEST_TINY};
use super::wheel::WHEEL;

/// The primes from `first` to `last`, where the primes up to √last are few enough to keep.
pub(super) fn prime_list(first: u64, last: u64) -> Vec<u64> {
    let mut primes: Vec<u64> = tiny_primes(first, last).collect();
    let mut blocks = Blocks::new(first.max(LARGEST_TINY), last);
    let wanted = blocks.first..=last;
    while let Some(bytes_left) = blocks.bytes_left() {
        blocks.sieve_whole(bytes_left);
        let mut word_start = blocks.block_start();
        for bytes in blocks.block().chunks(8) {
            let mut bits = bytes.iter().rfold(0, |word, &byte| (word << 8) | u64::from(byte));
            while bits != 0 {
                let bit = bits.trailing_zeros() as usize;
                let prime = word_start + (30 * (bit / 8) + WHEEL[bit % 8]) as u64;
                if wanted.contains(&prime) {
                    primes.push(prime);
                }
                bits &= bits - 1;
            }
            word_start += 8 * 30;
        }
    }
    primes
}

/// Those up to [`LARGEST_TINY`], which the blocks do not show.
pub(super) fn tiny_primes(first: u64, last: u64) -> impl Iterator<Item = u64> {
    let is_prime = |&n: &u64| n > 1 && [2, 3, 5, 7, 11, 13].iter().all(|&p| n == p || n % p != 0);
    (first..=last.min(LARGEST_TINY)).filter(is_prime)
}
