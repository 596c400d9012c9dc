//! What needs the modulus to be prime.
//!
//! Needs: `generic_modint`, `modint`.

use super::generic_modint::Modular;
use super::modint::ModInt;

impl<const M: u32> ModInt<M> {
    const IS_PRIME: bool = {
        let mut divisor = 3;
        while divisor <= M / divisor && M % divisor != 0 {
            divisor += 2;
        }
        M == 2 || M > 2 && M % 2 == 1 && divisor > M / divisor
    };
}

/// The compiler works it out.
pub(super) fn is_prime_modulus<const M: u32>() -> bool {
    ModInt::<M>::IS_PRIME
}

#[track_caller]
pub(super) fn check_prime_modulus<T: Modular>() {
    assert!(T::is_modulus_prime(), "the modulus {} must be prime", T::modulus());
}

/// The inverses of 1, 2, … below `end`, after a 0. The modulus is a prime, and at least `end`.
pub(super) fn reciprocals<T: Modular>(end: usize) -> Vec<T> {
    let (m, mut inverses) = (T::modulus(), vec![T::zero(); end]);
    for i in 1..end {
        inverses[i] = match i as u64 {
            1 => T::one(),
            even if even % 2 == 0 => inverses[i / 2] * (m / 2 + 1),
            odd => -inverses[(m % odd) as usize] * (m / odd),
        };
    }
    inverses
}

/// 1 / 0! to 1 / last!. The modulus is a prime above `last`.
pub(super) fn inverse_factorials<const M: u32>(last: usize) -> Vec<ModInt<M>> {
    let mut inverses = vec![(1..=last).product::<ModInt<M>>().inv(); last + 1];
    (1..=last).rev().for_each(|i| inverses[i - 1] = inverses[i] * i);
    inverses
}
