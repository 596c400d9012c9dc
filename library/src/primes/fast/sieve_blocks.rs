//! Sieves a window block by block, with primes that are stored from one block to the next.
//!
//! A byte holds 30 numbers, as `wheel` lays them out. A prime p crosses out a *turn* of the wheel at
//! a time, which is p bytes with eight multiples in them.
//!
//! Needs: `integer_root`, `wheel`.

use super::integer_root::isqrt;
use super::wheel::{bit_of, cross_offset, cross_turns, Multiple, Patterns, WHEEL};
use std::ops::Range;

/// In a wide window, patterns clear the multiples of the primes up to this, and those primes too.
pub(super) const LARGEST_TINY: u64 = 200;
const TINY_PRIMES: [u8; 46] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
    101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167, 173, 179, 181, 191, 193,
    197, 199,
];
const SEGMENT_BYTES: usize = 30 << 10;
const SHORTEST_BLOCK: u64 = 512;
/// From here on, each prime of a short block takes a test, so the first block holds only a few.
const HIGH_START: u64 = 1 << 20;
const SHORTEST_HIGH_BLOCK: u64 = 4;
/// Stored primes below each bound cross this many segments at a time, to suit each cache.
const TIERS: [(u32, usize); 3] = [(12_000, 1), (60_000, 8), (u32::MAX, 32)];

struct StoredPrime {
    prime: u32,
    /// The byte at which its next turn starts.
    next_turn: u32,
}

pub(super) struct Blocks {
    pub first: u64,
    pub last: u64,
    /// The block, then what the last turn of each prime crossed beyond it.
    bytes: Vec<u8>,
    /// The number of the block's first byte, counted from that of 0.
    first_byte: u64,
    length: usize,
    patterns: Option<Patterns>,
    /// The primes up to `stored_limit`, by their bit in the wheel.
    stored: [Vec<StoredPrime>; 8],
    pub stored_limit: u64,
}

impl Blocks {
    pub fn new(first: u64, last: u64) -> Self {
        let (bytes, patterns, stored) = Default::default();
        let first_byte = first / 30;
        Self { first, last, bytes, first_byte, length: 0, patterns, stored, stored_limit: 5 }
    }

    pub fn block(&mut self) -> &mut [u8] {
        &mut self.bytes[..self.length]
    }

    /// The least number that the block has a place for.
    pub fn block_start(&self) -> u64 {
        30 * self.first_byte
    }

    /// After this block; `None` if there are none.
    pub fn bytes_left(&self) -> Option<u64> {
        let (next_byte, last_byte) = (self.first_byte + self.length as u64, self.last / 30);
        (self.first <= self.last && next_byte <= last_byte).then(|| last_byte - next_byte + 1)
    }

    /// The square root of where a next block of `length` bytes would end.
    pub fn root_of_next(&self, length: usize) -> u64 {
        let end_byte = self.first_byte + (self.length + length) as u64;
        isqrt(if end_byte > self.last / 30 { self.last } else { 30 * end_byte })
    }

    /// Blocks start small and grow, so that the first primes of a wide window come quickly.
    pub fn grown_length(&self) -> u64 {
        let shortest = if self.first < HIGH_START { SHORTEST_BLOCK } else { SHORTEST_HIGH_BLOCK };
        shortest.max(8 * self.length as u64)
    }

    /// For the next block, if all its sieving primes are stored.
    pub fn usual_length(&self, bytes_left: u64) -> usize {
        let widest = self.root_of_next(0).max(8 * SEGMENT_BYTES as u64);
        bytes_left.min(self.grown_length()).min(widest) as usize
    }

    /// Moves to a next block of the usual length, and leaves only primes in it.
    #[inline(always)]
    pub fn sieve_whole(&mut self, bytes_left: u64) {
        let length = self.usual_length(bytes_left);
        self.sieve_next(length, self.root_of_next(length));
    }

    /// Moves on to a block of `length` bytes, and crosses with the primes up to `limit` at least.
    #[inline(always)]
    pub fn sieve_next(&mut self, length: usize, limit: u64) {
        let limit = limit.max(self.stored_limit);
        self.bytes.drain(..self.length);
        self.bytes.resize(self.bytes.len().max(length + limit as usize), 0xFF);
        self.first_byte += self.length as u64;
        self.length = length;
        self.store_primes(limit);
        if self.patterns.is_none() && length >= SEGMENT_BYTES && limit >= LARGEST_TINY {
            self.start_patterns();
        }
        for start in (0..length).step_by(SEGMENT_BYTES) {
            let end = length.min(start + SEGMENT_BYTES);
            if let Some(patterns) = &self.patterns {
                patterns.apply(&mut self.bytes[start..end], self.first_byte + start as u64);
            }
            let mut least = 0;
            for &(bound, segments) in &TIERS {
                if end == length || end / SEGMENT_BYTES % segments == 0 {
                    self.cross_stored(least..bound, end);
                }
                least = bound;
            }
        }
        for stored in self.stored.iter_mut().flatten() {
            stored.next_turn -= length as u32;
        }
    }

    fn start_patterns(&mut self) {
        self.patterns = Some(Patterns::new(tiny_primes(7, LARGEST_TINY).map(|p| p as usize)));
        for primes in &mut self.stored {
            primes.retain(|stored| u64::from(stored.prime) > LARGEST_TINY);
        }
    }

    /// Each new prime crosses its multiples one by one, up to its first whole turn.
    fn store_primes(&mut self, limit: u64) {
        if limit == self.stored_limit {
            return;
        }
        for prime in prime_list(self.stored_limit + 1, limit) {
            // A turn from byte 0 would cross the prime itself, but that one is tiny.
            let turn = ((self.first_byte + prime - 1) / prime).max(prime / 30);
            let next_turn = turn * prime - self.first_byte;
            let mut multiple = Multiple::first(prime, self.block_start());
            while multiple.offset < 30 * prime.min(next_turn) {
                cross_offset(&mut self.bytes, multiple.offset as u32);
                multiple = multiple.next();
            }
            let stored = StoredPrime { prime: prime as u32, next_turn: next_turn as u32 };
            self.stored[bit_of(prime as usize)].push(stored);
        }
        self.stored_limit = limit;
    }

    /// Crosses every turn of these primes that starts before byte `end`.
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
        for (cross, class) in classes.iter().zip(&mut self.stored) {
            let below = |bound: u32| class.partition_point(|stored| stored.prime < bound);
            let chosen = below(primes.start)..below(primes.end);
            cross(&mut self.bytes, &mut class[chosen], end);
        }
    }
}

/// With the primes' bit as a constant, so are the masks.
fn cross_class<const BIT: usize>(bytes: &mut [u8], class: &mut [StoredPrime], end: usize) {
    for StoredPrime { prime, next_turn } in class {
        *next_turn = cross_turns(bytes, (*prime as usize, BIT), *next_turn as usize, end) as u32;
    }
}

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
    TINY_PRIMES
        .iter()
        .map(|&prime| prime.into())
        .filter(move |prime| (first..=last).contains(prime))
}
