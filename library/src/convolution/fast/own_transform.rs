//! `convolve_mod` for a modulus that has a transform of its own, such as 998244353.
//!
//! One product modulo that prime then takes the place of three modulo ours, and of Garner's method.
//!
//! Needs: `block_products`, `divider`, `ntt`, `transform_primes`.

use super::block_products::{block_size, product_by_blocks};
use super::divider::Divider;
use super::ntt::Ntt;
use super::transform_primes::repays_transforms;
use std::convert::TryFrom;

/// Each modulus's roots are kept for good, so only the few with this factor in m − 1 are tried.
const LEAST_ORDER: u64 = 1 << 20;
/// The transform takes as long for a term as so many schoolbook products.
const PRODUCTS_PER_TERM: u64 = 5;

/// `None` if `m` has no transform of the size, or the factors are too short to repay it.
pub(super) fn product_by_own_transform(a: &[u64], b: &[u64], m: u64) -> Option<Vec<u64>> {
    if m % LEAST_ORDER != 1 || m == 1 || !repays_transforms(a.len(), b.len(), PRODUCTS_PER_TERM) {
        return None;
    }
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let ntt = Ntt::new(u32::try_from(m).ok()?, block_size(short.len(), long.len()))?;
    let by_m = Divider::new(m);
    let product = product_by_blocks(&ntt, (short, long), &|&x| by_m.rough_div_rem(x).1 as u32, 1);
    Some(product[..a.len() + b.len() - 1].iter().map(|&x| x.into()).collect())
}
