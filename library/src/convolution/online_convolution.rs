//! A convolution whose factors arrive a term at a time.
//!
//! Needs: `cyclic`, `modint`, `transform_primes`.

use super::cyclic::{Cyclic, Spectrum};
use super::modint::ModInt;
use super::transform_primes::LONGEST_NTT;
use std::fmt;

/// A product with one of the terms before the first block is found by hand.
const SMALLEST_BLOCK: usize = 32;

/// The product c of two series a and b, whose later terms may depend on c's earlier ones. It takes
/// any modulus. Time: O(n log² n) for n terms.
///
/// Terms s − 1 to 2s − 2 of each factor are a block, for each power of two s. It meets the other
/// factor s terms at a time, as soon as those are known, which is just when the product is due.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (mut square, mut catalan) = (OnlineConvolution::new(), vec![ModInt998244353::new(1)]);
/// for i in 0..5 {
///     catalan.push(square.push(catalan[i], catalan[i]));
/// }
/// assert_eq!(catalan, [1, 1, 2, 5, 14, 42].map(ModInt::new));
/// ```
#[doc(alias("relaxed_convolution", "cdq_fft", "online_fft", "fenzhi_fft", "zaixian_juanji"))]
#[doc(alias("divide_and_conquer_fft", "relaxed_multiplication"))]
#[derive(Default)]
pub struct OnlineConvolution<const M: u32> {
    a: Vec<ModInt<M>>,
    b: Vec<ModInt<M>>,
    /// What the blocks have added to c so far.
    sums: Vec<ModInt<M>>,
    /// The transforms of a's and b's blocks, from the smallest up.
    blocks: Vec<(Spectrum<ModInt<M>>, Spectrum<ModInt<M>>)>,
}

impl<const M: u32> OnlineConvolution<M> {
    /// With no terms yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes term i of a and of b, and gives term i of their product.
    ///
    /// # Panics
    /// Past 2^26 terms.
    #[track_caller]
    pub fn push(&mut self, a: ModInt<M>, b: ModInt<M>) -> ModInt<M> {
        let i = self.a.len();
        assert!(i < LONGEST_NTT, "there are more terms than the limit, 2^26");
        self.a.push(a);
        self.b.push(b);
        self.sums.resize(self.sums.len().max(i + 1), ModInt::new(0));
        let mut level = 0;
        while (i + 2) % (SMALLEST_BLOCK << level) == 0 && i + 2 > SMALLEST_BLOCK << level {
            self.add_block_products(level);
            level += 1;
        }
        let early = (SMALLEST_BLOCK - 1).min(i + 1);
        let term = |j: usize| self.a[j] * self.b[i - j];
        let with_early_a: ModInt<M> = (0..early).map(term).sum();
        let with_early_b: ModInt<M> = (early.max(i + 1 - early)..i + 1).map(term).sum();
        self.sums[i] + with_early_a + with_early_b
    }

    /// Multiplies the newest terms of each factor with the other's block of their size.
    fn add_block_products(&mut self, level: usize) {
        let (size, i) = (SMALLEST_BLOCK << level, self.a.len() - 1);
        let cyclic = Cyclic::new(2 * size);
        let (new_a, new_b) = (&self.a[i + 1 - size..], &self.b[i + 1 - size..]);
        // The first time, the newest terms are the blocks, and the two products are one.
        let is_first = level == self.blocks.len();
        if is_first {
            self.blocks.push((cyclic.spectrum(new_a), cyclic.spectrum(new_b)));
        }
        let (of_a, of_b) = &self.blocks[level];
        self.sums.resize(self.sums.len().max(i + 2 * size), ModInt::new(0));
        for (new, block) in &[(new_a, of_b), (new_b, of_a)][usize::from(is_first)..] {
            self.sums[i..].iter_mut().zip(cyclic.times(new, block)).for_each(|(sum, x)| *sum += x);
        }
    }
}

impl<const M: u32> fmt::Debug for OnlineConvolution<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OnlineConvolution").field("a", &self.a).field("b", &self.b).finish()
    }
}
