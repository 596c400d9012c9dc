//! The transforms over bits (Yates's algorithm), in an order that suits the processor.
//!
//! The bits may be taken in any order. So a block that fits the first cache goes through all its own
//! bits at once, and only the higher bits take a pass over the whole.
//!
//! Needs: `lanes`.

use super::lanes::{run_fastest, Kernel, Lanes, LANES};

/// So many entries go through all their bits while they are in the first cache.
const CACHED_ENTRIES: usize = 4096;

/// `None` for a single row, whose plain loop is a few instructions once it is inlined.
#[inline]
pub(super) fn along_bits_in_blocks<T: Copy>(
    values: &mut [T],
    step: &impl Fn(T, T) -> (T, T),
) -> Option<()> {
    (values.len() > LANES).then(|| run_fastest(AlongBits { values, step }))
}

/// For two rows or more. It uses no lanes itself, but so the compiler may use them for any `T`.
struct AlongBits<'a, T, F> {
    values: &'a mut [T],
    step: F,
}

impl<T: Copy, F: Fn(T, T) -> (T, T)> Kernel for AlongBits<'_, T, F> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { values, step } = self;
        for block in values.chunks_mut(CACHED_ENTRIES) {
            // With these gaps as constants, no loop is left within a row.
            along_gap(1, block, &step);
            along_gap(2, block, &step);
            along_gap(4, block, &step);
            along_gaps_from(LANES, block, &step);
        }
        along_gaps_from(CACHED_ENTRIES, values, &step);
    }
}

#[inline(always)]
fn along_gaps_from<T: Copy>(first: usize, values: &mut [T], step: &impl Fn(T, T) -> (T, T)) {
    for bit in first.trailing_zeros()..values.len().trailing_zeros() {
        along_gap(1 << bit, values, step);
    }
}

#[inline(always)]
fn along_gap<T: Copy>(gap: usize, values: &mut [T], step: &impl Fn(T, T) -> (T, T)) {
    for block in values.chunks_exact_mut(2 * gap) {
        let (clear, set) = block.split_at_mut(gap);
        for (x, y) in clear.iter_mut().zip(set) {
            (*x, *y) = step(*x, *y);
        }
    }
}
