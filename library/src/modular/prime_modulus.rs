//! What needs the modulus of a `ModInt` to be prime.
//!
//! Needs: `modint`.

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
pub(super) fn check_prime_modulus<const M: u32>() {
    assert!(is_prime_modulus::<M>(), "the modulus {} must be prime", M);
}

/// The inverses of 1, 2, … below `end`, after a 0. The modulus is a prime, and at least `end`.
pub(super) fn reciprocals<const M: u32>(end: usize) -> Vec<ModInt<M>> {
    let mut inverses = vec![ModInt::new(0); end];
    for i in 1..end as u32 {
        inverses[i as usize] = match i {
            1 => ModInt::new(1),
            _ if i % 2 == 0 => inverses[i as usize / 2] * (M / 2 + 1),
            _ => -inverses[(M % i) as usize] * (M / i),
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
