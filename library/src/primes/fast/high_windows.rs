//! Sieving where the primes up to the square root are too many to store.
//!
//! The larger ones are then found anew for each block. That takes so long that a block is either
//! made very wide, or only sieved in part, and what is left of it tested.
//!
//! Needs: `primality`, `prime_batches`, `sieve_blocks`, `sparse_crossing`.

use super::primality::is_prime;
use super::prime_batches::{low_primes, Primes, Sieving};
use super::sieve_blocks::Blocks;
use super::sparse_crossing::SparseCrossing;

#[inline]
pub(super) fn window_primes(first: u64, last: u64) -> impl Iterator<Item = u64> {
    Primes::new(first, last, AnyWindow::default())
}

const LARGEST_STORED: u64 = 1 << 21;
/// A block stores primes up to so many times its bytes. Larger ones would seldom hit it.
const STORED_PER_BYTE: u64 = 32;
const WIDEST_BLOCK: u64 = 64 << 20;
/// Testing what is left in one byte costs about as much as crossing with so many more numbers.
const TEST_COST: u64 = 500;

#[derive(Default)]
pub(super) struct AnyWindow {
    /// The block is not sieved up to its square root.
    needs_tests: bool,
}

impl Sieving for AnyWindow {
    #[inline(always)]
    fn sieve_block(&mut self, blocks: &mut Blocks, bytes_left: u64) {
        let length = next_block_length(blocks, bytes_left);
        let root = blocks.root_of_next(length);
        blocks.sieve_next(length, root.min(LARGEST_STORED).min(STORED_PER_BYTE * length as u64));
        self.needs_tests = root >= blocks.stored_limit + TEST_COST * length as u64;
        if !self.needs_tests && root > blocks.stored_limit {
            cross_unstored(blocks, root);
        }
    }

    #[inline(always)]
    fn drop_composites(&self, base: u64, offsets: &mut Vec<u16>) {
        if self.needs_tests {
            offsets.retain(|&offset| is_prime(base + u64::from(offset)));
        }
    }
}

fn next_block_length(blocks: &Blocks, bytes_left: u64) -> usize {
    let root = blocks.root_of_next(0);
    if root <= LARGEST_STORED {
        return blocks.usual_length(bytes_left);
    }
    let widest = (root / 8).clamp(3 * LARGEST_STORED, WIDEST_BLOCK);
    // Go wide once the caller has read about as much as that costs, and one growth sooner if one
    // block would finish the window.
    let patience = if bytes_left <= widest { 8 * TEST_COST } else { TEST_COST };
    let grown = blocks.grown_length();
    let length = if root < patience * grown { widest } else { widest.min(grown) };
    length.min(bytes_left) as usize
}

fn cross_unstored(blocks: &mut Blocks, root: u64) {
    let mut primes = low_primes(blocks.stored_limit + 1, root);
    let start = blocks.block_start();
    let mut crossing = SparseCrossing::new(blocks.block(), start);
    crossing.cross(primes.rest_of_batch());
    while primes.refill().is_some() {
        crossing.cross(primes.rest_of_batch());
    }
    crossing.finish();
}
