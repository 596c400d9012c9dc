//! Eight 32-bit words at a time, for the fast paths of several chapters.
//!
//! A kernel is written once, over the trait `Lanes`. `run_fastest` asks the processor whether it has
//! AVX2, and runs the kernel with those instructions, or else with plain loops that mean the same.
//!
//! Needs: no other module.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;
use std::array::from_fn;

pub(super) const LANES: usize = 8;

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
    kernel.run::<[u32; LANES]>()
}

/// How many products of words below `bound` fit a lane's sum. The cap keeps it within `usize`.
#[inline(always)]
pub(super) fn products_per_sum(bound: u32) -> usize {
    (u64::MAX / u64::pow(bound.into(), 2)).min(1024) as usize
}

/// Eight words. Arithmetic works on each by itself, and wraps.
pub(super) trait Lanes: Copy {
    /// A 64-bit sum for each lane.
    type Sums: Copy;

    fn all(word: u32) -> Self;
    /// The first eight of `words`.
    fn load(words: &[u32]) -> Self;
    fn store(self, words: &mut [u32]);
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    fn lesser(self, other: Self) -> Self;
    /// Lane i gets the word of lane `sources[i]`, which must be below 8.
    fn permuted(self, sources: Self) -> Self;
    fn no_sums() -> Self::Sums;
    /// The sums must not overflow.
    fn add_product(sums: Self::Sums, x: Self, y: Self) -> Self::Sums;
    /// Takes `bound`·2^32 from each sum that reaches it.
    fn reduce_sums(sums: Self::Sums, bound: u32) -> Self::Sums;
    /// The sum of all, which must each be below 2^63.
    fn total(sums: Self::Sums) -> u128;
    fn low_words(sums: Self::Sums) -> Self;
    fn high_words(sums: Self::Sums) -> Self;

    /// Takes `bound` from each word that reaches it. A difference that wraps is the greater.
    #[inline(always)]
    fn reduce_once(self, bound: Self) -> Self {
        self.lesser(self.minus(bound))
    }

    /// The high words of the products.
    #[inline(always)]
    fn times_high(self, other: Self) -> Self {
        Self::high_words(Self::add_product(Self::no_sums(), self, other))
    }

    /// Montgomery's reduction: the sums over 2^32 modulo an odd `p`, as words that are at most p above
    /// their high words. `p_inverse` is that of p modulo 2^32.
    #[inline(always)]
    fn over_radix(sums: Self::Sums, p: Self, p_inverse: Self) -> Self {
        let cancelling = Self::low_words(sums).times(p_inverse).times_high(p);
        Self::high_words(sums).plus(p).minus(cancelling)
    }
}

impl Lanes for [u32; LANES] {
    type Sums = [u64; LANES];

    #[inline(always)]
    fn all(word: u32) -> Self {
        [word; LANES]
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        let words = &words[..LANES];
        from_fn(|i| words[i])
    }

    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        words[..LANES].copy_from_slice(&self);
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_add(other[i]))
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_sub(other[i]))
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_mul(other[i]))
    }

    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        from_fn(|i| self[i].min(other[i]))
    }

    #[inline(always)]
    fn permuted(self, sources: Self) -> Self {
        from_fn(|i| self[sources[i] as usize % LANES])
    }

    #[inline(always)]
    fn no_sums() -> Self::Sums {
        [0; LANES]
    }

    #[inline(always)]
    fn add_product(sums: Self::Sums, x: Self, y: Self) -> Self::Sums {
        from_fn(|i| sums[i] + u64::from(x[i]) * u64::from(y[i]))
    }

    #[inline(always)]
    fn reduce_sums(sums: Self::Sums, bound: u32) -> Self::Sums {
        from_fn(|i| sums[i].min(sums[i].wrapping_sub(u64::from(bound) << 32)))
    }

    #[inline(always)]
    fn total(sums: Self::Sums) -> u128 {
        sums.iter().map(|&sum| u128::from(sum)).sum()
    }

    #[inline(always)]
    fn low_words(sums: Self::Sums) -> Self {
        from_fn(|i| sums[i] as u32)
    }

    #[inline(always)]
    fn high_words(sums: Self::Sums) -> Self {
        from_fn(|i| (sums[i] >> 32) as u32)
    }
}

/// As a shuffle, it copies each odd lane over the even one below.
#[cfg(target_arch = "x86_64")]
const ODD_LANES_DOWN: i32 = 0b11_11_01_01;
/// As a blend, it takes the odd lanes from the second operand.
#[cfg(target_arch = "x86_64")]
const ODD_LANES: i32 = 0b1010_1010;

/// Only `run_fastest` picks this type, and only after it has detected AVX2.
#[cfg(target_arch = "x86_64")]
impl Lanes for __m256i {
    /// Those of the even lanes, and of the odd ones.
    type Sums = (Self, Self);

    #[inline(always)]
    fn all(word: u32) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_set1_epi32(word as i32) }
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        // SAFETY: the processor has AVX2, and the slice has eight words.
        unsafe { _mm256_loadu_si256(words[..LANES].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        // SAFETY: the processor has AVX2, and the slice has eight words.
        unsafe { _mm256_storeu_si256(words[..LANES].as_mut_ptr().cast(), self) }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_add_epi32(self, other) }
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_sub_epi32(self, other) }
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_mullo_epi32(self, other) }
    }

    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_min_epu32(self, other) }
    }

    #[inline(always)]
    fn permuted(self, sources: Self) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_permutevar8x32_epi32(self, sources) }
    }

    #[inline(always)]
    fn no_sums() -> Self::Sums {
        (Self::all(0), Self::all(0))
    }

    #[inline(always)]
    fn add_product((even, odd): Self::Sums, x: Self, y: Self) -> Self::Sums {
        // SAFETY: the processor has AVX2.
        unsafe {
            let even = _mm256_add_epi64(even, _mm256_mul_epu32(x, y));
            let x = _mm256_shuffle_epi32(x, ODD_LANES_DOWN);
            let y = _mm256_shuffle_epi32(y, ODD_LANES_DOWN);
            (even, _mm256_add_epi64(odd, _mm256_mul_epu32(x, y)))
        }
    }

    #[inline(always)]
    fn reduce_sums((even, odd): Self::Sums, bound: u32) -> Self::Sums {
        // SAFETY: the processor has AVX2.
        let in_high_words = unsafe { _mm256_slli_epi64(Self::all(bound), 32) };
        (even.reduce_once(in_high_words), odd.reduce_once(in_high_words))
    }

    #[inline(always)]
    fn total((even, odd): Self::Sums) -> u128 {
        // SAFETY: the processor has AVX2, and any 32 bytes are four words.
        let pairs: [u64; 4] = unsafe { std::mem::transmute(_mm256_add_epi64(even, odd)) };
        pairs.iter().map(|&sum| u128::from(sum)).sum()
    }

    #[inline(always)]
    fn low_words((even, odd): Self::Sums) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), ODD_LANES) }
    }

    #[inline(always)]
    fn high_words((even, odd): Self::Sums) -> Self {
        // SAFETY: the processor has AVX2.
        unsafe { _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, ODD_LANES) }
    }
}
