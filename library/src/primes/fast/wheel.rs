//! The layout of the fast sieve, after Walisch's primesieve.
//!
//! Only eight of every 30 numbers are free of 2, 3 and 5, so a byte holds them all: bit j of byte i
//! stands for the number 30i + `WHEEL[j]`. The next few primes are crossed out by copying patterns.
//!
//! Needs: no other module.

pub(super) const WHEEL: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// The bit of a number that is coprime to 30.
#[inline]
pub(super) const fn bit_of(number: usize) -> usize {
    number % 30 * 4 / 15
}

/// A multiple of a prime that is coprime to 30, as an offset into the block.
#[derive(Clone, Copy, Default)]
pub(super) struct Multiple {
    pub offset: u64,
    prime: u32,
    /// The place of its cofactor in `WHEEL`, modulo 8.
    spoke: u32,
}

impl Multiple {
    /// The first above `low`, from the square on.
    #[inline(always)]
    pub fn first(prime: u64, low: u64) -> Self {
        let least = (low / prime + 1).max(prime);
        let rest = (least % 30) as usize;
        let spoke = bit_of(rest) + usize::from(WHEEL[bit_of(rest)] < rest);
        let cofactor = least + (WHEEL[spoke] - rest) as u64;
        // The multiple may be past 2^64, but its offset is small.
        let offset = cofactor.wrapping_mul(prime).wrapping_sub(low);
        Self { offset, prime: prime as u32, spoke: spoke as u32 }
    }

    #[inline(always)]
    pub fn next(self) -> Self {
        let gap = [6, 4, 2, 4, 2, 4, 6, 2][self.spoke as usize % 8];
        Self { offset: self.offset + u64::from(self.prime) * gap, spoke: self.spoke + 1, ..self }
    }
}

#[inline(always)]
pub(super) fn cross_offset(block: &mut [u8], offset: u32) {
    // This is `bit_of` without the remainder, so it counts the bits of earlier bytes too.
    let bit = u64::from(offset) * 4 / 15;
    block[bit as usize / 8] &= 0xFEu8.rotate_left(bit as u32);
}

/// Clears the multiples of `prime`, a whole turn of `prime` bytes at a time, from the turn at byte
/// `start` through the last that starts before `end`. Returns the start of the next turn.
///
/// Whole turns need no branch for each multiple, but `sieve` must reach `prime` bytes past `end`.
/// `bit` is `bit_of(prime)`; where it is a constant, so are the masks.
#[inline(always)]
pub(super) fn cross_turns(
    sieve: &mut [u8],
    (prime, bit): (usize, usize),
    mut start: usize,
    end: usize,
) -> usize {
    let place = |spoke: usize| prime / 30 * spoke + WHEEL[bit] * spoke / 30;
    assert!(start >= end || place(29) < prime && sieve[end - 1..].len() >= prime);
    while start < end {
        for (&spoke, mask) in WHEEL.iter().zip(&MASKS[bit]) {
            // SAFETY: start is below end, and no spoke is above 29, so the assertion covers it.
            *unsafe { sieve.get_unchecked_mut(start + place(spoke)) } &= mask;
        }
        start += prime;
    }
    start
}

/// By the bit of a prime, then by the bit of its cofactor.
const MASKS: [[u8; 8]; 8] = {
    let (mut masks, mut i) = ([[0; 8]; 8], 0);
    while i < 64 {
        masks[i / 8][i % 8] = !(1 << bit_of(WHEEL[i / 8] * WHEEL[i % 8]));
        i += 1;
    }
    masks
};

/// Eight bytes as one word, in which bit i stands for 30·(i / 8) + `WHEEL[i % 8]`.
#[inline(always)]
pub(super) fn word_of(bytes: &[u8]) -> u64 {
    let mut word = [0; 8];
    word.copy_from_slice(bytes);
    u64::from_le_bytes(word)
}

/// What the set bits of each byte stand for, in 16 bits each, and then zeros.
pub(super) static BYTE_VALUES: [[u64; 2]; 256] = {
    let (mut values, mut i) = ([[0; 2]; 256], 0usize);
    while i < 8 * 256 {
        let (byte, bit) = (i / 8, i % 8);
        let rank = (byte % (1 << bit)).count_ones() as usize;
        values[byte][rank / 4] |= ((WHEEL[bit] * (byte >> bit & 1)) as u64) << (rank % 4 * 16);
        i += 1;
    }
    values
};

const PATTERN_CHUNK: usize = 4096;

/// Repeating patterns with the multiples of several small primes cleared, the primes included. Each
/// goes on for a chunk past its period, so that a chunk can take four of them in one pass.
pub(super) struct Patterns(Vec<Vec<u8>>);

impl Patterns {
    pub fn new(primes: impl Iterator<Item = usize>) -> Self {
        let mut patterns = vec![vec![0xFF]];
        for prime in primes {
            let fitting = patterns.iter().position(|pattern| pattern.len() * prime < 40_000);
            let mut pattern = fitting.map_or(vec![0xFF], |at| patterns.remove(at)).repeat(prime);
            let last_turn = pattern.len() - prime;
            cross_turns(&mut pattern, (prime, bit_of(prime)), 0, last_turn + 1);
            patterns.push(pattern);
        }
        for pattern in &mut patterns {
            (0..PATTERN_CHUNK).for_each(|i| pattern.push(pattern[i]));
        }
        Patterns(patterns)
    }

    /// Applies the patterns to `sieve`, whose first byte is number `first_byte`.
    #[inline(always)]
    pub fn apply(&self, sieve: &mut [u8], first_byte: u64) {
        for (chunk, at) in
            sieve.chunks_mut(PATTERN_CHUNK).zip((first_byte..).step_by(PATTERN_CHUNK))
        {
            for four in self.0.chunks(4) {
                let masks = |i: usize| {
                    let pattern = &four[i % four.len()];
                    &pattern[(at % (pattern.len() - PATTERN_CHUNK) as u64) as usize..]
                };
                let pairs = masks(0).iter().zip(masks(1)).zip(masks(2).iter().zip(masks(3)));
                chunk
                    .iter_mut()
                    .zip(pairs)
                    .for_each(|(byte, ((a, b), (c, d)))| *byte &= a & b & c & d);
            }
        }
    }
}
