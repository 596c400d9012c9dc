//! Cornacchia's algorithm.
//!
//! Needs: `factorize`, `integer_root`, `multiplicative`, `sqrt_mod`.

use super::factorize::factorize;
use super::integer_root::isqrt;
use super::multiplicative::divisors_from_factors;
use super::sqrt_mod::sqrt_mod_all;

/// All pairs x, y ≥ 0 with x² + d·y² = n, ascending. Time: a factorisation for each square that
/// divides n, and O(log n) for each square root of −d.
///
/// # Panics
/// If `d` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::cornacchia(6, 103), [(7, 3)]);
/// assert_eq!(ntlib::cornacchia(3, 28), [(1, 3), (4, 2), (5, 1)]);
/// ```
#[doc(alias("x2_dy2", "quadratic_form"))]
#[track_caller]
pub fn cornacchia(mut d: u64, mut n: u64) -> Vec<(u64, u64)> {
    assert!(d != 0, "d must not be 0");
    if n == 0 {
        return vec![(0, 0)];
    }
    // A square in both d and n is in x^2 too. Left in, it would make the roots of -d many.
    let mut shared = 1;
    let mut halves = factorize(n);
    for (p, e) in &mut halves {
        while *e >= 2 && d % (*p * *p) == 0 {
            d /= *p * *p;
            n /= *p * *p;
            shared *= *p;
            *e -= 2;
        }
        *e /= 2;
    }
    let mut pairs = Vec::new();
    for common in divisors_from_factors(&halves) {
        let m = n / common / common;
        let most = isqrt(m);
        // For coprime x and y, x / y is a root of -d, and Euclid on m and that root passes x.
        for root in sqrt_mod_all(m - d % m, m) {
            let (mut above, mut x) = (m, root);
            while x > most {
                (above, x) = (x, above % x);
            }
            let y = isqrt((m - x * x) / d);
            if x * x + d * y * y == m {
                pairs.push((x * common, y * common));
            }
        }
        if m == 1 {
            pairs.push((common, 0));
        }
    }
    if d == 1 {
        pairs = pairs.into_iter().flat_map(|(x, y)| [(x, y), (y, x)]).collect();
    }
    pairs.iter_mut().for_each(|pair| pair.0 *= shared);
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}
