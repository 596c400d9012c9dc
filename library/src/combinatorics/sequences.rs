//! Bell numbers, derangements and the counts of subset sums, a whole row at a time.
//!
//! Needs: `modint`, `prime_modulus`, `series`, `series_terms`.

use super::modint::ModInt;
use super::prime_modulus::{check_prime_modulus, inverse_factorials, reciprocals};
use super::series::series_exp;
use super::series_terms::check_terms;
use std::ops::{Add, Mul};

/// The Bell numbers B(0) … B(n), which count the ways to split a set into groups. Time: O(n log n).
///
/// # Panics
/// If the modulus is not prime, or `n` is 2^26 or more.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(bell_numbers(4), [1, 1, 2, 5, 15].map(ModInt998244353::new));
/// ```
#[doc(alias("set_partition_counts", "beru_suu", "beier_shu"))]
#[track_caller]
pub fn bell_numbers<const M: u32>(n: usize) -> Vec<ModInt<M>> {
    check_terms(n);
    check_terms(n + 1);
    check_prime_modulus::<ModInt<M>>();
    // B(i) / i! are the coefficients of e^(e^x - 1).
    let mut exponent = inverse_factorials::<M>(n.min(M as usize - 1));
    exponent[0] = ModInt::new(0);
    let (mut numbers, mut factorial) = (series_exp(&exponent, exponent.len()), ModInt::new(1));
    for (i, number) in numbers.iter_mut().enumerate().skip(1) {
        factorial *= i;
        *number *= factorial;
    }
    // Past the modulus, Touchard's congruence goes on.
    for i in 0..n + 1 - numbers.len() {
        numbers.push(numbers[i] + numbers[i + 1]);
    }
    numbers
}

/// The numbers D(0) … D(n) of permutations that move every item. `T` does the arithmetic: a
/// `ModInt`, a `DynModInt`, or an integer that is wide enough. Time: O(n).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::derangement_numbers::<u64>(5), [1, 0, 1, 2, 9, 44]);
/// ```
#[doc(alias("montmort", "subfactorial", "kanzen_junretsu", "kakuran", "cuopai"))]
#[doc(alias("no_fixed_points"))]
pub fn derangement_numbers<T>(n: usize) -> Vec<T>
where
    T: Copy + From<u8> + Add<Output = T> + Mul<Output = T>,
{
    let (mut numbers, mut others) = (vec![T::from(1), T::from(0)], T::from(0));
    for i in 1..n {
        others = others + T::from(1);
        numbers.push(others * (numbers[i] + numbers[i - 1]));
    }
    numbers.truncate(n + 1);
    numbers
}

/// How many subsets of `items` sum to 0, 1, …, `limit`. Time: O(n + limit · log limit).
///
/// # Panics
/// If the modulus is not a prime above `limit`, or that is 2^26 or more.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(subset_sum_counts(&[1, 1, 2], 3), [1, 2, 2, 2].map(ModInt998244353::new));
/// ```
#[doc(alias("sharp_p_subset_sum", "knapsack_counting", "bubunwa_kazoeage", "beibao_jishu"))]
#[track_caller]
pub fn subset_sum_counts<const M: u32>(items: &[usize], limit: usize) -> Vec<ModInt<M>> {
    check_terms(limit);
    check_prime_modulus::<ModInt<M>>();
    assert!((limit as u64) < M.into(), "limit = {} must be below the modulus {}", limit, M);
    let mut counts = vec![0u64; limit + 1];
    items.iter().filter(|&&item| item <= limit).for_each(|&item| counts[item] += 1);
    // The logarithm of 1 + x^s is x^s - x^2s / 2 + x^3s / 3 - ...
    let (inverses, mut log) =
        (reciprocals::<ModInt<M>>(limit + 1), vec![ModInt::new(0); limit + 1]);
    for size in (1..=limit).filter(|&size| counts[size] > 0) {
        let mut signed_count = ModInt::new(counts[size]);
        for j in 1..=limit / size {
            log[size * j] += signed_count * inverses[j];
            signed_count = -signed_count;
        }
    }
    let choices_of_zeros = ModInt::new(2).pow(counts[0]);
    series_exp(&log, limit + 1).iter().map(|count| count * choices_of_zeros).collect()
}
