//! Running products of residues, and their inverses by a single division.
//!
//! Needs: `generic_modint`.

use super::generic_modint::Modular;
use std::iter::successors;

/// 1, base, base², …
pub(super) fn powers_of<T: Modular>(base: T) -> impl Iterator<Item = T> {
    successors(Some(T::one()), move |&power| Some(power * base))
}

/// The products of the first 0, 1, … of the factors, and their inverses, which must exist.
pub(super) fn prefix_products<T: Modular>(factors: Vec<T>) -> (Vec<T>, Vec<T>) {
    let n = factors.len();
    let mut products = vec![T::one(); n + 1];
    (0..n).for_each(|i| products[i + 1] = products[i] * factors[i]);
    // Each factor gives way to an inverse.
    let mut inverses = factors;
    inverses.push(products[n].inv());
    (0..n).rev().for_each(|i| inverses[i] = inverses[i + 1] * inverses[i]);
    (products, inverses)
}
