//! Sums of two squares.
//!
//! Needs: `factorize`, `gaussian`, `integer_root`, `sqrt_prime`.

use super::factorize::factorize;
use super::gaussian::Gaussian;
use super::integer_root::isqrt;
use super::sqrt_prime::sqrt_mod_prime;

/// All ordered pairs a, b ≥ 0 with a² + b² = n, ascending. Time: one factorisation, and O(log n) a
/// pair.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::two_squares(25), [(0, 5), (3, 4), (4, 3), (5, 0)]);
/// assert_eq!(ntlib::two_squares(3), []);
/// ```
#[doc(alias("sum_of_two_squares", "nihei_houwa", "erpingfanghe"))]
pub fn two_squares(n: u64) -> Vec<(u64, u64)> {
    if n == 0 {
        return vec![(0, 0)];
    }
    let power = |base: Gaussian, e: u32| (0..e).fold(Gaussian::new(1, 0), |power, _| power * base);
    // The Gaussian integers of norm n, up to units.
    let mut all = vec![Gaussian::new(1, 0)];
    for (p, e) in factorize(n) {
        let choices: Vec<Gaussian> = match (p, split_prime(p)) {
            (2, _) => vec![power(Gaussian::new(1, 1), e)],
            (_, Some(factor)) => {
                (0..=e).map(|k| power(factor, k) * power(factor.conjugate(), e - k)).collect()
            }
            _ if e % 2 == 0 => vec![Gaussian::new(p.pow(e / 2) as i64, 0)],
            _ => return Vec::new(),
        };
        all = all.iter().flat_map(|&z| choices.iter().map(move |&choice| z * choice)).collect();
    }
    let parts = all.iter().map(|z| (z.re.unsigned_abs(), z.im.unsigned_abs()));
    let mut pairs: Vec<(u64, u64)> = parts.flat_map(|(a, b)| [(a, b), (b, a)]).collect();
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}

/// A Gaussian integer of norm `p`: Euclid on p and √−1 passes its real part (Cornacchia).
fn split_prime(p: u64) -> Option<Gaussian> {
    let (mut u, mut v) = (p, sqrt_mod_prime(p - 1, p)?);
    while v > isqrt(p) {
        (u, v) = (v, u % v);
    }
    Some(Gaussian::new(v as i64, isqrt(p - v * v) as i64))
}
