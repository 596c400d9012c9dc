//! Formal power series: inverse, logarithm, exponential, power and square root.
//!
//! A slice holds the first coefficients of a series, and the rest are 0. Each function returns
//! exactly `terms` coefficients, in O(terms · log terms) time. The fast path notices if only
//! k < 32 coefficients after the first are not 0, and then takes O(terms · k).
//!
//! Needs: `binary_power`, `cipolla`, `convolve`, `generic_modint`, `modint`, `prime_modulus`,
//! `series_terms`.

use super::binary_power::binary_power;
use super::cipolla::cipolla;
use super::convolve::convolution_of;
use super::generic_modint::Modular;
use super::modint::ModInt;
use super::prime_modulus::{check_prime_modulus, reciprocals};
use super::series_terms::{check_terms, coefficient, head, resized, scaled, times_index, trimmed};

/// Squaring is quicker than a logarithm and an exponential, up to a whole power that has this many
/// times the terms that are wanted.
const MOST_EXCESS_BY_SQUARING: u128 = 8;

/// The first `terms` coefficients of 1 / f, for any modulus. Time: O(terms · log terms).
///
/// # Panics
/// If f's constant term has no inverse, or `terms` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [1, -1, -1].map(ModInt998244353::new);
/// assert_eq!(series_inv(&f, 6), [1, 1, 2, 3, 5, 8].map(ModInt::new));
/// ```
#[doc(alias("fps", "fps_inv", "poly_inv", "keishikiteki_bekikyuusuu", "duoxiangshi_qiuni"))]
#[doc(alias("inverse_of_polynomial"))]
#[track_caller]
pub fn series_inv<const M: u32>(f: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    inverse_series(f, terms)
}

#[track_caller]
pub(super) fn inverse_series<T: Modular>(f: &[T], terms: usize) -> Vec<T> {
    check_terms(terms);
    let first = match coefficient(f, 0).checked_inv() {
        Some(inverse) => inverse,
        None if terms == 0 => return Vec::new(),
        None => {
            panic!("the constant term {} has no inverse modulo {}", coefficient(f, 0), T::modulus())
        }
    };
    #[cfg(feature = "fast-series")]
    return super::wrapped_newton::wrapped_inverse(f, first, terms);
    #[cfg(not(feature = "fast-series"))]
    inverse_by_newton(f, first, terms)
}

/// Newton's step g → g·(2 − f·g) doubles the number of right terms. `first` is the constant one.
#[cfg(not(feature = "fast-series"))]
fn inverse_by_newton<T: Modular>(f: &[T], first: T, terms: usize) -> Vec<T> {
    let mut g = vec![first];
    while g.len() < terms {
        let n = 2 * g.len();
        let mut factor = scaled(&product_up_to(f, &g, n), T::from(-1));
        factor[0] += 2;
        g = product_up_to(&g, &factor, n);
    }
    resized(g, terms)
}

/// The first `terms` coefficients of ln f. Time: O(terms · log terms).
///
/// # Panics
/// If f's constant term is not 1, the modulus is not prime, or `terms` exceeds it or 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [1, 2].map(ModInt998244353::new);
/// assert_eq!(series_log(&f, 3), [0, 2, -2].map(ModInt::new));
/// ```
#[doc(alias("fps_log", "poly_ln", "duoxiangshi_ln"))]
#[track_caller]
pub fn series_log<const M: u32>(f: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    log_of_series(f, terms)
}

#[track_caller]
pub(super) fn log_of_series<T: Modular>(f: &[T], terms: usize) -> Vec<T> {
    check_integrable(f, 1, terms);
    let mut log = quotient(&times_index(head(f, terms)), f, terms);
    log.iter_mut().zip(reciprocals(terms)).for_each(|(x, inverse): (_, T)| *x *= inverse);
    log
}

/// The first `terms` coefficients of e^f. Time: O(terms · log terms).
///
/// # Panics
/// If f's constant term is not 0, the modulus is not prime, or `terms` exceeds it or 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [0, 6].map(ModInt998244353::new);
/// assert_eq!(series_exp(&f, 4), [1, 6, 18, 36].map(ModInt::new));
/// ```
#[doc(alias("fps_exp", "poly_exp", "duoxiangshi_exp"))]
#[track_caller]
pub fn series_exp<const M: u32>(f: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    exp_of_series(f, terms)
}

#[track_caller]
pub(super) fn exp_of_series<T: Modular>(f: &[T], terms: usize) -> Vec<T> {
    check_integrable(f, 0, terms);
    #[cfg(feature = "fast-series")]
    return super::wrapped_newton::wrapped_exp(f, terms);
    #[cfg(not(feature = "fast-series"))]
    exp_by_newton(f, terms)
}

/// Newton's step g → g·(1 + f − ln g) doubles the number of right terms.
#[cfg(not(feature = "fast-series"))]
fn exp_by_newton<T: Modular>(f: &[T], terms: usize) -> Vec<T> {
    let mut g = vec![T::one()];
    while g.len() < terms {
        let n = terms.min(2 * g.len());
        let log = log_of_series(&g, n);
        let mut factor: Vec<_> = (0..n).map(|i| coefficient(f, i) - log[i]).collect();
        factor[0] += 1;
        g = product_up_to(&g, &factor, n);
    }
    resized(g, terms)
}

/// The first `terms` coefficients of f^e, for any f and modulus; 0^0 is 1. Time: O(terms · log terms)
/// for a prime modulus of at least `terms`, and log e times that for any other. Terms past the degree
/// of f^e cost only their zeros.
///
/// # Panics
/// If `terms` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [0, 1, 1].map(ModInt998244353::new);
/// assert_eq!(series_pow(&f, 3, 6), [0, 0, 0, 1, 3, 3].map(ModInt::new));
/// ```
#[doc(alias("fps_pow", "poly_pow", "duoxiangshi_kuaisumi"))]
#[track_caller]
pub fn series_pow<const M: u32>(f: &[ModInt<M>], e: u64, terms: usize) -> Vec<ModInt<M>> {
    power_of_series(f, e, terms)
}

#[track_caller]
pub(super) fn power_of_series<T: Modular>(f: &[T], e: u64, terms: usize) -> Vec<T> {
    check_terms(terms);
    let f = trimmed(head(f, terms));
    let zeros = f.iter().take_while(|x| x.is_zero()).count();
    if f.is_empty() || e == 0 {
        return resized(vec![T::from(u8::from(e == 0))], terms);
    }
    let degree = u128::from(e) * (f.len() - 1) as u128;
    if degree + 1 < terms as u128 {
        return resized(power_of_series(f, e, degree as usize + 1), terms);
    }
    if terms as u64 > T::modulus() || !T::is_modulus_prime() {
        return power_by_squaring(f, e, terms);
    }
    // f is x^zeros times its lead, times a series that starts with 1 and so has a logarithm.
    let shift = (u128::from(e) * zeros as u128).min(terms as u128) as usize;
    let (lead, rest) = (f[zeros], terms - shift);
    let in_place = |power: Vec<T>| [vec![T::zero(); shift], scaled(&power, lead.pow(e))].concat();
    #[cfg(feature = "fast-series")]
    if let Some(power) = super::sparse_series::sparse_power(&f[zeros..], e.into(), rest) {
        return in_place(power);
    }
    if degree <= MOST_EXCESS_BY_SQUARING * terms as u128 {
        return power_by_squaring(f, e, terms);
    }
    let log = log_of_series(&scaled(&f[zeros..], lead.inv()), rest);
    in_place(exp_of_series(&scaled(&log, e.into()), rest))
}

fn power_by_squaring<T: Modular>(f: &[T], e: u64, terms: usize) -> Vec<T> {
    let times = |a: &Vec<_>, b: &Vec<_>| head(&convolution_of(a, b), terms).to_vec();
    resized(binary_power(f.to_vec(), e, vec![T::one()], times), terms)
}

/// The first `terms` coefficients of a g with g² ≡ f modulo x^terms, or `None` if there is none.
/// Its lowest coefficient is the smaller of the two that fit. Time: O(terms · log terms).
///
/// # Panics
/// If the modulus is not prime, or `terms` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [9, 6, 1].map(ModInt998244353::new);
/// assert_eq!(series_sqrt(&f, 3).unwrap(), [3, 1, 0].map(ModInt::new));
/// assert_eq!(series_sqrt(&[0, 1].map(ModInt998244353::new), 2), None);
/// ```
#[doc(alias("fps_sqrt", "poly_sqrt", "duoxiangshi_kaigen"))]
#[doc(alias = "sqrt_of_formal_power_series_sparse")]
#[track_caller]
pub fn series_sqrt<const M: u32>(f: &[ModInt<M>], terms: usize) -> Option<Vec<ModInt<M>>> {
    root_of_series(f, terms)
}

#[track_caller]
pub(super) fn root_of_series<T: Modular>(f: &[T], terms: usize) -> Option<Vec<T>> {
    check_terms(terms);
    check_prime_modulus::<T>();
    let f = head(f, terms);
    let zeros = f.iter().take_while(|x| x.is_zero()).count();
    // Modulo 2, g(x)^2 is g(x^2).
    if T::modulus() == 2 || zeros == f.len() {
        let is_square = f.iter().skip(1).step_by(2).all(|x| x.is_zero());
        return is_square.then(|| resized(f.iter().step_by(2).copied().collect(), terms));
    }
    let lead = cipolla(f[zeros].value(), T::modulus()).filter(|_| zeros % 2 == 0)?;
    let (f, wanted, mut root) = (&f[zeros..], terms - zeros / 2, vec![T::from(lead)]);
    #[cfg(feature = "fast-series")]
    if let Some(power) = super::sparse_series::sparse_power(f, T::from(2).inv(), wanted) {
        root = scaled(&power, root[0]);
    }
    // Newton's step adds (f - root^2) / (2 root), which starts at term n.
    while root.len() < wanted {
        let (n, square) = (root.len(), convolution_of(&root, &root));
        let error: Vec<_> =
            (n..2 * n).map(|i| coefficient(f, i) - coefficient(&square, i)).collect();
        root.extend(quotient(&error, &scaled(&root, T::from(2)), n.min(wanted - n)));
    }
    Some([vec![T::zero(); zeros / 2], root].concat())
}

/// The first `terms` coefficients of a / b. The constant term of b must have an inverse.
#[track_caller]
pub(super) fn quotient<T: Modular>(a: &[T], b: &[T], terms: usize) -> Vec<T> {
    check_terms(terms);
    #[cfg(feature = "fast-series")]
    return super::wrapped_newton::wrapped_quotient(a, b, terms);
    #[cfg(not(feature = "fast-series"))]
    product_up_to(a, &inverse_series(b, terms), terms)
}

/// The first `terms` coefficients of a·b.
#[cfg(not(feature = "fast-series"))]
fn product_up_to<T: Modular>(a: &[T], b: &[T], terms: usize) -> Vec<T> {
    resized(convolution_of(head(a, terms), head(b, terms)), terms)
}

/// Coefficient i of an integral is divided by i.
#[track_caller]
pub(super) fn check_integrable<T: Modular>(f: &[T], constant: u64, terms: usize) {
    check_terms(terms);
    check_prime_modulus::<T>();
    assert!(
        terms as u64 <= T::modulus(),
        "terms = {} must not exceed the modulus {}",
        terms,
        T::modulus()
    );
    let own = coefficient(f, 0).value();
    assert!(
        own == constant || terms == 0,
        "the constant term must be {}, but is {}",
        constant,
        own
    );
}
