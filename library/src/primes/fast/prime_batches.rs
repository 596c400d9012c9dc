//! Turns the blocks of `sieve_blocks` into an iterator of primes, a batch at a time.
//!
//! Finding one set bit after another would mispredict a branch for most primes. So a batch of bytes is
//! turned into a list of offsets with no branch, and the iterator only walks that list.
//!
//! Needs: `sieve_blocks`, `wheel`.

use super::sieve_blocks::{tiny_primes, Blocks, LARGEST_TINY};
use super::wheel::BYTE_VALUES;

/// How many bytes are turned into primes at once.
const BATCH_BYTES: usize = 512;
const MOST_OFFSETS: usize = 8 * BATCH_BYTES;

/// How a window's blocks are sieved. Only a program that asks for high windows carries their way.
pub(super) trait Sieving {
    /// Sieves the next block, of at most about `bytes_left` bytes.
    fn sieve_block(&mut self, blocks: &mut Blocks, bytes_left: u64);
    /// Removes what the last block has left that is not prime. The numbers are `base` + offset.
    fn drop_composites(&self, base: u64, offsets: &mut Vec<u16>);
}

/// Stores every prime up to the square root, which is quick and small up to about 2^42.
pub(super) struct LowWindow;

impl Sieving for LowWindow {
    #[inline(always)]
    fn sieve_block(&mut self, blocks: &mut Blocks, bytes_left: u64) {
        blocks.sieve_whole(bytes_left);
    }

    fn drop_composites(&self, _: u64, _: &mut Vec<u16>) {}
}

pub(super) fn low_primes(first: u64, last: u64) -> Primes<LowWindow> {
    Primes::new(first, last, LowWindow)
}

/// The primes of a window. Those of the current batch are `base` plus each of the reader's offsets.
/// The reader is boxed, so that a caller's loop can keep the other fields in registers.
pub(super) struct Primes<S> {
    base: u64,
    taken: usize,
    reader: Box<BlockReader<S>>,
}

impl<S: Sieving> Primes<S> {
    pub fn new(first: u64, last: u64, sieving: S) -> Self {
        // The first batch is the tiny primes, which the sieve may cross out.
        let offsets = tiny_primes(first, last).map(|n| n as u16).collect();
        let blocks = Blocks::new(first.max(LARGEST_TINY), last);
        let reader = Box::new(BlockReader { blocks, sieving, bytes_read: 0, offsets });
        Self { base: 0, taken: 0, reader }
    }

    /// Goes to the next batch, if there is one.
    #[inline(always)]
    pub fn refill(&mut self) -> Option<()> {
        (self.base, self.taken) = (self.reader.next_batch()?, 0);
        Some(())
    }

    #[inline(always)]
    pub fn rest_of_batch(&self) -> impl ExactSizeIterator<Item = u64> + '_ {
        let base = self.base;
        self.reader.offsets[self.taken..].iter().map(move |&offset| base + u64::from(offset))
    }
}

impl<S: Sieving> Iterator for Primes<S> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        loop {
            if let Some(&offset) = self.reader.offsets.get(self.taken) {
                self.taken += 1;
                return Some(self.base + u64::from(offset));
            }
            self.refill()?;
        }
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, mut value: B, mut step: F) -> B {
        loop {
            value = self.rest_of_batch().fold(value, &mut step);
            if self.refill().is_none() {
                return value;
            }
        }
    }
}

struct BlockReader<S> {
    blocks: Blocks,
    sieving: S,
    /// Of the current block.
    bytes_read: usize,
    offsets: Vec<u16>,
}

impl<S: Sieving> BlockReader<S> {
    /// Makes the offsets those of the next few primes, and returns their base.
    #[cold]
    #[inline(never)]
    fn next_batch(&mut self) -> Option<u64> {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt") {
            #[target_feature(enable = "avx2,popcnt")]
            unsafe fn accelerated<S: Sieving>(reader: &mut BlockReader<S>) -> Option<u64> {
                reader.portable_batch()
            }
            // SAFETY: the processor has the features that the function is compiled for.
            return unsafe { accelerated(self) };
        }
        self.portable_batch()
    }

    #[inline(always)]
    fn portable_batch(&mut self) -> Option<u64> {
        if self.bytes_read == self.blocks.block().len() {
            let bytes_left = self.blocks.bytes_left()?;
            self.sieving.sieve_block(&mut self.blocks, bytes_left);
            self.bytes_read = 0;
        }
        let base = self.blocks.block_start() + 30 * self.bytes_read as u64;
        let unread = &self.blocks.block()[self.bytes_read..];
        let batch = &unread[..unread.len().min(BATCH_BYTES)];
        self.bytes_read += batch.len();
        list_offsets(batch, &mut self.offsets);
        let (first, last) = (self.blocks.first, self.blocks.last);
        if base < first || last - base < 30 * BATCH_BYTES as u64 {
            // Offsets are compared, as the last bytes may stand for numbers past 2^64.
            let wanted = first.max(base) - base..=last - base;
            self.offsets.retain(|&offset| wanted.contains(&offset.into()));
        }
        self.sieving.drop_composites(base, &mut self.offsets);
        Some(base)
    }
}

/// Writes all eight entries for each byte, and keeps as many as it has bits: that needs no branch.
/// Four entries share a word, as old compilers make no vector code of this.
#[inline(always)]
fn list_offsets(bytes: &[u8], list: &mut Vec<u16>) {
    const EVERY_ENTRY: u64 = 0x0001_0001_0001_0001;
    let entries =
        |word: u64| [word as u16, (word >> 16) as u16, (word >> 32) as u16, (word >> 48) as u16];
    list.resize(MOST_OFFSETS + 8, 0);
    let offsets = &mut list[..MOST_OFFSETS + 8];
    let (mut count, mut starts) = (0, 0);
    for &byte in bytes {
        let [low, high] = BYTE_VALUES[usize::from(byte)];
        // The remainder changes nothing, but spares the bounds checks.
        let at = count % MOST_OFFSETS;
        offsets[at..at + 4].copy_from_slice(&entries(starts + low));
        offsets[at + 4..at + 8].copy_from_slice(&entries(starts + high));
        count += byte.count_ones() as usize;
        starts += 30 * EVERY_ENTRY;
    }
    list.truncate(count);
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_portable_twin_finds_the_primes_of_a_plain_sieve() {
        const LAST: usize = 9_000_000;
        let mut is_prime = vec![true; LAST + 1];
        for divisor in 2..=3000 {
            (divisor * divisor..=LAST).step_by(divisor).for_each(|n| is_prime[n] = false);
        }
        let mut reader = super::low_primes(1000, LAST as u64).reader;
        let mut primes = Vec::new();
        while let Some(base) = reader.portable_batch() {
            primes.extend(reader.offsets.iter().map(|&offset| base + u64::from(offset)));
        }
        assert!((1000..=LAST as u64).filter(|&n| is_prime[n as usize]).eq(primes));
    }
}
