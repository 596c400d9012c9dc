//! Formal power series: inverse, logarithm, exponential, power and square root.
//!
//! A slice holds the first coefficients of a series, and the rest are 0. Each function returns
//! exactly `terms` coefficients, in O(terms · log terms) time. If only k < 32 coefficients after the
//! first are not 0, it notices, and takes O(terms · k).
//!
//! Needs: `binary_power`, `cipolla`, `convolve`, `cyclic`, `modint`, `prime_modulus`, `residues`,
//! `sparse_series`.

use super::binary_power::binary_power;
use super::cipolla::cipolla;
use super::convolve::convolve;
use super::cyclic::{Cyclic, Spectrum};
use super::modint::ModInt;
use super::prime_modulus::{check_prime_modulus, is_prime_modulus, reciprocals};
use super::residues::LONGEST_NTT;
use super::sparse_series::{Sparse, MOST_SPARSE_TERMS};

/// Up to so many terms past a power of two, a pass for each is quicker than transforms.
const MOST_DIRECT_TERMS: usize = 3;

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
#[track_caller]
pub fn series_inv<const M: u32>(f: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    check_terms(terms);
    let first = match coefficient(f, 0).checked_inv() {
        Some(inverse) => inverse,
        None if terms == 0 => return Vec::new(),
        None => panic!("the constant term {} has no inverse modulo {}", coefficient(f, 0), M),
    };
    if let Some(sparse) = Sparse::of(f, terms) {
        return sparse.divide(resized(vec![ModInt::new(1)], terms), first);
    }
    if let Some(n) = power_just_below(terms) {
        return continued_quotient(&[ModInt::new(1)], f, series_inv(f, n), terms);
    }
    let mut g = series_inv(f, MOST_SPARSE_TERMS);
    while g.len() < terms {
        let cyclic = Cyclic::new(2 * g.len());
        let of_g = cyclic.spectrum(&g);
        double_inverse(&cyclic, cyclic.spectrum(f), &mut g, &of_g);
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
    check_integrable(f, 1, terms);
    let mut log = quotient(&times_index(head(f, terms)), f, terms);
    log.iter_mut().zip(reciprocals(terms)).for_each(|(x, inverse): (_, ModInt<M>)| *x *= inverse);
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
    check_integrable(f, 0, terms);
    if let Some(sparse) = Sparse::of(f, terms) {
        return sparse.solve(ModInt::new(1), ModInt::new(0), terms);
    }
    let (slopes, inverses) = (times_index(head(f, terms)), reciprocals::<M>(terms));
    let mut e = series_exp(f, MOST_SPARSE_TERMS);
    let mut reciprocal = series_inv(&e, e.len());
    let mut of_last_reciprocal = None;
    while e.len() < terms {
        let n = e.len();
        let step = n.min((terms - n).next_power_of_two()).max(MOST_SPARSE_TERMS);
        let (half, whole) = (Cyclic::new(n), Cyclic::new(2 * step));
        let of_e = half.spectrum(&e);
        // The first n terms of x(e' - ef') cancel, so the next n are what wraps around.
        let mut excess = half.times(&slopes, &of_e);
        excess.iter_mut().zip(times_index(&e)).for_each(|(x, slope)| *x = slope - *x);
        if let Some(of_reciprocal) = of_last_reciprocal.take().filter(|_| step == n) {
            double_inverse(&half, of_e, &mut reciprocal, &of_reciprocal);
        }
        // That over e is x times the derivative of ln e - f, from term n on.
        let of_reciprocal = of_last_reciprocal.insert(whole.spectrum(&reciprocal[..step]));
        let mut error = resized(whole.times(&excess[..step], of_reciprocal), n.min(terms - n));
        for (x, i) in error.iter_mut().zip(n..) {
            *x = coefficient(f, i) - *x * inverses[i];
        }
        let more = whole.times(&error, &whole.spectrum(&e[..step]));
        e.extend(&more[..step]);
    }
    resized(e, terms)
}

/// The first `terms` coefficients of f^e, for any f and modulus; 0^0 is 1. Time: O(terms · log terms)
/// for a prime modulus of at least `terms`, and log e times that for any other.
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
    check_terms(terms);
    let f = head(f, terms);
    let zeros = f.iter().take_while(|x| x.is_zero()).count();
    if zeros == f.len() {
        return resized(vec![ModInt::new(u8::from(e == 0))], terms);
    }
    let sparse = Sparse::of(&f[zeros..], terms);
    if e <= 8 && sparse.is_none() || terms as u64 > M.into() || !is_prime_modulus::<M>() {
        let times = |a: &Vec<_>, b: &Vec<_>| head(&convolve(a, b), terms).to_vec();
        return resized(binary_power(f.to_vec(), e, vec![ModInt::new(1)], times), terms);
    }
    let shift = (u128::from(e) * zeros as u128).min(terms as u128) as usize;
    let (lead, rest) = (f[zeros], terms - shift);
    let inverse = lead.inv();
    let power = match sparse {
        Some(sparse) => sparse.solve(inverse * e, inverse, rest),
        None => {
            series_exp(&scaled(&series_log(&scaled(&f[zeros..], inverse), rest), e.into()), rest)
        }
    };
    [vec![ModInt::new(0); shift], scaled(&power, lead.pow(e))].concat()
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
#[track_caller]
pub fn series_sqrt<const M: u32>(f: &[ModInt<M>], terms: usize) -> Option<Vec<ModInt<M>>> {
    check_terms(terms);
    check_prime_modulus::<M>();
    let f = head(f, terms);
    let zeros = f.iter().take_while(|x| x.is_zero()).count();
    // Modulo 2, g(x)^2 is g(x^2).
    if M == 2 || zeros == f.len() {
        let is_square = f.iter().skip(1).step_by(2).all(|x| x.is_zero());
        return is_square.then(|| resized(f.iter().step_by(2).copied().collect(), terms));
    }
    let lead = cipolla(f[zeros].value().into(), M.into()).filter(|_| zeros % 2 == 0)?;
    let (f, wanted, mut root) = (&f[zeros..], terms - zeros / 2, vec![ModInt::new(lead)]);
    if let Some(sparse) = Sparse::of(f, wanted).filter(|_| wanted as u64 <= M.into()) {
        root = scaled(&sparse.solve((f[0] * 2).inv(), f[0].inv(), wanted), root[0]);
    }
    while root.len() < wanted {
        let (n, square) = (root.len(), convolve(&root, &root));
        let error: Vec<_> =
            (n..2 * n).map(|i| coefficient(f, i) - coefficient(&square, i)).collect();
        root.extend(quotient(&error, &scaled(&root, ModInt::new(2)), n.min(wanted - n)));
    }
    Some([vec![ModInt::new(0); zeros / 2], root].concat())
}

/// The first `terms` coefficients of a / b. Only half of 1 / b is needed (Karp and Markstein).
#[track_caller]
pub(super) fn quotient<const M: u32>(
    a: &[ModInt<M>],
    b: &[ModInt<M>],
    terms: usize,
) -> Vec<ModInt<M>> {
    check_terms(terms);
    if let Some(sparse) = Sparse::of(b, terms) {
        return sparse
            .divide(resized(a.to_vec(), terms), coefficient(&series_inv(b, terms.min(1)), 0));
    }
    if let Some(n) = power_just_below(terms) {
        return continued_quotient(a, b, quotient(a, b, n), terms);
    }
    let n = terms.next_power_of_two() / 2;
    let cyclic = Cyclic::new(2 * n);
    let inverse = cyclic.spectrum(&series_inv(b, n));
    let mut low = resized(cyclic.times(head(a, n), &inverse), n);
    let mut error = cyclic.times(b, &cyclic.spectrum(&low));
    (n..2 * n).for_each(|i| error[i] = coefficient(a, i) - error[i]);
    low.extend(&cyclic.times(&error[n..], &inverse)[..terms - n]);
    low
}

/// A power of two from which the rest of the terms do not repay a doubling.
fn power_just_below(terms: usize) -> Option<usize> {
    Some(terms.next_power_of_two() / 2).filter(|n| terms - n <= n / 4)
}

/// From n terms of q = a / b, for a power of two, to a few more.
fn continued_quotient<const M: u32>(
    a: &[ModInt<M>],
    b: &[ModInt<M>],
    mut q: Vec<ModInt<M>>,
    terms: usize,
) -> Vec<ModInt<M>> {
    let (n, more) = (q.len(), terms - q.len());
    let mut error: Vec<_> = (n..terms).map(|i| coefficient(a, i)).collect();
    if more <= MOST_DIRECT_TERMS {
        for (i, x) in error.iter_mut().enumerate() {
            b.iter().skip(i + 1).zip(q.iter().rev()).for_each(|(&y, &z)| *x -= y * z);
        }
    } else {
        // The first n terms of b*q are a's, so a product that wraps around at n tells the next.
        let cyclic = Cyclic::new(n);
        let wrapped = cyclic.times(b, &cyclic.spectrum(&q));
        let of_later_terms = convolve(&head(b, terms)[n.min(b.len())..], &q[..more]);
        for (i, x) in error.iter_mut().enumerate() {
            *x -= wrapped[i] - coefficient(a, i) + coefficient(&of_later_terms, i);
        }
    }
    q.extend(quotient(&error, b, more));
    q
}

/// From n terms of g = 1 / f to 2n, given both spectra. What wraps around lands in the known half.
fn double_inverse<const M: u32>(
    cyclic: &Cyclic<M>,
    of_f: Spectrum,
    g: &mut Vec<ModInt<M>>,
    of_g: &Spectrum,
) {
    let n = g.len();
    let more = cyclic.times(&cyclic.product(of_f, of_g)[n..], of_g);
    g.extend(more[..n].iter().map(|&x| -x));
}

/// x·f'.
pub(super) fn times_index<const M: u32>(f: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let mut index = ModInt::<M>::new(-1);
    let times_next = |&x: &ModInt<M>| {
        index += 1;
        x * index
    };
    f.iter().map(times_next).collect()
}

fn scaled<const M: u32>(f: &[ModInt<M>], factor: ModInt<M>) -> Vec<ModInt<M>> {
    f.iter().map(|&x| x * factor).collect()
}

pub(super) fn coefficient<const M: u32>(f: &[ModInt<M>], i: usize) -> ModInt<M> {
    f.get(i).copied().unwrap_or_default()
}

pub(super) fn head<T>(f: &[T], terms: usize) -> &[T] {
    &f[..terms.min(f.len())]
}

pub(super) fn resized<T: Clone + Default>(mut f: Vec<T>, terms: usize) -> Vec<T> {
    f.resize(terms, T::default());
    f
}

#[track_caller]
pub(super) fn check_terms(terms: usize) {
    assert!(terms <= LONGEST_NTT, "{} terms are more than the limit, 2^26", terms);
}

/// Coefficient i of an integral is divided by i.
#[track_caller]
fn check_integrable<const M: u32>(f: &[ModInt<M>], constant: u32, terms: usize) {
    check_terms(terms);
    check_prime_modulus::<M>();
    assert!(terms as u64 <= M.into(), "terms = {} must not exceed the modulus {}", terms, M);
    let own = coefficient(f, 0).value();
    assert!(
        own == constant || terms == 0,
        "the constant term must be {}, but is {}",
        constant,
        own
    );
}
