//! Polynomials, lowest coefficient first: division, the product of many, and the Taylor shift.
//!
//! Needs: `convolve`, `modint`, `prime_modulus`, `series`, `series_terms`.

use super::convolve::convolve;
use super::modint::ModInt;
use super::prime_modulus::{is_prime_modulus, reciprocals};
use super::series::quotient;
use super::series_terms::trimmed;

/// The quotient and the remainder of f by g, both without leading zeros. Time: O(n log n).
///
/// # Panics
/// If g is 0, or its leading coefficient has no inverse; or if the quotient has over 2^26 terms.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (f, g) = ([1, 0, 1].map(ModInt998244353::new), [1, 1].map(ModInt::new));
/// let (quotient, remainder) = poly_div_rem(&f, &g);
/// assert_eq!(quotient, [-1, 1].map(ModInt::new));
/// assert_eq!(remainder, [ModInt::new(2)]);
/// ```
#[doc(alias("poly_divmod", "polynomial_division", "takoushiki_jozan", "duoxiangshi_chufa"))]
#[track_caller]
pub fn poly_div_rem<const M: u32>(
    f: &[ModInt<M>],
    g: &[ModInt<M>],
) -> (Vec<ModInt<M>>, Vec<ModInt<M>>) {
    let (f, g) = (trimmed(f), trimmed(g));
    let lead = *g.last().expect("the divisor g must not be 0");
    #[cfg(feature = "fast-series")]
    if let Some(both) = super::short_polynomials::short_division(f, g) {
        return both;
    }
    assert!(lead.checked_inv().is_some(), "g's leading coefficient {} has no inverse", lead);
    let terms = (f.len() + 1).saturating_sub(g.len());
    let whole = reversed(&quotient(&reversed(f), &reversed(g), terms));
    let mut rest = f[..f.len().min(g.len() - 1)].to_vec();
    let taken = convolve(&whole[..terms.min(rest.len())], &g[..rest.len()]);
    rest.iter_mut().zip(taken).for_each(|(x, y)| *x -= y);
    (whole, trimmed(&rest).to_vec())
}

/// The product of all the polynomials: `[1]` if there are none, and empty if one is empty.
/// Time: O(n log n log k), for k polynomials with n coefficients in all.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let factors = [[1, 1], [2, 1], [3, 1]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(poly_product(&factors), [6, 11, 6, 1].map(ModInt::new));
/// ```
#[doc(alias("product_of_polynomials", "divide_and_conquer_ntt", "souseki", "fenzhi_ntt"))]
pub fn poly_product<const M: u32>(factors: &[impl AsRef<[ModInt<M>]>]) -> Vec<ModInt<M>> {
    match factors {
        [] => vec![ModInt::new(1)],
        [only] => only.as_ref().to_vec(),
        [first, second] => convolve(first.as_ref(), second.as_ref()),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            convolve(&poly_product(left), &poly_product(right))
        }
    }
}

/// The coefficients of f(x + c). Time: O(n log n) for a prime modulus of at least n, and
/// O(n log² n) for any other.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [0, 0, 1].map(ModInt998244353::new);
/// assert_eq!(taylor_shift(&f, ModInt::new(3)), [9, 6, 1].map(ModInt::new));
/// ```
#[doc(alias("poly_shift", "heikou_idou", "duoxiangshi_pingyi"))]
pub fn taylor_shift<const M: u32>(f: &[ModInt<M>], c: ModInt<M>) -> Vec<ModInt<M>> {
    let n = f.len();
    #[cfg(feature = "fast-series")]
    if n <= super::short_polynomials::LONGEST_SHIFTED {
        return super::short_polynomials::short_shift(f, c);
    }
    if n as u64 > M.into() || !is_prime_modulus::<M>() {
        return shift_by_halves(f, c);
    }
    // k! times coefficient k is the sum of i! f[i] * c^(i - k) / (i - k)! over i >= k.
    let inverses = reciprocals::<M>(n);
    let mut weighted = f.to_vec();
    let mut exponential = vec![ModInt::new(1); n];
    let mut factorial = ModInt::new(1);
    for i in 1..n {
        factorial *= i;
        weighted[i] *= factorial;
        exponential[i] = exponential[i - 1] * (c * inverses[i]);
    }
    let mut shifted = reversed(&convolve(&reversed(&weighted), &exponential)[..n]);
    let mut inverse_factorial = ModInt::new(1);
    for k in 1..n {
        inverse_factorial *= inverses[k];
        shifted[k] *= inverse_factorial;
    }
    shifted
}

/// Joins neighbouring blocks as low + (x + c)^width · high, which needs no division.
fn shift_by_halves<const M: u32>(f: &[ModInt<M>], c: ModInt<M>) -> Vec<ModInt<M>> {
    let (mut f, mut power, mut width) = (f.to_vec(), vec![c, ModInt::new(1)], 1);
    while width < f.len() {
        for block in f.chunks_mut(2 * width).filter(|block| block.len() > width) {
            let raised = convolve(&block[width..], &power);
            block[width..].fill(ModInt::new(0));
            block.iter_mut().zip(raised).for_each(|(x, y)| *x += y);
        }
        (power, width) = (convolve(&power, &power), 2 * width);
    }
    f
}

pub(super) fn reversed<T: Copy>(f: &[T]) -> Vec<T> {
    f.iter().rev().copied().collect()
}
