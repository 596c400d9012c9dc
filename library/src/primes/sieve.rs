//! The segmented sieve of Eratosthenes, for any window of `u64`.
//!
//! Needs: `bounds`, `integer_root`, `jacobi`, `miller_rabin`, `modular`, `primality`, `redc`,
//! `small_primes`, `wheel`.

use super::bounds::inclusive_bounds;
use super::integer_root::isqrt;
use super::primality::is_prime;
use super::wheel::{bit_of, cross_turns, word_of, Patterns, WHEEL, WORD_VALUES};
use std::ops::{Range, RangeBounds};

/// Primes below this are listed by testing; in a wide window, patterns clear their multiples.
const TINY: u64 = 200;
/// Primes below this cross one L1-sized segment at a time.
const SMALL: u32 = 12_000;
const SEGMENT_BYTES: usize = 30 << 10;
/// Primes up to this are stored, and cross one block at a time.
const STORED: u64 = 1 << 21;
/// How many bytes are turned into primes at once.
const BATCH_BYTES: usize = 512;

/// The primes in `range`, ascending and lazily. Time: O(w log log w) for w numbers, plus the lesser
/// of sieving to √end and testing what a short sieve leaves. Memory: under 16 MiB.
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
    count: usize,
    base: u64,
    offsets: Vec<u16>,
    sieve: Box<Sieve>,
}

impl Primes {
    fn new(first: u64, last: u64) -> Self {
        let mut offsets: Vec<u16> =
            (first..=last.min(TINY)).filter(|&n| is_prime(n)).map(|n| n as u16).collect();
        let count = offsets.len();
        offsets.resize(8 * BATCH_BYTES + 8, 0);
        Self {
            taken: 0,
            count,
            base: 0,
            offsets,
            sieve: Box::new(Sieve::new(first.max(TINY), last)),
        }
    }
}

impl Iterator for Primes {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        while self.taken == self.count {
            (self.base, self.count) = self.sieve.next_batch(&mut self.offsets)?;
            self.taken = 0;
        }
        self.taken += 1;
        Some(self.base + u64::from(self.offsets[self.taken - 1]))
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, mut value: B, mut step: F) -> B {
        let mut batch = Some((self.base, self.count));
        while let Some((base, count)) = batch {
            for &offset in &self.offsets[self.taken..count] {
                value = step(value, base + u64::from(offset));
            }
            (batch, self.taken) = (self.sieve.next_batch(&mut self.offsets), 0);
        }
        value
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

    /// Writes some primes as offsets, and returns their base and count.
    #[inline(never)]
    fn next_batch(&mut self, offsets: &mut [u16]) -> Option<(u64, usize)> {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("popcnt")
        {
            #[target_feature(enable = "avx2,bmi1,popcnt")]
            unsafe fn accelerated(sieve: &mut Sieve, offsets: &mut [u16]) -> Option<(u64, usize)> {
                sieve.portable_batch(offsets)
            }
            // SAFETY: the processor has the features that the function is compiled for.
            return unsafe { accelerated(self, offsets) };
        }
        self.portable_batch(offsets)
    }

    #[inline(always)]
    fn portable_batch(&mut self, offsets: &mut [u16]) -> Option<(u64, usize)> {
        if self.read == self.length {
            self.next_block()?;
        }
        let (base, end) =
            ((self.first_byte + self.read as u64) * 30, self.length.min(self.read + BATCH_BYTES));
        let mut count = 0;
        for (i, bytes) in self.bytes[self.read..end].chunks_exact(8).enumerate() {
            let mut word = word_of(bytes);
            let next_count = count + word.count_ones() as usize;
            // Writing eight at a time, past the end if need be, keeps the loop predictable.
            while count < next_count {
                for offset in &mut offsets[count..count + 8] {
                    *offset =
                        240 * i as u16 + u16::from(WORD_VALUES[word.trailing_zeros() as usize]);
                    word &= word.wrapping_sub(1);
                }
                count += 8;
            }
            count = next_count;
        }
        self.read = end;
        if !self.complete || base < self.first || self.last - base < 30 * BATCH_BYTES as u64 {
            count = self.filter(base, &mut offsets[..count]);
        }
        Some((base, count))
    }

    /// Moves the primes of the window to the front, and counts them.
    fn filter(&self, base: u64, offsets: &mut [u16]) -> usize {
        let mut count = 0;
        for i in 0..offsets.len() {
            let n = base.saturating_add(offsets[i].into());
            offsets[count] = offsets[i];
            count +=
                usize::from(self.first <= n && n <= self.last && (self.complete || is_prime(n)));
        }
        count
    }

    /// Blocks start small and grow, so that the first primes of a wide window come quickly.
    #[inline(always)]
    fn next_block(&mut self) -> Option<()> {
        let first_byte = self.first_byte + self.length as u64;
        let left =
            (self.last / 30).checked_sub(first_byte).filter(|_| self.first <= self.last)? + 1;
        let widest = match isqrt(first_byte * 30) {
            root if root > STORED => 3 * STORED,
            root => root.max(8 * SEGMENT_BYTES as u64),
        };
        let length = (left.min(widest).min(512.max(8 * self.length as u64)) as usize + 7) & !7;
        let root = isqrt((first_byte + length as u64).saturating_mul(30).min(self.last));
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
            self.cross_stored(0..SMALL, end);
        }
        self.cross_stored(SMALL..u32::MAX, length);
        self.turns.iter_mut().flatten().for_each(|turn| turn.1 -= length as u32);

        // Testing what is left in one byte costs about as much as crossing with 500 more numbers.
        self.complete = root.saturating_sub(limit) < 500 * length as u64;
        if self.complete && root > limit {
            Primes::new(limit + 1, root).for_each(|prime| self.cross_singly(prime, length));
        }
        Some(())
    }

    fn add_primes(&mut self, limit: u64) {
        if limit > self.limit {
            for prime in Primes::new(self.limit + 1, limit) {
                // A turn from byte 0 would cross the prime itself, but that one is tiny.
                let turn = ((self.first_byte + prime - 1) / prime).max(prime / 30);
                let start = (turn * prime - self.first_byte) as usize;
                self.cross_singly(prime, start.min(prime as usize));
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

    /// Clears the multiples of `prime`, from its square on, in the first `end` bytes.
    fn cross_singly(&mut self, prime: u64, end: usize) {
        let low = self.first_byte * 30;
        if prime - low % prime >= 30 * end as u64 {
            return;
        }
        let least = (low / prime + 1).max(prime);
        let mut spoke = bit_of((least % 30) as usize);
        spoke += usize::from((WHEEL[spoke] as u64) < least % 30);
        let cofactor = least - least % 30 + WHEEL[spoke] as u64;
        let mut offset = cofactor.wrapping_mul(prime).wrapping_sub(low);
        while offset < 30 * end as u64 {
            self.bytes[offset as usize / 30] &= !(1 << bit_of(offset as usize));
            offset += prime * [6, 4, 2, 4, 2, 4, 6, 2][spoke % 8];
            spoke += 1;
        }
    }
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
        let (mut sieve, mut offsets) = (super::Sieve::new(1000, 9_000_000), vec![0; 5000]);
        let mut primes = Vec::new();
        while let Some((base, count)) = sieve.portable_batch(&mut offsets) {
            primes.extend(offsets[..count].iter().map(|&offset| base + u64::from(offset)));
        }
        assert!(super::primes_in(1000..=9_000_000).eq(primes));
    }
}
