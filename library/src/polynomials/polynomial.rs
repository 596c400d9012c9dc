//! Polynomials, lowest coefficient first: division, the product of many, and the Taylor shift.
//!
//! Needs: `convolve`, `generic_modint`, `modint`, `prime_modulus`, `series`, `series_terms`.

use super::convolve::convolution_of;
use super::generic_modint::Modular;
use super::modint::ModInt;
use super::prime_modulus::reciprocals;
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
#[doc(alias("divide_polynomials", "polynomial_remainder"))]
#[track_caller]
pub fn poly_div_rem<const M: u32>(
    f: &[ModInt<M>],
    g: &[ModInt<M>],
) -> (Vec<ModInt<M>>, Vec<ModInt<M>>) {
    polynomial_division(f, g)
}

#[track_caller]
pub(super) fn polynomial_division<T: Modular>(f: &[T], g: &[T]) -> (Vec<T>, Vec<T>) {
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
    let taken = convolution_of(&whole[..terms.min(rest.len())], &g[..rest.len()]);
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
    product_by_halves(factors)
}

pub(super) fn product_by_halves<T: Modular>(factors: &[impl AsRef<[T]>]) -> Vec<T> {
    match factors {
        [] => vec![T::one()],
        [only] => only.as_ref().to_vec(),
        [first, second] => convolution_of(first.as_ref(), second.as_ref()),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            convolution_of(&product_by_halves(left), &product_by_halves(right))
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
    shifted_polynomial(f, c)
}

pub(super) fn shifted_polynomial<T: Modular>(f: &[T], c: T) -> Vec<T> {
    let n = f.len();
    #[cfg(feature = "fast-series")]
    if n <= super::short_polynomials::LONGEST_SHIFTED {
        return super::short_polynomials::short_shift(f, c);
    }
    if n as u64 > T::modulus() || !T::is_modulus_prime() {
        return shift_by_halves(f, c);
    }
    // k! times coefficient k is the sum of i! f[i] * c^(i - k) / (i - k)! over i >= k.
    let inverses = reciprocals::<T>(n);
    let mut weighted = f.to_vec();
    let mut exponential = vec![T::one(); n];
    let mut factorial = T::one();
    for i in 1..n {
        factorial *= i;
        weighted[i] *= factorial;
        exponential[i] = exponential[i - 1] * (c * inverses[i]);
    }
    let mut shifted = reversed(&convolution_of(&reversed(&weighted), &exponential)[..n]);
    let mut inverse_factorial = T::one();
    for k in 1..n {
        inverse_factorial *= inverses[k];
        shifted[k] *= inverse_factorial;
    }
    shifted
}

/// Joins neighbouring blocks as low + (x + c)^width · high, which needs no division.
fn shift_by_halves<T: Modular>(f: &[T], c: T) -> Vec<T> {
    let (mut f, mut power, mut width) = (f.to_vec(), vec![c, T::one()], 1);
    while width < f.len() {
        for block in f.chunks_mut(2 * width).filter(|block| block.len() > width) {
            let raised = convolution_of(&block[width..], &power);
            block[width..].fill(T::zero());
            block.iter_mut().zip(raised).for_each(|(x, y)| *x += y);
        }
        (power, width) = (convolution_of(&power, &power), 2 * width);
    }
    f
}

pub(super) fn reversed<T: Copy>(f: &[T]) -> Vec<T> {
    f.iter().rev().copied().collect()
}
