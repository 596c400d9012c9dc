//! Far terms of the quotient of two polynomials.
//!
//! Needs: `convolve`, `generic_modint`, `modint`, `series_terms`.

use super::convolve::convolution_of;
use super::generic_modint::Modular;
use super::modint::ModInt;
use super::series_terms::coefficient;

/// The coefficient of x^k in the series p / q, for any modulus. Time: O(n log n log k).
///
/// # Panics
/// If q's constant term has no inverse.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (p, q) = ([0, 1].map(ModInt998244353::new), [1, -1, -1].map(ModInt::new));
/// assert_eq!(rational_term(&p, &q, 10).value(), 55);
/// ```
#[doc(alias("bostan_mori", "rational_function_coefficient", "coefficient_of_fraction"))]
#[track_caller]
pub fn rational_term<const M: u32>(p: &[ModInt<M>], q: &[ModInt<M>], k: u64) -> ModInt<M> {
    term_of_quotient(p, q, k)
}

/// Times q(−x) / q(−x), the denominator is even. So only the numerator's terms of k's parity matter,
/// and k is halved (Bostan and Mori).
#[track_caller]
pub(super) fn term_of_quotient<T: Modular>(p: &[T], q: &[T], mut k: u64) -> T {
    let constant = coefficient(q, 0);
    assert!(
        constant.checked_inv().is_some(),
        "the denominator's constant term {} has no inverse",
        constant
    );
    let (mut p, mut q) = (p.to_vec(), q.to_vec());
    while k > 0 {
        let mirrored = with_negated_x(&q);
        let (start, needed) = ((k % 2) as usize, (k / 2).min(usize::MAX as u64 - 1) as usize + 1);
        p = convolution_of(&p, &mirrored).into_iter().skip(start).step_by(2).take(needed).collect();
        q = convolution_of(&q, &mirrored).into_iter().step_by(2).take(needed).collect();
        k /= 2;
    }
    coefficient(&p, 0) / coefficient(&q, 0)
}

/// f(−x).
pub(super) fn with_negated_x<T: Modular>(f: &[T]) -> Vec<T> {
    f.iter().enumerate().map(|(i, &c)| if i % 2 == 0 { c } else { -c }).collect()
}
