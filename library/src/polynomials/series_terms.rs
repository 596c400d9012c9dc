//! The small steps on coefficients that the series share.
//!
//! Needs: `modint`, `transform_primes`.

use super::modint::ModInt;
use super::transform_primes::LONGEST_NTT;

/// x·f'.
pub(super) fn times_index<const M: u32>(f: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let mut index = ModInt::<M>::new(-1);
    let times_next = |&x: &ModInt<M>| {
        index += 1;
        x * index
    };
    f.iter().map(times_next).collect()
}

pub(super) fn scaled<const M: u32>(f: &[ModInt<M>], factor: ModInt<M>) -> Vec<ModInt<M>> {
    f.iter().map(|&x| x * factor).collect()
}

pub(super) fn coefficient<const M: u32>(f: &[ModInt<M>], i: usize) -> ModInt<M> {
    f.get(i).copied().unwrap_or_default()
}

pub(super) fn head<T>(f: &[T], terms: usize) -> &[T] {
    &f[..terms.min(f.len())]
}

/// Without the zeros at its end.
pub(super) fn trimmed<const M: u32>(f: &[ModInt<M>]) -> &[ModInt<M>] {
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
