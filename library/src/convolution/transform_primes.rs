//! The primes modulo which a product of any integers is found.
//!
//! Needs: no other module.

/// Each is k·2^23 + 1, between 2^29 and 2^30.
pub(super) const NTT_PRIMES: [u32; 6] =
    [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];
/// The first k of them multiply to more than 2^(k times this).
const BITS_PER_PRIME: f64 = 29.5;
/// The longest cyclic product that the series may ask for.
pub(super) const LONGEST_NTT: usize = 1 << 26;

/// Enough of them that their product exceeds `bound`.
pub(super) fn primes_beyond(bound: f64) -> &'static [u32] {
    &NTT_PRIMES[..=(bound.log2() / BITS_PER_PRIME) as usize]
}

/// Whether `m` is likely to have transforms of its own, and so to need none of these primes.
pub(super) fn may_have_transform(m: u64) -> bool {
    m % 1024 == 1 && m >> 30 == 0
}

/// Whether transforms are quicker than the schoolbook method for factors of these lengths. With the
/// fast path, they take as long for each term as `products_per_term` of its products.
pub(super) fn repays_transforms(a: usize, b: usize, products_per_term: u64) -> bool {
    /// Setting out takes as long as so many terms.
    const OVERHEAD: u64 = 56;
    #[cfg(not(feature = "fast-convolution"))]
    let products_per_term = 4 * products_per_term;
    let (a, b) = (a as u64, b as u64);
    a.saturating_mul(b) > products_per_term * (a + b + OVERHEAD)
}
