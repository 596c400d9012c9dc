//! The small steps on coefficients that the series share.
//!
//! Needs: `generic_modint`, `prime_modulus`, `transform_primes`.

use super::generic_modint::Modular;
use super::prime_modulus::reciprocals;
use super::transform_primes::LONGEST_NTT;

/// x·f'.
pub(super) fn times_index<T: Modular>(f: &[T]) -> Vec<T> {
    let (mut index, one) = (T::from(-1), T::one());
    let times_next = |&x: &T| {
        index += one;
        x * index
    };
    f.iter().map(times_next).collect()
}

/// From 0. A term that is 0 needs no inverse.
#[track_caller]
pub(super) fn integral_of<T: Modular>(f: &[T]) -> Vec<T> {
    let mut integral = [&[T::zero()], f].concat();
    if T::is_modulus_prime() && (f.len() as u64) < T::modulus() {
        let inverses = reciprocals::<T>(integral.len());
        integral.iter_mut().zip(inverses).for_each(|(x, inverse)| *x *= inverse);
    } else {
        for (i, x) in integral.iter_mut().enumerate().filter(|(_, x)| !x.is_zero()) {
            *x /= T::from(i);
        }
    }
    integral
}

pub(super) fn scaled<T: Modular>(f: &[T], factor: T) -> Vec<T> {
    f.iter().map(|&x| x * factor).collect()
}

pub(super) fn coefficient<T: Modular>(f: &[T], i: usize) -> T {
    f.get(i).copied().unwrap_or_default()
}

pub(super) fn head<T>(f: &[T], terms: usize) -> &[T] {
    &f[..terms.min(f.len())]
}

/// Without the zeros at its end.
pub(super) fn trimmed<T: Modular>(f: &[T]) -> &[T] {
    &f[..f.iter().rposition(|x| !x.is_zero()).map_or(0, |last| last + 1)]
}

pub(super) fn resized<T: Clone + Default>(mut f: Vec<T>, terms: usize) -> Vec<T> {
    f.resize(terms, T::default());
    f
}

#[track_caller]
pub(super) fn check_terms(terms: usize) {
    assert!(terms <= LONGEST_NTT, "{} terms are more than the limit, 2^26", terms);
}
