//! Bernoulli numbers, and sums of k-th powers.
//!
//! Needs: `lagrange`, `linear_sieve`, `modint`, `prime_modulus`, `series`, `series_terms`.

use super::lagrange::lagrange_at;
use super::linear_sieve::LinearSieve;
use super::modint::ModInt;
use super::prime_modulus::{check_prime_modulus, inverse_factorials};
use super::series::series_inv;
use super::series_terms::check_terms;

/// The Bernoulli numbers B(0) … B(n), with B(1) = −1/2. Time: O(n log n).
///
/// # Panics
/// If the modulus is not a prime above n + 1, or `n` is 2^26 or more.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let numbers: Vec<ModInt998244353> = bernoulli_numbers(4);
/// assert!(numbers.iter().map(|b| b * 30).eq([30, -15, 5, 0, -1].map(ModInt::new)));
/// ```
#[doc(alias("berunuui_suu", "bonuli_shu"))]
#[track_caller]
pub fn bernoulli_numbers<const M: u32>(n: usize) -> Vec<ModInt<M>> {
    check_terms(n);
    check_terms(n + 1);
    check_prime_modulus::<ModInt<M>>();
    assert!(n as u64 + 1 < M.into(), "n + 1 = {} must be below the modulus {}", n + 1, M);
    // B(i) / i! are the coefficients of x / (e^x - 1).
    let mut numbers = series_inv(&inverse_factorials::<M>(n + 1)[1..], n + 1);
    let mut factorial = ModInt::new(1);
    for (i, number) in numbers.iter_mut().enumerate().skip(1) {
        factorial *= i;
        *number *= factorial;
    }
    numbers
}

/// 1^k + 2^k + … + n^k. Time: O(min(n, k, M)).
///
/// # Panics
/// If the modulus is not prime, or all of `n`, `k` and the modulus exceed 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(power_sum(10, 2), ModInt998244353::new(385));
/// ```
#[doc(alias("faulhaber", "sum_of_kth_powers", "ruijouwa", "ziranshu_mihe"))]
#[track_caller]
pub fn power_sum<const M: u32>(n: u64, k: u64) -> ModInt<M> {
    check_prime_modulus::<ModInt<M>>();
    let m = u64::from(M);
    // By Fermat only k modulo M - 1 matters, and a whole period sums to -1 or 0.
    let (periods, x) = (n / m, n % m);
    let degree = match k % (m - 1) {
        _ if k == 0 => return ModInt::new(n),
        0 => return ModInt::new(x) - periods,
        rest => rest,
    };
    let last = x.min(degree + 1) as usize;
    let mut sums = kth_powers(degree, last);
    (1..=last).for_each(|i| sums[i] = sums[i - 1] + sums[i]);
    if last as u64 == x {
        return sums[last];
    }
    lagrange_at(&sums, ModInt::new(x))
}

/// 0^k, 1^k, …, last^k, for any modulus. Only the prime powers are raised. Time: O(last).
///
/// # Panics
/// If `last` exceeds 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(kth_powers(3, 2), [0, 1, 8].map(ModInt998244353::new));
/// ```
#[doc(alias("power_table", "sieve_of_powers", "enumerate_powers"))]
#[track_caller]
pub fn kth_powers<const M: u32>(k: u64, last: usize) -> Vec<ModInt<M>> {
    check_terms(last);
    let mut powers =
        LinearSieve::new(last).multiplicative_table(|p, e| ModInt::new(p.pow(e)).pow(k));
    powers[0] = ModInt::new(k == 0);
    powers
}
