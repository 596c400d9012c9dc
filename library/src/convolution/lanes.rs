//! Eight 32-bit words at a time: with AVX2 where the processor has it, and plain loops elsewhere.
//!
//! Needs: no other module.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;
use std::mem::transmute;

/// Work that is compiled twice. `AVX2` is true only in a call from [`run_fastest`], which the
/// `unsafe` here relies on. All that `run` calls must be `#[inline(always)]`, and so no closure.
pub(super) trait Kernel {
    fn run<const AVX2: bool>(self);
}

pub(super) fn run_fastest(kernel: impl Kernel) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2(kernel: impl Kernel) {
            kernel.run::<true>()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(kernel) };
    }
    kernel.run::<false>()
}

#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub(super) struct Row(pub [u32; 8]);

#[derive(Clone, Copy)]
pub(super) struct Lanes<const AVX2: bool>(pub Row);

macro_rules! lanewise {
    ($($name:ident $scalar:ident $vector:ident),+) => {$(
        #[inline(always)]
        pub fn $name(mut self, other: Self) -> Self {
            #[cfg(target_arch = "x86_64")]
            if AVX2 {
                // SAFETY: see `Kernel`.
                return unsafe { transmute($vector(transmute(self), transmute(other))) };
            }
            for i in 0..8 {
                (self.0).0[i] = (self.0).0[i].$scalar((other.0).0[i]);
            }
            self
        }
    )+};
}

#[allow(clippy::missing_transmute_annotations)]
impl<const AVX2: bool> Lanes<AVX2> {
    lanewise!(plus wrapping_add _mm256_add_epi32, minus wrapping_sub _mm256_sub_epi32);
    lanewise!(times wrapping_mul _mm256_mullo_epi32, least min _mm256_min_epu32);

    #[inline(always)]
    pub fn all(word: u32) -> Self {
        Self(Row([word; 8]))
    }

    /// From below twice the bound to below the bound.
    #[inline(always)]
    pub fn below(self, bound: Self) -> Self {
        self.least(self.minus(bound))
    }

    /// The low and high words of the sum of the terms, each of them lanes times a word.
    #[inline(always)]
    pub fn wide_sum(terms: &[(Self, u32)]) -> (Self, Self) {
        #[cfg(target_arch = "x86_64")]
        if AVX2 {
            // SAFETY: see `Kernel`.
            return unsafe {
                let (mut even, mut odd) = (_mm256_setzero_si256(), _mm256_setzero_si256());
                for &(lanes, word) in terms {
                    let (x, y) = (transmute(lanes), _mm256_set1_epi32(word as i32));
                    even = _mm256_add_epi64(even, _mm256_mul_epu32(x, y));
                    odd = _mm256_add_epi64(odd, _mm256_mul_epu32(_mm256_srli_epi64(x, 32), y));
                }
                let low = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xAA);
                transmute([low, _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xAA)])
            };
        }
        let mut sums = [0; 8];
        for (lanes, word) in terms {
            for (sum, &lane) in sums.iter_mut().zip(&(lanes.0).0) {
*sum += u64::from(lane) * u64::from(*word);
            }
        }
        (Self(Row(sums.map(|sum| sum as u32))), Self(Row(sums.map(|sum| (sum >> 32) as u32))))
    }
}
