//! Crossing with primes so large that each has few multiples in a block of the sieve.
//!
//! Each such multiple would miss the cache. So they are first collected in a bucket for their region
//! of the block, and a full bucket is crossed at once, as in Oliveira e Silva's bucket sieve.
//!
//! Needs: `wheel`.

use super::wheel::{cross_offset, Multiple};

/// A region of the block has 2^23 numbers, which fit the second cache.
const REGION_BITS: u32 = 23;
/// Enough hits to repay bringing their region into the cache.
const HITS_AT_ONCE: usize = 1 << 15;

/// Sorts the hits on a block of under 2^27 bytes by region, as a cache miss for each is slow.
pub(super) struct SparseCrossing<'a> {
    block: &'a mut [u8],
    low: u64,
    hits: Vec<Vec<u32>>,
    multiples: Vec<Multiple>,
}

impl<'a> SparseCrossing<'a> {
    pub fn new(block: &'a mut [u8], low: u64) -> Self {
        let hits = vec![Vec::new(); ((30 * block.len()) >> REGION_BITS) + 1];
        Self { block, low, hits, multiples: Vec::new() }
    }

    /// The primes advance side by side, and those past the end drop out without a branch.
    pub fn cross(&mut self, primes: impl ExactSizeIterator<Item = u64>) {
        let (end, mut count) = (30 * self.block.len() as u64, 0);
        self.multiples.resize(self.multiples.len().max(primes.len()), Multiple::default());
        let multiples = &mut self.multiples[..];
        for prime in primes {
            multiples[count] = Multiple::first(prime, self.low);
            count += usize::from(multiples[count].offset < end);
        }
        while count > 0 {
            for i in 0..std::mem::take(&mut count) {
                let (offset, next) = (multiples[i].offset as u32, multiples[i].next());
                multiples[count] = next;
                count += usize::from(next.offset < end);
                let hits = &mut self.hits[(offset >> REGION_BITS) as usize];
                hits.push(offset);
                if hits.len() == HITS_AT_ONCE {
                    cross_hits(self.block, hits);
                }
            }
        }
    }

    pub fn finish(self) {
        let Self { block, mut hits, .. } = self;
        hits.iter_mut().for_each(|hits| cross_hits(block, hits));
    }
}

#[inline(never)]
fn cross_hits(block: &mut [u8], hits: &mut Vec<u32>) {
    hits.iter().for_each(|&offset| cross_offset(block, offset));
    hits.clear();
}
