//! A polynomial's values anywhere, from those at 0, 1, 2, …, by Lagrange's formula.
//!
//! Needs: `convolve`, `modint`, `prefix_products`, `prime_modulus`.

use super::convolve::convolve;
use super::modint::ModInt;
use super::prefix_products::prefix_products;
use super::prime_modulus::{check_prime_modulus, inverse_factorials};

/// f(x), for the f of degree below n with the n `values` at 0, 1, …, n − 1. Time: O(n).
///
/// # Panics
/// If the modulus is not prime, or is less than n.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let squares = [0, 1, 4].map(ModInt998244353::new);
/// assert_eq!(lagrange_at(&squares, ModInt::new(-9)).value(), 81);
/// ```
#[doc(alias("lagrange_interpolation", "raguranju_hokan", "lagelangri_chazhi", "lacha"))]
#[track_caller]
pub fn lagrange_at<const M: u32>(values: &[ModInt<M>], x: ModInt<M>) -> ModInt<M> {
    // The sum of weight / (x - i), as one fraction whose denominator is the product of all x - i.
    let (mut numerator, mut denominator) = (ModInt::new(0), ModInt::new(1));
    for (i, weight) in lagrange_weights(values).into_iter().enumerate() {
        numerator = numerator * (x - i) + weight * denominator;
        denominator *= x - i;
    }
    numerator
}

/// f(start), f(start + 1), … to `count` values, for the f of [`lagrange_at`].
/// Time: O((n + count) log n).
///
/// # Panics
/// If the modulus is not prime, or is less than n.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let squares = [0, 1, 4].map(ModInt998244353::new);
/// assert_eq!(lagrange_shift(&squares, ModInt::new(2), 3), [4, 9, 16].map(ModInt::new));
/// ```
#[doc(alias(
    "shift_of_sampling_points",
    "sample_point_shift",
    "hyouhonten_shift",
    "dianzhi_pingyi"
))]
#[track_caller]
pub fn lagrange_shift<const M: u32>(
    values: &[ModInt<M>],
    start: ModInt<M>,
    count: usize,
) -> Vec<ModInt<M>> {
    let (n, weights) = (values.len(), lagrange_weights(values));
    if n == 0 {
        return vec![ModInt::new(0); count];
    }
    // Every x - i that occurs. Where one is 0 the value is given, so 1 may stand in for it.
    let gaps = (1..n + count).map(|t| start + t - n);
    let gaps: Vec<_> = gaps.map(|gap| if gap.is_zero() { ModInt::new(1) } else { gap }).collect();
    let (products, inverse_products) = prefix_products(gaps);
    let inverses: Vec<_> =
        products.iter().zip(&inverse_products[1..]).map(|(x, y)| x * y).collect();
    let sums = convolve(&weights, &inverses);
    let value = |k: usize| match values.get((start + k).value() as usize) {
        Some(&given) => given,
        None => sums[n - 1 + k] * products[k + n] * inverse_products[k],
    };
    (0..count).map(value).collect()
}

/// Each value over the product of its point's distances to the others.
#[track_caller]
fn lagrange_weights<const M: u32>(values: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let n = values.len();
    check_prime_modulus::<ModInt<M>>();
    assert!(n as u64 <= M.into(), "{} values are more than the modulus {} has points", n, M);
    let inverses = inverse_factorials::<M>(n.max(1) - 1);
    let weight = |i: usize| {
        let size = values[i] * inverses[i] * inverses[n - 1 - i];
        if (n - 1 - i) % 2 == 0 {
            size
        } else {
            -size
        }
    };
    (0..n).map(weight).collect()
}
