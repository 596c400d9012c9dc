//! Number theory whose answers are huge: factorials, binomials, Pell's equation, Chinese remainders.
//!
//! Needs: `big_algorithms`, `big_arithmetic`, `big_integer`, `big_operators`, `congruence`,
//! `linear_sieve`, `modular`, `pell`.

use super::big_algorithms::check_digit_count;
use super::big_arithmetic::{balanced_product, big_residue};
use super::big_integer::BigInteger;
use super::congruence::solve_congruence;
use super::linear_sieve::LinearSieve;
use super::modular::sub_mod;
use super::pell::pell_terms;
use std::f64::consts::E;

/// A solution has about half as many digits as terms.
pub(super) const MOST_PELL_TERMS: usize = 1 << 24;

fn product_of_words(words: impl Iterator<Item = u64>) -> BigInteger {
    words.product()
}

/// n!, exactly. Time: O(n log³ n).
///
/// # Panics
/// If it would have over 10^9 digits.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::big_factorial(25).to_string(), "15511210043330985984000000");
/// ```
#[doc(alias("exact_factorial", "bigint_factorial", "gaojingdu_jiecheng"))]
#[track_caller]
pub fn big_factorial(n: u64) -> BigInteger {
    check_digit_count(n as f64 * (n.max(1) as f64 / E).log10(), "the factorial of n");
    product_of_words(1..=n)
}

/// The binomial coefficient, exactly; 0 if k > n. Time: O(d log² d) for d digits.
///
/// For the lesser of k and n − k, it takes 10 bytes each.
///
/// # Panics
/// If it would have over 10^9 digits.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::big_binomial(100, 50).to_string(), "100891344545564193334812497256");
/// ```
#[doc(alias("exact_binomial", "bigint_ncr", "gaojingdu_zuheshu"))]
#[track_caller]
pub fn big_binomial(n: u64, k: u64) -> BigInteger {
    if k > n {
        return BigInteger::new(0);
    }
    let k = k.min(n - k);
    check_digit_count(k as f64 * (E * n as f64 / k.max(1) as f64).max(1.0).log10(), "C(n, k)");
    let mut factors: Vec<u64> = (0..k).map(|i| n - i).collect();
    // Of k numbers in a row, at least k / q are multiples of q, and k! has just that many.
    for &prime in LinearSieve::new(k as usize).primes() {
        let prime = u64::from(prime);
        let powers = std::iter::successors(Some(prime), |power| power.checked_mul(prime));
        for power in powers.take_while(|&power| power <= k) {
            let multiples = factors[(n % power) as usize..].iter_mut().step_by(power as usize);
            multiples.take((k / power) as usize).for_each(|factor| *factor /= prime);
        }
    }
    product_of_words(factors.into_iter())
}

/// The least positive x and y with x² − d·y² = 1, of any size; `None` if `d` is a square.
/// Time: O(n log² n) for n digits, of which there may be about √d.
///
/// # Panics
/// If the continued fraction takes over 2^24 terms, which is about 8 million digits.
///
/// # Examples
/// ```
/// let (x, y) = ntlib::big_pell(1621).unwrap();
/// assert_eq!((x.digit_count(), &x * &x - &y * &y * 1621), (76, 1.into()));
/// ```
#[doc(alias("exact_pell", "bigint_pell"))]
#[track_caller]
pub fn big_pell(d: u64) -> Option<(BigInteger, BigInteger)> {
    let is_within_reach = pell_terms(d)?.nth(MOST_PELL_TERMS).is_none();
    assert!(is_within_reach, "the least solution for d = {} has millions of digits", d);
    Some(big_convergent(pell_terms(d)?.map(i128::from)))
}

/// The numerator and the denominator of a continued fraction.
pub(super) fn big_convergent(terms: impl Iterator<Item = i128>) -> (BigInteger, BigInteger) {
    type Square = [[BigInteger; 2]; 2];
    // The product of these has the last two convergents as its columns.
    let square = |rows: [[i128; 2]; 2]| rows.map(|row| row.map(BigInteger::new));
    let steps = terms.map(|term| square([[term, 1], [1, 0]]));
    let times = |a: &Square, b: &Square| {
        let entry = |i: usize, j: usize| &a[i][0] * &b[0][j] + &a[i][1] * &b[1][j];
        [0, 1].map(|i| [0, 1].map(|j| entry(i, j)))
    };
    let [[x, _], [y, _]] = balanced_product(steps, square([[1, 0], [0, 1]]), times);
    (x, y)
}

/// The least x with x ≡ residue (mod modulus) for all pairs, and the lcm of the moduli, of any
/// size; `None` if they contradict each other. Time: O(n²).
///
/// # Panics
/// If a modulus is 0.
///
/// # Examples
/// ```
/// let (x, lcm) = ntlib::big_crt(&[(1, u64::MAX), (0, 1 << 63)]).unwrap();
/// assert_eq!((x, lcm.digit_count()), ((1u128 << 64).into(), 39));
/// ```
#[doc(alias("exact_crt", "bigint_crt"))]
#[track_caller]
pub fn big_crt(system: &[(u64, u64)]) -> Option<(BigInteger, BigInteger)> {
    assert!(system.iter().all(|pair| pair.1 != 0), "a modulus in system is 0");
    let (mut x, mut lcm) = (BigInteger::new(0), BigInteger::new(1));
    for &(residue, m) in system {
        let gap = sub_mod(residue, big_residue(&x.0, m), m);
        let (digit, radix) = solve_congruence(big_residue(&lcm.0, m), gap, m)?;
        x += &lcm * digit;
        lcm *= radix;
    }
    Some((x, lcm))
}
