//! Remainders and gcds of polynomials by the schoolbook method, in quadratic time.
//!
//! Needs: `generic_modint`, `series_terms`.

use super::generic_modint::Modular;
use super::series_terms::trimmed;

/// Of two polynomials without leading zeros, up to a constant factor.
pub(super) fn gcd_by_long_division<T: Modular>(mut a: Vec<T>, mut b: Vec<T>) -> Vec<T> {
    while let Some(lead) = b.last() {
        a = long_remainder(a, &b, lead.inv());
        a.truncate(trimmed(&a).len());
        std::mem::swap(&mut a, &mut b);
    }
    a
}

/// `inverse` is that of g's leading coefficient.
pub(super) fn long_remainder<T: Modular>(mut f: Vec<T>, g: &[T], inverse: T) -> Vec<T> {
    for start in (0..(f.len() + 1).saturating_sub(g.len())).rev() {
        let factor = -f[start + g.len() - 1] * inverse;
        f[start..].iter_mut().zip(g).for_each(|(x, &y)| *x += factor * y);
    }
    f.truncate(g.len() - 1);
    f
}
