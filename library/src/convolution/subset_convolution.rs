//! The convolution over disjoint subsets.
//!
//! Each value is marked with y^(the size of its set). An or-convolution of those polynomials then
//! has the disjoint pairs in the term whose degree is the size of the union (Björklund, Husfeldt,
//! Kaski and Koivisto).
//!
//! Needs: `bitwise`, `modint`.

use super::bitwise::check_cubes;
#[cfg(not(feature = "fast-bits"))]
use super::bitwise::{subset_mobius, subset_zeta};
use super::modint::ModInt;

/// Entry k is the sum of `a[i] * b[k - i]` over the subsets i of k, for any modulus.
/// Time: O(n log² n), in 40 bytes an entry, or 8·log2(n) in the plain form.
///
/// # Panics
/// If the lengths differ, or are not a power of two.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [a, b] = [[1, 2], [3, 4]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(subset_convolution(&a, &b), [3, 10].map(ModInt::new));
/// ```
#[doc(alias("set_power_series", "ranked_zeta", "bubun_shuugou_tatamikomi", "ziji_juanji"))]
#[track_caller]
pub fn subset_convolution<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_cubes(a, b);
    #[cfg(feature = "fast-bits")]
    return super::subset_by_halves::subsets_by_halves(a, b);
    #[cfg(not(feature = "fast-bits"))]
    subsets_by_size(a, b)
}

#[cfg(not(feature = "fast-bits"))]
fn subsets_by_size<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let (n, bits) = (a.len(), a.len().trailing_zeros() as usize);
    let sets_of = |size: usize| (0..n).filter(move |set| set.count_ones() as usize == size);
    let sums_of_size = |f: &[ModInt<M>], size: usize| {
        let mut sums = vec![ModInt::new(0); n];
        sets_of(size).for_each(|set| sums[set] = f[set]);
        subset_zeta(&mut sums);
        sums
    };
    let [a, b] = [a, b].map(|f| (0..=bits).map(|size| sums_of_size(f, size)).collect::<Vec<_>>());
    let mut product = vec![ModInt::new(0); n];
    for size in 0..=bits {
        let mut sums = vec![ModInt::new(0); n];
        for (of_a, of_b) in a.iter().zip(b[..=size].iter().rev()) {
            (0..n).for_each(|set| sums[set] += of_a[set] * of_b[set]);
        }
        subset_mobius(&mut sums);
        sets_of(size).for_each(|set| product[set] = sums[set]);
    }
    product
}
