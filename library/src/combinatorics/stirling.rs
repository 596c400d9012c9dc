//! Stirling numbers and partition numbers, a whole row at a time.
//!
//! Needs: `convolve`, `modint`, `newton_basis`, `polynomial`, `prime_modulus`, `series`,
//! `series_terms`.

use super::convolve::convolve;
use super::modint::ModInt;
use super::newton_basis::poly_to_newton_basis;
use super::polynomial::taylor_shift;
use super::prime_modulus::{inverse_factorials, is_prime_modulus};
use super::series::series_inv;
use super::series_terms::{check_terms, resized};

/// The signed Stirling numbers of the first kind s(n, 0) … s(n, n), for any modulus: the
/// coefficients of x(x − 1)…(x − n + 1). Time: O(n log n), as [`taylor_shift`].
///
/// (−1)^(n − k) · s(n, k) counts the permutations of n things with k cycles.
///
/// # Panics
/// If `n` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(stirling_first_row(3), [0, 2, -3, 1].map(ModInt998244353::new));
/// ```
#[doc(alias("stirling1", "cycle_numbers", "dai1shu_stirling", "diyilei_sitelin"))]
#[track_caller]
pub fn stirling_first_row<const M: u32>(n: usize) -> Vec<ModInt<M>> {
    check_terms(n);
    if n == 0 {
        return vec![ModInt::new(1)];
    }
    let half = stirling_first_row(n / 2);
    let even = convolve(&half, &taylor_shift(&half, -ModInt::new(n / 2)));
    if n % 2 == 0 {
        even
    } else {
        convolve(&even, &[-ModInt::new(n - 1), ModInt::new(1)])
    }
}

/// The Stirling numbers of the second kind S(n, 0) … S(n, n), which count the ways to split n things
/// into k groups. Time: O(n log n) for a prime modulus above n, and O(n log² n) for any other.
///
/// # Panics
/// If `n` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(stirling_second_row(4), [0, 1, 7, 6, 1].map(ModInt998244353::new));
/// ```
#[doc(alias("stirling2", "set_partitions", "dai2shu_stirling", "dierlei_sitelin"))]
#[track_caller]
pub fn stirling_second_row<const M: u32>(n: usize) -> Vec<ModInt<M>> {
    check_terms(n);
    if n as u64 >= M.into() || !is_prime_modulus::<M>() {
        let mut power = vec![ModInt::new(0); n];
        power.push(ModInt::new(1));
        return poly_to_newton_basis(&power, &(0..n).map(ModInt::new).collect::<Vec<_>>());
    }
    // S(n, k) is the sum of i^n / i! * (-1)^j / j! over i + j = k.
    let mut signs = inverse_factorials::<M>(n);
    signs.iter_mut().skip(1).step_by(2).for_each(|x| *x = -*x);
    let power = |i: usize| ModInt::new(i).powu(n) * if i % 2 == 0 { signs[i] } else { -signs[i] };
    resized(convolve(&(0..=n).map(power).collect::<Vec<_>>(), &signs), n + 1)
}

/// The numbers p(0) … p(n) of ways to write a number as a sum, for any modulus. Time: O(n log n).
///
/// # Panics
/// If `n` is 2^26 or more.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(partition_numbers(5), [1, 1, 2, 3, 5, 7].map(ModInt998244353::new));
/// ```
#[doc(alias("integer_partitions", "pentagonal", "bunkatsusuu", "fenchaishu", "wubianxing"))]
#[track_caller]
pub fn partition_numbers<const M: u32>(n: usize) -> Vec<ModInt<M>> {
    check_terms(n);
    check_terms(n + 1);
    // Euler: the product of all 1 - x^k has only the coefficients (-1)^k at k(3k +- 1) / 2.
    let mut product = vec![ModInt::new(0); n + 1];
    for k in (0..).take_while(|k| (3 * k * k - k) / 2 <= n) {
        for i in [(3 * k * k - k) / 2, (3 * k * k + k) / 2].iter().filter(|&&i| i <= n) {
            product[*i] = ModInt::new(if k % 2 == 0 { 1 } else { -1 });
        }
    }
    series_inv(&product, n + 1)
}
