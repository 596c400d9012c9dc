//! Finds the spaces and converts the digits in a block of sixteen bytes: with SSE2, which every x86-64
//! processor has, and byte by byte elsewhere.
//!
//! Needs: no other module.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

pub(super) const BLOCK_BYTES: usize = 16;

/// From byte k on, a block keeps its last k bytes.
#[cfg(target_arch = "x86_64")]
const DIGIT_MASKS: [u8; 2 * BLOCK_BYTES] = {
    let (mut masks, mut i) = ([0; 2 * BLOCK_BYTES], BLOCK_BYTES);
    while i < masks.len() {
        masks[i] = u8::MAX;
        i += 1;
    }
    masks
};

/// A bit for each byte of the first block of `text` that is a space or a control character.
#[inline(always)]
pub(super) fn space_bits(text: &[u8]) -> u64 {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("sse2") {
        return bits_of_at_most(vector_of(text), b' ').into();
    }
    text[..BLOCK_BYTES].iter().rfold(0, |bits, &byte| 2 * bits + u64::from(byte <= b' '))
}

/// The value of the last `count` bytes of the first block of `text`, if they are digits.
#[inline(always)]
pub(super) fn last_digits(text: &[u8], count: usize) -> Option<u64> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("sse2") {
        // SAFETY: the processor has SSE2.
        let eights = unsafe {
            let digits = _mm_xor_si128(vector_of(text), _mm_set1_epi8(b'0' as i8));
            let digits = _mm_and_si128(digits, vector_of(&DIGIT_MASKS[count..]));
            if bits_of_at_most(digits, 9) != u16::MAX {
                return None;
            }
            // Each step makes a field its base times itself, plus the next field.
            let pairs = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)), 8);
            let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
            let fours = _mm_packs_epi32(fours, fours);
            _mm_cvtsi128_si64(_mm_madd_epi16(fours, _mm_set1_epi32(1 << 16 | 10_000))) as u64
        };
        return Some(u64::from(eights as u32) * 100_000_000 + (eights >> 32));
    }
    let mut digits = text[BLOCK_BYTES - count..BLOCK_BYTES].iter().map(|&byte| char::from(byte));
    digits.try_fold(0, |value, digit| Some(10 * value + u64::from(digit.to_digit(10)?)))
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn bits_of_at_most(bytes: __m128i, bound: u8) -> u16 {
    // SAFETY: every x86-64 processor has SSE2.
    unsafe {
        let capped = _mm_min_epu8(bytes, _mm_set1_epi8(bound as i8));
        _mm_movemask_epi8(_mm_cmpeq_epi8(capped, bytes)) as u16
    }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn vector_of(text: &[u8]) -> __m128i {
    // SAFETY: every x86-64 processor has SSE2, and the slice has sixteen bytes.
    unsafe { _mm_loadu_si128(text[..BLOCK_BYTES].as_ptr().cast()) }
}
