//! Factorials of large numbers modulo a prime.
//!
//! Needs: `binary_power`, `butterflies`, `divider`, `factorials`, `integer_convolution`, `inverse`,
//! `jacobi`, `lanes`, `miller_rabin`, `modular`, `ntt`, `primality`, `redc`, `residues`,
//! `small_primes`.

use super::factorials::Factorials;
use super::integer_convolution::convolve_mod;
use super::inverse::inv_mod;
use super::modular::{mul_mod, sub_mod};
use super::primality::is_prime;

/// n! modulo a prime `p`. Time: O(√n log n), and the same in p − n if that is less.
///
/// # Panics
/// If `p` is not prime, or `n` is below it but over 2^40 from both 0 and `p`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::factorial_mod(1_000_000_000, 1_000_000_007), 698_611_116);
/// ```
#[track_caller]
pub fn factorial_mod(n: u64, p: u64) -> u64 {
    assert!(is_prime(p), "p = {} must be prime", p);
    if n >= p {
        return 0;
    }
    let mirror = p - 1 - n;
    assert!(n.min(mirror) <= 1 << 40, "n = {} must be within 2^40 of 0 or of p = {}", n, p);
    if mirror < n {
        // Wilson: n! (p - 1 - n)! is 1 for an odd n, and -1 for an even one.
        let inverse = inv_mod(factorial_mod(mirror, p), p).expect("every factor is below p");
        return if n % 2 == 1 { inverse } else { p - inverse };
    }
    // Entry x is the product of the x-th block of d numbers: a polynomial in x of degree d.
    let (mut blocks, mut d) = (vec![1, 2], 1);
    while 4 * d * d <= n && n > 1 << 12 {
        let more = extended(&blocks, 4 * d as usize + 2, p);
        (blocks, d) = (more.chunks(2).map(|pair| mul_mod(pair[0], pair[1], p)).collect(), 2 * d);
    }
    let whole = if d == 1 { Vec::new() } else { extended(&blocks, (n / d) as usize, p) };
    let rest = whole.len() as u64 * d + 1..=n;
    whole.into_iter().chain(rest).fold(1, |product, x| mul_mod(product, x, p))
}

/// From a polynomial's values at 0..=d to those at 0..count, by Lagrange's formula.
fn extended(values: &[u64], count: usize, p: u64) -> Vec<u64> {
    let (d, table) = (values.len() - 1, Factorials::new(count.max(values.len()), p));
    let over = |x: u64, i: usize| mul_mod(x, table.inverse_factorial(i), p);
    let weight = |(i, &value): (usize, &u64)| {
        over(over(if (d - i) % 2 == 0 { value } else { sub_mod(0, value, p) }, i), d - i)
    };
    let weights: Vec<u64> = values.iter().enumerate().map(weight).collect();
    let inverses: Vec<u64> = (1..count).map(|i| over(table.factorial(i - 1), i)).collect();
    let sums = convolve_mod(&weights, &inverses, p);
    let beyond = |x: usize| mul_mod(sums[x - 1], table.permutations(x, d + 1), p);
    (0..count).map(|x| if x <= d { values[x] } else { beyond(x) }).collect()
}
