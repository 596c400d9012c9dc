//! The segmented sieve of Eratosthenes, for any window of `u64`.
//!
//! Needs: `bounds`, `integer_root`, `jacobi`, `miller_rabin`, `modular`, `primality`, `redc`,
//! `small_primes`, `sparse_crossing`, `wheel`.

use super::bounds::inclusive_bounds;
use super::integer_root::isqrt;
use super::primality::is_prime;
use super::sparse_crossing::{cross_offset, Multiple, SparseCrossing};
use super::wheel::{bit_of, cross_turns, Patterns, BYTE_VALUES};
use std::ops::{Range, RangeBounds};

/// Primes below this are listed by testing; in a wide window, patterns clear their multiples.
const TINY: u64 = 200;
/// Primes up to this are stored, and the others are found anew for each block.
const STORED: u64 = 1 << 21;
const SEGMENT_BYTES: usize = 30 << 10;
/// Stored primes below each bound cross this many segments at a time, to suit each cache.
const TIERS: [(u32, usize); 3] = [(12_000, 1), (60_000, 8), (u32::MAX, 32)];
const WIDEST_BLOCK: u64 = 64 << 20;
/// How many bytes are turned into primes at once.
const BATCH_BYTES: usize = 512;

/// The primes in `range`, ascending and lazily. Time: O(w log log w) for w numbers, plus the lesser
/// of sieving to √end and testing what a short sieve leaves. Memory: about √end / 8 bytes,
/// and at most 128 MiB.
///
/// # Examples
/// ```
/// assert!(ntlib::primes_in(10..20).eq([11, 13, 17, 19]));
/// assert_eq!(ntlib::primes_in(u64::MAX - 60..).next(), Some(u64::MAX - 58));
/// ```
pub fn primes_in(range: impl RangeBounds<u64>) -> impl Iterator<Item = u64> {
    let (first, last) = inclusive_bounds(range);
    Primes::new(first, last)
}

/// The primes ≤ `n`, ascending. Time: O(n log log n).
///
/// # Panics
/// If `n` exceeds 2^36, whose list would take over 20 GiB: use [`primes_in`].
///
/// # Examples
/// ```
/// assert_eq!(ntlib::primes_up_to(11), [2, 3, 5, 7, 11]);
/// ```
#[track_caller]
pub fn primes_up_to(n: u64) -> Vec<u64> {
    assert!(n <= 1 << 36, "n = {} is too large for a list; use primes_in", n);
    Primes::new(0, n).collect()
}

/// Hands out a batch of primes at a time, as offsets from `base`.
struct Primes {
    taken: usize,
    base: u64,
    offsets: Vec<u16>,
    sieve: Box<Sieve>,
}

impl Primes {
    fn new(first: u64, last: u64) -> Self {
        let offsets = (first..=last.min(TINY)).filter(|&n| is_prime(n)).map(|n| n as u16).collect();
        Self { taken: 0, base: 0, offsets, sieve: Box::new(Sieve::new(first.max(TINY), last)) }
    }

    /// The offsets go by value, so that a caller's loop can keep the other fields in registers.
    #[inline(always)]
    fn refill(&mut self) -> Option<()> {
        (self.base, self.offsets) = self.sieve.next_batch(std::mem::take(&mut self.offsets))?;
        self.taken = 0;
        Some(())
    }
}

impl Iterator for Primes {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        while self.taken >= self.offsets.len() {
            self.refill()?;
        }
        self.taken += 1;
        Some(self.base + u64::from(self.offsets[self.taken - 1]))
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, mut value: B, mut step: F) -> B {
        loop {
            for &offset in &self.offsets[self.taken.min(self.offsets.len())..] {
                value = step(value, self.base + u64::from(offset));
            }
            if self.refill().is_none() {
                return value;
            }
        }
    }
}

struct Sieve {
    first: u64,
    last: u64,
    /// The block, then what the last turn of each prime crossed beyond it.
    bytes: Vec<u8>,
    first_byte: u64,
    length: usize,
    read: usize,
    patterns: Option<Patterns>,
    /// Each sieving prime up to `limit`, with the byte of its next turn; by the prime's bit.
    turns: [Vec<(u32, u32)>; 8],
    limit: u64,
    /// Whether the block is sieved to its square root.
    complete: bool,
}

impl Sieve {
    fn new(first: u64, last: u64) -> Self {
        let (bytes, turns, first_byte) = (Vec::new(), Default::default(), first / 30);
        Self {
            first,
            last,
            bytes,
            first_byte,
            length: 0,
            read: 0,
            patterns: None,
            turns,
            limit: 5,
            complete: true,
        }
    }

    /// Some primes, as a base and the offsets from it. It reuses the list that it is given.
    #[cold]
    #[inline(never)]
    fn next_batch(&mut self, offsets: Vec<u16>) -> Option<(u64, Vec<u16>)> {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt") {
            #[target_feature(enable = "avx2,popcnt")]
            unsafe fn accelerated(sieve: &mut Sieve, offsets: Vec<u16>) -> Option<(u64, Vec<u16>)> {
                sieve.portable_batch(offsets)
            }
            // SAFETY: the processor has the features that the function is compiled for.
            return unsafe { accelerated(self, offsets) };
        }
        self.portable_batch(offsets)
    }

    #[inline(always)]
    fn portable_batch(&mut self, mut offsets: Vec<u16>) -> Option<(u64, Vec<u16>)> {
        if self.read == self.length {
            self.next_block()?;
        }
        let (base, end) =
            ((self.first_byte + self.read as u64) * 30, self.length.min(self.read + BATCH_BYTES));
        offsets.resize(8 * BATCH_BYTES + 8, 0);
        let count = list_offsets(&self.bytes[self.read..end], &mut offsets);
        offsets.truncate(count);
        self.read = end;
        if !self.complete || base < self.first || self.last - base < 30 * BATCH_BYTES as u64 {
            // The last bytes may stand for numbers past 2^64.
            let is_wanted = |n: u64| self.first <= n && n <= self.last;
            let is_listed = |n: u64| is_wanted(n) && (self.complete || is_prime(n));
            offsets.retain(|&offset| base.checked_add(offset.into()).map_or(false, is_listed));
        }
        Some((base, offsets))
    }

    /// Blocks start small and grow, so that the first primes of a wide window come quickly. But
    /// finding the primes that are not stored is slow, so a block that needs them is made wide.
    fn next_length(&self, first_byte: u64, left: u64) -> usize {
        let (root, grown) = (isqrt(first_byte * 30), 512.max(8 * self.length as u64));
        let widest = match root > STORED {
            true => (root / 8).clamp(3 * STORED, WIDEST_BLOCK),
            false => root.max(8 * SEGMENT_BYTES as u64),
        };
        let patience = if left <= widest { 4000 } else { 500 };
        let is_wide = root > STORED && root < patience * grown;
        (left.min(if is_wide { widest } else { widest.min(grown) }) as usize + 7) & !7
    }

    #[inline(always)]
    fn next_block(&mut self) -> Option<()> {
        let first_byte = self.first_byte + self.length as u64;
        let left =
            (self.last / 30).checked_sub(first_byte).filter(|_| self.first <= self.last)? + 1;
        let length = self.next_length(first_byte, left);
        let is_last_block = length as u64 >= left;
        let root = isqrt(if is_last_block { self.last } else { 30 * (first_byte + length as u64) });
        let limit = root.min(STORED).min(32 * length as u64).max(self.limit);

        self.bytes.drain(..self.length);
        self.bytes.resize(self.bytes.len().max(length + limit as usize), 0xFF);
        (self.first_byte, self.length, self.read) = (first_byte, length, 0);
        self.add_primes(limit);
        if self.patterns.is_none() && length >= SEGMENT_BYTES && limit >= TINY {
            self.patterns = Some(Patterns::new(Primes::new(7, TINY).map(|prime| prime as usize)));
            self.turns.iter_mut().for_each(|turns| turns.retain(|turn| u64::from(turn.0) > TINY));
        }
        for start in (0..length).step_by(SEGMENT_BYTES) {
            let end = length.min(start + SEGMENT_BYTES);
            if let Some(patterns) = &self.patterns {
                patterns.apply(&mut self.bytes[start..end], first_byte + start as u64);
            }
            let mut least = 0;
            for &(bound, segments) in &TIERS {
                if end == length || end / SEGMENT_BYTES % segments == 0 {
                    self.cross_stored(least..bound, end);
                }
                least = bound;
            }
        }
        self.turns.iter_mut().flatten().for_each(|turn| turn.1 -= length as u32);

        // Testing what is left in one byte costs about as much as crossing with 500 more numbers.
        self.complete = root < limit + 500 * length as u64;
        if self.complete && root > limit {
            let mut crossing = SparseCrossing::new(&mut self.bytes[..length], 30 * first_byte);
            let mut primes = Primes::new(limit + 1, root);
            while primes.refill().is_some() {
                crossing
                    .cross(primes.offsets.iter().map(|&offset| primes.base + u64::from(offset)));
            }
            crossing.finish();
        }
        Some(())
    }

    fn add_primes(&mut self, limit: u64) {
        if limit > self.limit {
            for prime in Primes::new(self.limit + 1, limit) {
                // A turn from byte 0 would cross the prime itself, but that one is tiny.
                let turn = ((self.first_byte + prime - 1) / prime).max(prime / 30);
                let start = (turn * prime - self.first_byte) as usize;
                let mut multiple = Multiple::first(prime, 30 * self.first_byte);
                while multiple.offset < 30 * prime.min(start as u64) {
                    cross_offset(&mut self.bytes, multiple.offset as u32);
                    multiple = multiple.next();
                }
                self.turns[bit_of(prime as usize)].push((prime as u32, start as u32));
            }
            self.limit = limit;
        }
    }

    fn cross_stored(&mut self, primes: Range<u32>, end: usize) {
        let classes = [
            cross_class::<0>,
            cross_class::<1>,
            cross_class::<2>,
            cross_class::<3>,
            cross_class::<4>,
            cross_class::<5>,
            cross_class::<6>,
            cross_class::<7>,
        ];
        for (cross, turns) in classes.iter().zip(&mut self.turns) {
            let below = |bound: u32| turns.partition_point(|turn| turn.0 < bound);
            let chosen = below(primes.start)..below(primes.end);
            cross(&mut self.bytes, &mut turns[chosen], end);
        }
    }
}

/// Writes all eight entries for each byte, and keeps as many as it has bits: that needs no branch.
/// Four entries share a word, as old compilers make no vector code of this.
#[inline(always)]
fn list_offsets(bytes: &[u8], offsets: &mut [u16]) -> usize {
    let (offsets, mut count, mut starts) = (&mut offsets[..8 * BATCH_BYTES + 8], 0, 0);
    for &byte in bytes {
        let (at, [low, high]) = (count % (8 * BATCH_BYTES), BYTE_VALUES[usize::from(byte)]);
        let entries = |word: u64| {
            [word as u16, (word >> 16) as u16, (word >> 32) as u16, (word >> 48) as u16]
        };
        offsets[at..at + 4].copy_from_slice(&entries(starts + low));
        offsets[at + 4..at + 8].copy_from_slice(&entries(starts + high));
        (count, starts) = (count + byte.count_ones() as usize, starts + 30 * 0x1_0001_0001_0001);
    }
    count
}

fn cross_class<const BIT: usize>(bytes: &mut [u8], turns: &mut [(u32, u32)], end: usize) {
    for (prime, start) in turns {
        *start = cross_turns(bytes, (*prime as usize, BIT), *start as usize, end) as u32;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_portable_twin_finds_the_same_primes() {
        let mut sieve = super::Sieve::new(1000, 9_000_000);
        let mut primes = Vec::new();
        while let Some((base, offsets)) = sieve.portable_batch(Vec::new()) {
            primes.extend(offsets.iter().map(|&offset| base + u64::from(offset)));
        }
        assert!(super::primes_in(1000..=9_000_000).eq(primes));
    }
}
