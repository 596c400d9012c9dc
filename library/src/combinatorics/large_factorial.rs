//! Factorials of large numbers modulo a prime.
//!
//! Needs: `factorials`, `integer_convolution`, `inverse`, `modular`, `primality`.

use super::factorials::Factorials;
use super::integer_convolution::convolve_mod;
use super::inverse::inv_mod;
use super::modular::{mul_mod, sub_mod};
use super::primality::is_prime;

/// Up to here, multiplying the numbers one by one is quicker.
const LONGEST_PLAIN_PRODUCT: u64 = 1 << 12;

/// n! modulo a prime `p`. Time: O(√n log n), and the same in p − n if that is less.
///
/// # Panics
/// If `p` is not prime, or `n` is below it but over 2^40 from both 0 and `p`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::factorial_mod(1_000_000_000, 1_000_000_007), 698_611_116);
/// ```
#[doc(alias("large_factorial", "fast_factorial", "kyodai_kaijou", "kuaisu_jiecheng"))]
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
    let times = |product: u64, x: u64| mul_mod(product, x, p);
    if n <= LONGEST_PLAIN_PRODUCT {
        return (1..=n).fold(1, times);
    }
    // Entry x is the product of the x-th block of d numbers: a polynomial in x of degree d.
    let (mut blocks, mut d) = (vec![1, 2], 1);
    while 4 * d * d <= n {
        let halves = extended(&blocks, 4 * d as usize + 2, p);
        blocks = halves.chunks(2).map(|pair| times(pair[0], pair[1])).collect();
        d *= 2;
    }
    let whole_blocks = extended(&blocks, (n / d) as usize, p);
    let after_blocks = n / d * d + 1..=n;
    whole_blocks.into_iter().chain(after_blocks).fold(1, times)
}

/// From a polynomial's values at 0..=d to those at 0..count, by Lagrange's formula:
/// f(x) = x!/(x − d − 1)! · Σ ±f(i) / (i!·(d − i)!·(x − i)).
fn extended(values: &[u64], count: usize, p: u64) -> Vec<u64> {
    let d = values.len() - 1;
    let table = Factorials::new(count.max(values.len()), p);
    let over_factorial = |x: u64, i: usize| mul_mod(x, table.inverse_factorial(i), p);
    let weight = |i: usize| {
        let signed = if (d - i) % 2 == 0 { values[i] } else { sub_mod(0, values[i], p) };
        over_factorial(over_factorial(signed, i), d - i)
    };
    let weights: Vec<u64> = (0..=d).map(weight).collect();
    let inverses: Vec<u64> =
        (1..count).map(|i| over_factorial(table.factorial(i - 1), i)).collect();
    let sums = convolve_mod(&weights, &inverses, p);
    let beyond = |x: usize| mul_mod(sums[x - 1], table.permutations(x, d + 1), p);
    (0..count).map(|x| if x <= d { values[x] } else { beyond(x) }).collect()
}
