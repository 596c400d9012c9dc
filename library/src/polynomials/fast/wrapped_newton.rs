//! Newton's steps for series, in cyclic products (Hanrot and Zimmermann, "Newton iteration revisited").
//!
//! In each step, half of a product's terms are known beforehand. So the product may be taken modulo
//! x^n − 1 for half the usual n, with what wraps around landing on the known half. A factor that
//! serves twice is transformed once. Sparse series, and the first few terms of any, take a recurrence.
//!
//! Needs: `convolve`, `cyclic`, `generic_modint`, `prime_modulus`, `series_terms`, `sparse_series`.

use super::convolve::convolution_of;
use super::cyclic::{Cyclic, Spectrum};
use super::generic_modint::Modular;
use super::prime_modulus::reciprocals;
use super::series_terms::{coefficient, head, resized, times_index};
use super::sparse_series::{Sparse, MOST_DENSE_EXP_TERMS, MOST_DENSE_QUOTIENT_TERMS};

/// Newton's steps start from so many terms, which is the length of the shortest transform.
const FIRST_TERMS: usize = 32;
/// Up to so many terms past a power of two, a pass for each is quicker than transforms.
const MOST_DIRECT_TERMS: usize = 3;

/// The first `terms` coefficients of 1 / f, of which the constant one is `first`.
pub(super) fn wrapped_inverse<T: Modular>(f: &[T], first: T, terms: usize) -> Vec<T> {
    if let Some(sparse) = Sparse::of(f, terms, MOST_DENSE_QUOTIENT_TERMS) {
        return sparse.divide(resized(vec![T::one()], terms), first);
    }
    if let Some(n) = power_just_below(terms) {
        return continued_quotient(&[T::one()], f, wrapped_inverse(f, first, n), terms);
    }
    let mut g = wrapped_inverse(f, first, FIRST_TERMS);
    while g.len() < terms {
        let cyclic = Cyclic::new(2 * g.len());
        let of_g = cyclic.spectrum(&g);
        double_inverse(&cyclic, cyclic.spectrum(f), &mut g, &of_g);
    }
    resized(g, terms)
}

/// The first `terms` coefficients of a / b. Only half of 1 / b is needed (Karp and Markstein).
pub(super) fn wrapped_quotient<T: Modular>(a: &[T], b: &[T], terms: usize) -> Vec<T> {
    if terms == 0 {
        return Vec::new();
    }
    let first = b[0].inv();
    if let Some(sparse) = Sparse::of(b, terms, MOST_DENSE_QUOTIENT_TERMS) {
        return sparse.divide(resized(a.to_vec(), terms), first);
    }
    if let Some(n) = power_just_below(terms) {
        return continued_quotient(a, b, wrapped_quotient(a, b, n), terms);
    }
    let n = terms.next_power_of_two() / 2;
    let cyclic = Cyclic::new(2 * n);
    let inverse = cyclic.spectrum(&wrapped_inverse(b, first, n));
    let mut low = resized(cyclic.times(head(a, n), &inverse), n);
    // The rest is (a - b * low) / b, whose first n terms are 0.
    let mut error = cyclic.times(b, &cyclic.spectrum(&low));
    (n..2 * n).for_each(|i| error[i] = coefficient(a, i) - error[i]);
    low.extend(&cyclic.times(&error[n..], &inverse)[..terms - n]);
    low
}

/// The first `terms` coefficients of e = exp f. A step is the plain one, e → e·(1 + f − ln e), but
/// 1 / e, which the logarithm needs, is kept and doubled along with e.
pub(super) fn wrapped_exp<T: Modular>(f: &[T], terms: usize) -> Vec<T> {
    if let Some(sparse) = Sparse::of(f, terms, MOST_DENSE_EXP_TERMS) {
        return sparse.solve(T::one(), T::zero(), terms);
    }
    let (slopes, inverses) = (times_index(head(f, terms)), reciprocals::<T>(terms));
    let mut e = wrapped_exp(f, FIRST_TERMS);
    let mut reciprocal = wrapped_inverse(&e, T::one(), e.len());
    let mut of_last_reciprocal = None;
    while e.len() < terms {
        // From n terms to n + step. The last step may be a short one.
        let n = e.len();
        let step = n.min((terms - n).next_power_of_two()).max(FIRST_TERMS);
        let (half, whole) = (Cyclic::new(n), Cyclic::new(2 * step));

        // The first n terms of x(e' - ef') cancel, so the next n are what wraps around.
        let of_e = half.spectrum(&e);
        let mut excess = half.times(&slopes, &of_e);
        excess.iter_mut().zip(times_index(&e)).for_each(|(x, slope)| *x = slope - *x);

        // The reciprocal is a step behind, and catches up only if all of it is needed.
        if let Some(of_reciprocal) = of_last_reciprocal.take().filter(|_| step == n) {
            double_inverse(&half, of_e, &mut reciprocal, &of_reciprocal);
        }

        // The excess over e is x times the derivative of ln e - f. Integrating gives f - ln e.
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

/// A power of two from which the rest of the terms do not repay a doubling.
fn power_just_below(terms: usize) -> Option<usize> {
    Some(terms.next_power_of_two() / 2).filter(|n| terms - n <= n / 4)
}

/// From n terms of q = a / b, for a power of two, to a few more.
fn continued_quotient<T: Modular>(a: &[T], b: &[T], mut q: Vec<T>, terms: usize) -> Vec<T> {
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
        let of_later_terms = convolution_of(&head(b, terms)[n.min(b.len())..], &q[..more]);
        for (i, x) in error.iter_mut().enumerate() {
            *x -= wrapped[i] - coefficient(a, i) + coefficient(&of_later_terms, i);
        }
    }
    q.extend(wrapped_quotient(&error, b, more));
    q
}

/// From n terms of g = 1 / f to 2n, given both spectra. What wraps around lands in the known half.
fn double_inverse<T: Modular>(
    cyclic: &Cyclic<T>,
    of_f: Spectrum<T>,
    g: &mut Vec<T>,
    of_g: &Spectrum<T>,
) {
    let n = g.len();
    let more = cyclic.times(&cyclic.product(of_f, of_g)[n..], of_g);
    g.extend(more[..n].iter().map(|&x| -x));
}
