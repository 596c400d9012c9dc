//! Writes decimal digits eight at a time, as the bytes of a word, the first digit in the lowest.
//!
//! Needs: no other module.

pub(super) const TEN_TO_THE_8: u64 = 100_000_000;
pub(super) const TEN_TO_THE_16: u64 = TEN_TO_THE_8 * TEN_TO_THE_8;

/// The text of 0000 to 9999.
static FOUR_DIGITS: [u32; 10_000] = {
    let mut table = [u32::from_le_bytes(*b"0000"); 10_000];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n / 10] >> 8 | (b'0' as u32 + n as u32 % 10) << 24;
        n += 1;
    }
    table
};

/// Of a value below 10^8.
#[inline(always)]
pub(super) fn eight_characters(value: u64) -> u64 {
    let four = |value: u32| u64::from(FOUR_DIGITS[value as usize]);
    four(value as u32 / 10_000) | four(value as u32 % 10_000) << 32
}

/// The last digit does not count, as 0 keeps it.
#[inline(always)]
pub(super) fn leading_zero_count(characters: u64) -> usize {
    (characters ^ u64::from_le_bytes(*b"0000000-")).trailing_zeros() as usize / 8
}
