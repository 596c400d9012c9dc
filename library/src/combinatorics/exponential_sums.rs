//! Sums of r^i·f(i), for a polynomial f of degree below m that is given by its values at 0, …, m − 1.
//!
//! For r ≠ 1, the sum of the first n terms is c + r^n·g(n), where g has a degree below m too. The m-th
//! difference with ratio r takes that second part away, and leaves the limit c. Then Lagrange's
//! formula gives g(n) (min_25's method).
//!
//! Needs: `lagrange`, `modint`, `prefix_products`, `prime_modulus`.

use super::lagrange::lagrange_at;
use super::modint::ModInt;
use super::prefix_products::powers_of;
use super::prime_modulus::{check_prime_modulus, inverse_factorials};

/// The sum of ratio^i·f(i) over 0 ≤ i < n, for the f of degree below m with the m `values` at 0, 1, ….
/// For f(i) = i^d, they are `kth_powers(d, d)`. Time: O(m + log n).
///
/// # Panics
/// If the modulus is not a prime above m.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let squares = [0, 1, 4].map(ModInt998244353::new);
/// assert_eq!(exponential_polynomial_sum(&squares, ModInt::new(10), 4).value(), 9410);
/// ```
#[doc(alias("sum_of_exponential_times_polynomial", "arithmetico_geometric_sum"))]
#[track_caller]
pub fn exponential_polynomial_sum<const M: u32>(
    values: &[ModInt<M>],
    ratio: ModInt<M>,
    n: u64,
) -> ModInt<M> {
    check_values::<M>(values.len());
    if ratio.is_zero() {
        return values.iter().take(usize::from(n > 0)).sum();
    }
    let limit =
        if ratio.is_one() { ModInt::new(0) } else { exponential_polynomial_limit(values, ratio) };
    // The empty sum gives g(0), and each further term r g(i + 1) = g(i) + f(i).
    let inverse = ratio.inv();
    let mut g = vec![-limit; values.len() + 1];
    (0..values.len()).for_each(|i| g[i + 1] = (g[i] + values[i]) * inverse);
    limit + ratio.pow(n) * lagrange_at(&g, ModInt::new(n))
}

/// The sum of [`exponential_polynomial_sum`] over all i ≥ 0, as a rational function of the ratio.
/// Time: O(m).
///
/// # Panics
/// If the ratio is 1, or the modulus is not a prime above m.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let squares = [0, 1, 4].map(ModInt998244353::new);
/// assert_eq!(exponential_polynomial_limit(&squares, ModInt::new(2).inv()).value(), 6);
/// ```
#[doc(alias("sum_of_exponential_times_polynomial_limit", "polylogarithm"))]
#[track_caller]
pub fn exponential_polynomial_limit<const M: u32>(
    values: &[ModInt<M>],
    ratio: ModInt<M>,
) -> ModInt<M> {
    let m = values.len();
    check_values::<M>(m);
    assert!(!ratio.is_one(), "the ratio must not be 1, as the sum then has no limit");
    let inverses = inverse_factorials::<M>(m);
    // The sum of C(m, t) (-r)^(m - t) times the first t terms, by Horner's rule.
    let (mut partial_sum, mut difference) = (ModInt::new(0), ModInt::new(0));
    for (i, (value, power)) in values.iter().zip(powers_of(ratio)).enumerate() {
        partial_sum += value * power;
        difference = partial_sum * inverses[i + 1] * inverses[m - 1 - i] - difference * ratio;
    }
    difference / (inverses[m] * (ModInt::new(1) - ratio).powu(m))
}

#[track_caller]
fn check_values<const M: u32>(count: usize) {
    check_prime_modulus::<ModInt<M>>();
    assert!((count as u64) < M.into(), "the {} values must be fewer than the modulus {}", count, M);
}
