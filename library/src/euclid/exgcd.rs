//! The extended Euclidean algorithm.
//!
//! Needs: no other module.

/// (g, x, y) with ax + by = g = gcd(a, b) ≥ 0. Time: O(log max(|a|, |b|)).
///
/// Euclid's algorithm on |a| and |b|, with each remainder kept as a combination of a and b.
/// The cofactors are the smallest: |x| ≤ max(1, |b|/2g) and |y| ≤ max(1, |a|/2g).
///
/// # Panics
/// If g is 2^63, which needs each argument to be `i64::MIN` or 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::exgcd(116, 44), (4, -3, 8));
/// ```
#[doc(alias("extgcd", "egcd", "extended_euclid", "extended_gcd", "bezout", "kakuchou_euclid"))]
#[doc(alias("ext_gcd", "kuoou", "peishu"))]
#[doc(alias("extended_euclidean_algorithm", "bezout_coefficients"))]
#[track_caller]
pub fn exgcd(a: i64, b: i64) -> (i64, i64, i64) {
    let (mut u, mut v) = (a.unsigned_abs(), b.unsigned_abs());
    let (mut current, mut next) = ((a.signum(), 0), (0, b.signum()));
    while v != 0 {
        // Only the last cofactors, which are not returned, can wrap.
        let step = |old: i64, new: i64| old.wrapping_sub(((u / v) as i64).wrapping_mul(new));
        (current, next) = (next, (step(current.0, next.0), step(current.1, next.1)));
        (u, v) = (v, u % v);
    }
    assert!(u < 1 << 63, "the gcd of a = {} and b = {} does not fit i64", a, b);
    (u as i64, current.0, current.1)
}
