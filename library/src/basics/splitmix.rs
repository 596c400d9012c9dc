//! The generator behind every random choice. A fixed seed makes each run the same.
//!
//! Needs: no other module.

/// Steps the state, and gives 64 bits (SplitMix64, of Steele, Lea and Flood).
#[inline]
pub(super) fn next_bits(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let bits = (*state ^ *state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ bits >> 31
}
