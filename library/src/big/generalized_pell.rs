//! The equation x² − d·y² = n, by the method of Lagrange, Matthews and Mollin.
//!
//! Where x and y are coprime, −x/y is a square root z of d modulo n, and there is at most one class of
//! solutions for each root. It shows in the continued fraction of (z + √d) / |n|. The other solutions are
//! f times those for n / f².
//!
//! Needs: `big_answers`, `big_integer`, `big_operators`, `integer_root`, `multiplicative`,
//! `sqrt_mod`.

use super::big_answers::{big_convergent, big_pell, MOST_PELL_TERMS};
use super::big_integer::BigInteger;
use super::integer_root::isqrt;
use super::multiplicative::divisors;
use super::sqrt_mod::sqrt_mod_all;

/// x + y·√d.
type Surd = (BigInteger, BigInteger);

/// The fundamental solutions of x² − d·y² = n with x, y ≥ 0, ascending; empty if there is none.
/// Time: O(√d) steps for each square root of d modulo n.
///
/// Every other such solution is one of these times a power of the unit (u, v) from `big_pell(d)`: the next
/// after (x, y) is (x·u + d·y·v, x·v + y·u). If `d` is a square, there is no unit, and these are all.
///
/// # Panics
/// If `d` or `n` is 0, or a continued fraction has over 2^24 terms.
///
/// # Examples
/// ```
/// let found = ntlib::generalized_pell(2, 7);
/// assert_eq!(found, [(3.into(), 1.into()), (5.into(), 3.into())]);
/// assert_eq!(ntlib::generalized_pell(13, -1), [(18.into(), 5.into())]);
/// ```
#[doc(alias("negative_pell", "pell_like_equation", "lmm", "guangyi_peier_fangcheng"))]
#[track_caller]
pub fn generalized_pell(d: u64, n: i64) -> Vec<(BigInteger, BigInteger)> {
    assert!(d != 0 && n != 0, "d = {} and n = {} must not be 0", d, n);
    let (size, mut solutions) = (n.unsigned_abs(), Vec::new());
    let unit = match big_pell(d) {
        Some(unit) => unit,
        None => return differences_of_squares(isqrt(d).into(), n),
    };
    for f in divisors(size).into_iter().filter(|&f| size / f % f == 0) {
        for z in sqrt_mod_all(d, size / f / f) {
            let m = i128::from(n) / i128::from(f * f);
            if let Some(terms) = terms_to_solution(d, z.into(), m) {
                let (above, y) = big_convergent(terms.into_iter());
                let x = above * m.abs() - &y * z;
                solutions.push(least_of_class((x * f, y * f), d, n, &unit));
            }
        }
    }
    solutions.sort();
    solutions
}

/// Each complete quotient of (z + √d) / |m| is (p + √d) / q. The convergent before the i-th gives a
/// solution for (−1)^i·q·|m|. After two periods, no new q or sign can come.
#[track_caller]
fn terms_to_solution(d: u64, z: i128, m: i128) -> Option<Vec<i128>> {
    let (root, mut p, mut q) = (i128::from(isqrt(d)), z, m.abs());
    let (mut terms, mut sign, mut first_reduced) = (Vec::new(), m.signum(), None);
    while q != sign {
        if first_reduced == Some((p, q, sign)) {
            return None;
        }
        if first_reduced.is_none() && p <= root && root - p < q && q <= root + p {
            first_reduced = Some((p, q, sign));
        }
        assert!(
            terms.len() <= 2 * MOST_PELL_TERMS,
            "a solution for d = {} would have millions of digits",
            d
        );
        let term = if q > 0 { (p + root).div_euclid(q) } else { (-p - root - 1).div_euclid(-q) };
        terms.push(term);
        p = term * q - p;
        (q, sign) = ((i128::from(d) - p * p) / q, -sign);
    }
    Some(terms)
}

/// The least with x, y ≥ 0 among the solution's products with powers of the unit, and their negatives.
fn least_of_class((x, y): Surd, d: u64, n: i64, (u, v): &Surd) -> Surd {
    let times = |(x, y): &Surd, v: &BigInteger| (x * u + y * v * d, x * v + y * u);
    let is_wanted = |(x, y): &Surd| !x.is_negative() && !y.is_negative();
    let is_negative = if n > 0 { x.is_negative() } else { y.is_negative() };
    let mut solution = if is_negative { (-x, -y) } else { (x, y) };
    while is_wanted(&solution) {
        solution = times(&solution, &-v);
    }
    while !is_wanted(&solution) {
        solution = times(&solution, v);
    }
    solution
}

/// For d = root², from n = (x − root·y)·(x + root·y).
fn differences_of_squares(root: i128, n: i64) -> Vec<Surd> {
    let factors = divisors(n.unsigned_abs()).into_iter().map(i128::from);
    let doubled = factors.map(|sum| (sum + i128::from(n) / sum, sum - i128::from(n) / sum));
    let whole = doubled.filter(|&(x, y)| x >= 0 && y >= 0 && y % (2 * root) == 0);
    whole.map(|(x, y)| (BigInteger::new(x / 2), BigInteger::new(y / (2 * root)))).collect()
}
