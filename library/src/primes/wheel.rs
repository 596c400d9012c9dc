//! Sieve bytes on a wheel of 30: bit j of byte i stands for the number 30i + `WHEEL[j]`.
//!
//! Needs: no other module.

pub(super) const WHEEL: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// The bit of a number that is coprime to 30.
#[inline]
pub(super) const fn bit_of(number: usize) -> usize {
    number % 30 * 4 / 15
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

/// What the set bits of each byte stand for, and then padding.
pub(super) static BYTE_VALUES: [[u16; 8]; 256] = {
    let (mut values, mut i) = ([[0; 8]; 256], 0usize);
    while i < 8 * 256 {
        let (byte, bit) = (i / 8, i % 8);
        values[byte][(byte % (1 << bit)).count_ones() as usize] = WHEEL[bit] as u16;
        i += 1;
    }
    values
};

/// Repeating patterns with the multiples of several small primes cleared, the primes included.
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
        Patterns(patterns.iter().map(|pattern| pattern.repeat(1 + 4096 / pattern.len())).collect())
    }

    /// Applies the patterns to `sieve`, whose first byte is number `first_byte`.
    #[inline(always)]
    pub fn apply(&self, sieve: &mut [u8], first_byte: u64) {
        for pattern in &self.0 {
            let shifted = &pattern[(first_byte % pattern.len() as u64) as usize..];
            let (head, rest) = sieve.split_at_mut(shifted.len().min(sieve.len()));
            let and = |bytes: &mut [u8], masks: &[u8]| {
                bytes.iter_mut().zip(masks).for_each(|(b, m)| *b &= m)
            };
            and(head, shifted);
            rest.chunks_mut(pattern.len()).for_each(|chunk| and(chunk, pattern));
        }
    }
}
