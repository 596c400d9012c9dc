//! Eight 32-bit words at a time: with AVX2 where the processor has it, and plain loops elsewhere.
//!
//! Needs: no other module.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;
use std::array::from_fn;

/// Work that is compiled for each kind of lanes. All that it calls must be `#[inline(always)]`, to
/// be compiled for AVX2 too.
pub(super) trait Kernel {
    fn run<L: Lanes>(self);
}

/// Nothing else may choose `__m256i` as the lanes.
pub(super) fn run_fastest(kernel: impl Kernel) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2(kernel: impl Kernel) {
            kernel.run::<__m256i>()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(kernel) };
    }
    kernel.run::<[u32; 8]>()
}

/// Takes each operation with its portable body, and then its body for AVX2.
///
/// `below` takes a word under twice the bound to under the bound. `wide_sum` gives the low and high
/// words of a sum of products, which must fit 64 bits.
macro_rules! lanes { ($(fn $name:ident $in:tt -> $out:ty { $portable:expr; $avx2:expr })+) => {
    pub(super) trait Lanes: Copy {
        $(fn $name $in -> $out;)+
    }
    impl Lanes for [u32; 8] {
        $(#[inline(always)] fn $name $in -> $out { $portable })+
    }
    #[cfg(target_arch = "x86_64")]
    impl Lanes for __m256i {
        // SAFETY: only `run_fastest` picks this type, and slices are cut to 8 words.
        $(#[inline(always)] fn $name $in -> $out { unsafe { $avx2 } })+
    }
}}

lanes! {
    fn all(word: u32) -> Self { [word; 8]; _mm256_set1_epi32(word as i32) }
    fn load(words: &[u32]) -> Self {
        from_fn(|i| words[..8][i]); _mm256_loadu_si256(words[..8].as_ptr().cast())
    }
    fn store(self, words: &mut [u32]) -> () {
        words[..8].copy_from_slice(&self); _mm256_storeu_si256(words[..8].as_mut_ptr().cast(), self)
    }
    fn plus(self, y: Self) -> Self {
        from_fn(|i| self[i].wrapping_add(y[i])); _mm256_add_epi32(self, y)
    }
    fn minus(self, y: Self) -> Self {
        from_fn(|i| self[i].wrapping_sub(y[i])); _mm256_sub_epi32(self, y)
    }
    fn times(self, y: Self) -> Self {
        from_fn(|i| self[i].wrapping_mul(y[i])); _mm256_mullo_epi32(self, y)
    }
    fn below(self, bound: Self) -> Self {
        from_fn(|i| self[i].min(self[i].wrapping_sub(bound[i])));
        _mm256_min_epu32(self, self.minus(bound))
    }
    fn wide_sum(count: usize, term: impl Fn(usize) -> (Self, Self)) -> [Self; 2] {{
        let add = |sums: [u64; 8], (x, y): (Self, Self)| {
            from_fn(|i| sums[i] + x[i] as u64 * y[i] as u64)
        };
        let sums = (0..count).map(term).fold([0; 8], add);
        [from_fn(|i| sums[i] as u32), from_fn(|i| (sums[i] >> 32) as u32)]
    }; {
        let [mut even, mut odd] = [Self::all(0); 2];
        for k in 0..count {
            let (x, y) = term(k);
            even = _mm256_add_epi64(even, _mm256_mul_epu32(x, y));
            let (x, y) = (_mm256_shuffle_epi32(x, 0xF5), _mm256_shuffle_epi32(y, 0xF5));
            odd = _mm256_add_epi64(odd, _mm256_mul_epu32(x, y));
        }
        let low = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xAA);
        [low, _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xAA)]
    }}
}
