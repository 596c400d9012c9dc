//! Sums and minima of a linear function, divided or reduced by m.
//!
//! Needs: `modular`.

use super::modular::{check_modulus, reduce_mod};
use std::convert::TryFrom;

/// The sum of ⌊(a·i + b) / m⌋ over 0 ≤ i < n. `a` and `b` may be negative. Time: O(log m).
///
/// # Panics
/// If `m` is 0, or the sum does not fit `i128`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::floor_sum(4, 10, 6, 3), 3);
/// assert_eq!(ntlib::floor_sum(4, 10, -6, 3), -4);
/// ```
#[doc(alias("sum_of_floor", "euclid_like", "akin_euclid", "leiou", "leioujilide"))]
#[doc(alias("lattice_points_under_line"))]
#[track_caller]
pub fn floor_sum(n: u64, m: u64, a: impl Into<i128>, b: impl Into<i128>) -> i128 {
    check_modulus(m);
    let (a, b) = (a.into(), b.into());
    let reduced = reduced_floor_sum(n, m, reduce_mod(a, m), reduce_mod(b, m));
    // The terms may overflow and cancel. Wrapping is off by under 2^128 multiples of 2^128, which
    // three coprime moduli with a larger product cannot all miss.
    let terms =
        [(a.div_euclid(m.into()), triangle(n)), (b.div_euclid(m.into()), n.into()), (1, reduced)];
    let sum = terms
        .iter()
        .fold(0i128, |sum, &(factor, count)| sum.wrapping_add(factor.wrapping_mul(count as i128)));
    let agrees = |modulus: u64| {
        let residue = |&(factor, count): &(i128, u128)| {
            i128::from(reduce_mod(factor, modulus)) * (count % u128::from(modulus)) as i128
        };
        reduce_mod(terms.iter().map(residue).sum::<i128>(), modulus) == reduce_mod(sum, modulus)
    };
    let is_small = n >> 31 == 0 && (a.unsigned_abs() | b.unsigned_abs()) >> 64 == 0;
    let fits = is_small
        || [(1 << 61) - 1, (1 << 60) - 1, (1 << 59) - 1].iter().all(|&modulus| agrees(modulus));
    assert!(fits, "the sum for n = {}, m = {}, a = {}, b = {} does not fit i128", n, m, a, b);
    sum
}

fn triangle(n: u64) -> u128 {
    u128::from(n) * u128::from(n.saturating_sub(1)) / 2
}

/// With a, b < m: counts the lattice points under the line, swapping the axes as Euclid would.
fn reduced_floor_sum(mut n: u64, mut m: u64, mut a: u64, mut b: u64) -> u128 {
    let mut sum = 0;
    loop {
        let end = u128::from(a) * u128::from(n) + u128::from(b);
        if end < m.into() {
            return sum;
        }
        // Counts the same lattice points by rows, which swaps a and m.
        n = u64::try_from(end).map_or_else(|_| (end / u128::from(m)) as u64, |word| word / m);
        b = (end - u128::from(n) * u128::from(m)) as u64;
        (a, m) = (m, a);
        sum += triangle(n) * u128::from(a / m) + u128::from(n) * u128::from(b / m);
        (a, b) = (a % m, b % m);
    }
}

/// The least (a·i + b) mod m over 0 ≤ i < n. Time: O(log m).
///
/// # Panics
/// If `n` or `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::min_of_linear_mod(3, 13, 10, 11), 5);
/// ```
#[doc(alias("min_of_mod_of_linear", "modmin"))]
#[track_caller]
pub fn min_of_linear_mod(mut n: u64, mut m: u64, a: u64, b: u64) -> u64 {
    check_modulus(m);
    assert!(n != 0, "n must not be 0: an empty range has no minimum");
    let (mut a, mut b, mut least) = (a % m, b % m, m);
    while n > 0 {
        let last = u128::from(a) * u128::from(n - 1) + u128::from(b);
        if a > m / 2 {
            // Read backwards, the values rise by less than half the modulus.
            (a, b) = (m - a, (last % u128::from(m)) as u64);
            continue;
        }
        // Only the first value and those just after a wrap can be least; these are linear modulo a.
        least = least.min(b);
        n = (last / u128::from(m)) as u64;
        if n > 0 {
            (m, a, b) = (a, (a - m % a) % a, (a - (m - b) % a) % a);
        }
    }
    least
}
