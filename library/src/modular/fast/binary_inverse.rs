//! Modular inverses by shifts and subtractions (Kaliski's "almost inverse").
//!
//! The binary gcd needs an odd modulus. For an even one the roles are swapped, as `a` is then odd.
//!
//! Needs: `redc`.

use super::redc::{reduced_product, word_inverse};

/// The inverse of `a` modulo an `m` that is not 0, if there is one.
#[inline]
pub(super) fn inverse_by_shifts(a: u64, m: u64) -> Option<u64> {
    match (a % 2, m % 2) {
        (_, 1) => binary_inverse(a, m),
        (0, _) => None,
        // If my = 1 (mod a), then a divides 1 + m(a - y), and the quotient is the inverse.
        _ => {
            let multiple = u128::from(m) * u128::from(a - binary_inverse(m, a)?) + 1;
            Some((multiple / u128::from(a) % u128::from(m)) as u64)
        }
    }
}

/// The inverse of `a` modulo an odd `m`.
///
/// This is the binary gcd with cofactors. It doubles one cofactor instead of halving the other,
/// which keeps u·v_factor + v·u_factor equal to the modulus, and undoes the doublings at the end.
#[inline]
fn binary_inverse(a: u64, m: u64) -> Option<u64> {
    let a = if a < m { a } else { a % m };
    if a == 0 {
        return (m == 1).then_some(0);
    }
    let (mut doublings, m_inverse) = (a.trailing_zeros(), word_inverse(m));
    let (mut u, mut v) = (m, a >> doublings);
    let (mut u_factor, mut v_factor, mut negated) = (0u64, 1u64, false);
    while u != v {
        let twos = u.wrapping_sub(v).trailing_zeros();
        let kept = if u < v { u_factor } else { v_factor };
        negated ^= u < v;
        (u, v) = (u.abs_diff(v) >> twos, u.min(v));
        (u_factor, v_factor) = (u_factor + v_factor, kept << twos);
        doublings += twos;
    }
    let mut inverse = if negated { u_factor } else { v_factor };
    while doublings > 0 {
        let halvings = doublings.min(64);
        inverse = reduced_product(inverse, 1 << (64 - halvings), 0, m, m_inverse);
        doublings -= halvings;
    }
    (u == 1).then_some(inverse)
}
