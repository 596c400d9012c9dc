//! The schoolbook methods, for polynomials so short that the general ones would spend their time
//! on allocations and inverses.
//!
//! Needs: `binary_power`, `generic_modint`, `series_terms`.

use super::binary_power::binary_power;
use super::generic_modint::Modular;
use super::series_terms::trimmed;

/// Long division is quicker where the quotient has at most so many terms.
const LONGEST_QUOTIENT: usize = 12;
pub(super) const LONGEST_SHIFTED: usize = 16;

/// The quotient and the remainder, if the quotient is short and g's last term has an inverse.
/// Neither f nor g ends with 0.
pub(super) fn short_division<T: Modular>(f: &[T], g: &[T]) -> Option<(Vec<T>, Vec<T>)> {
    let terms =
        Some((f.len() + 1).checked_sub(g.len())?).filter(|&terms| terms <= LONGEST_QUOTIENT)?;
    let (lead, lower) = g.split_last()?;
    let over_lead = lead.checked_inv()?;
    // Each term of the dividend gives way to one of the quotient.
    let mut rest = f.to_vec();
    for i in (0..terms).rev() {
        let term = rest[i + lower.len()] * over_lead;
        rest[i + lower.len()] = term;
        rest[i..].iter_mut().zip(lower).for_each(|(x, &y)| *x -= term * y);
    }
    let quotient = rest.split_off(lower.len());
    rest.truncate(trimmed(&rest).len());
    Some((quotient, rest))
}

/// f(x + c), by Horner's rule with the multiplier x + c.
pub(super) fn short_shift<T: Modular>(f: &[T], c: T) -> Vec<T> {
    let mut shifted = f.to_vec();
    for start in (0..f.len()).rev() {
        for i in start + 1..f.len() {
            let higher = shifted[i];
            shifted[i - 1] += c * higher;
        }
    }
    shifted
}

/// Term k of the sequence that starts with `first`, and in which t(i) = a·t(i − 1) + b·t(i − 2).
/// It raises x to the k-th power modulo x² − ax − b (Fiduccia).
pub(super) fn term_of_order_two<T: Modular>(first: [T; 2], [a, b]: [T; 2], k: u64) -> T {
    let (zero, one) = (T::zero(), T::one());
    let power = binary_power([zero, one], k, [one, zero], |f, g| {
        let top = f[1] * g[1];
        [f[0] * g[0] + b * top, f[0] * g[1] + f[1] * g[0] + a * top]
    });
    power[0] * first[0] + power[1] * first[1]
}
