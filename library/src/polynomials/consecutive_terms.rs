//! A run of far terms of a quotient of polynomials, or of a linear recurrence.
//!
//! 1 / q(x) is q(−x) / v(x²), for a v of the same degree. So a run of its terms comes from a run of
//! those of 1 / v, half as far out (Bostan and Mori).
//!
//! Needs: `convolve`, `modint`, `rational_series`, `series`, `series_terms`.

use super::convolve::convolve;
use super::modint::ModInt;
use super::rational_series::with_negated_x;
use super::series::series_inv;
use super::series_terms::{check_terms, resized};

/// `count` coefficients of the series p / q from that of x^start on, for any modulus.
/// Time: O(n log n log start + count · log count).
///
/// # Panics
/// If q's constant term has no inverse, or the terms of p and q and `count` come near 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (p, q) = ([0, 1].map(ModInt998244353::new), [1, -1, -1].map(ModInt::new));
/// assert_eq!(rational_terms(&p, &q, 10, 3), [55, 89, 144].map(ModInt::new));
/// ```
#[doc(alias("slice_of_rational_series"))]
#[track_caller]
pub fn rational_terms<const M: u32>(
    p: &[ModInt<M>],
    q: &[ModInt<M>],
    start: u64,
    count: usize,
) -> Vec<ModInt<M>> {
    check_terms(count);
    let q = resized(q.to_vec(), q.len().max(1));
    assert!(q[0].checked_inv().is_some(), "q's constant term {} has no inverse", q[0]);
    let before = start.min(p.len() as u64) as usize;
    let run = run_of_inverse(&q, start - before as u64, before + count);
    resized(convolve(p, &run), before + count).split_off(before)
}

/// `count` terms from number `start` on of the sequence of `recurrence_term`, for any modulus.
/// Time: O(d log d log start + count · log count).
///
/// # Panics
/// If there are fewer first terms than the order d, or they and `count` come near 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [first, recurrence] = [[0, 1], [1, 1]].map(|v| v.map(ModInt998244353::new));
/// assert_eq!(recurrence_terms(&first, &recurrence, 10, 3), [55, 89, 144].map(ModInt::new));
/// ```
#[doc(alias("consecutive_terms_of_linear_recurrent_sequence"))]
#[track_caller]
pub fn recurrence_terms<const M: u32>(
    first: &[ModInt<M>],
    recurrence: &[ModInt<M>],
    start: u64,
    count: usize,
) -> Vec<ModInt<M>> {
    let (given, d) = (first.len(), recurrence.len());
    assert!(given >= d, "a recurrence of order {} needs as many first terms, not {}", d, given);
    let mut denominator = vec![ModInt::new(1)];
    denominator.extend(recurrence.iter().map(|&c| -c));
    rational_terms(&convolve(first, &denominator)[..given], &denominator, start, count)
}

/// `count` terms of 1 / q from `start` on.
#[track_caller]
fn run_of_inverse<const M: u32>(q: &[ModInt<M>], start: u64, count: usize) -> Vec<ModInt<M>> {
    if start == 0 {
        return series_inv(q, count);
    }
    let mirrored = with_negated_x(q);
    let v: Vec<_> = convolve(q, &mirrored).into_iter().step_by(2).collect();
    let half_start = start.saturating_sub(q.len() as u64 - 1) / 2;
    let before = (start - 2 * half_start) as usize;
    let run = run_of_inverse(&v, half_start, (before + count + 1) / 2);
    // The even terms of q(-x) give the even terms of the product, and the odd ones the odd.
    let by_parity = [0, 1].map(|parity| {
        let half: Vec<_> = mirrored.iter().skip(parity).step_by(2).copied().collect();
        resized(convolve(&half, &run), run.len())
    });
    (before..before + count).map(|i| by_parity[i % 2][i / 2]).collect()
}
