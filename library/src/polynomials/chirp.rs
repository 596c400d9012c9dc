//! A polynomial's values at a geometric sequence.
//!
//! Needs: `convolve`, `modint`.

use super::convolve::convolve;
use super::modint::ModInt;
use std::iter::successors;

/// f(start·ratio^i) for i below `count`, for any modulus. Time: O(n log n).
///
/// As ij = C(i + j, 2) − C(i, 2) − C(j, 2), the sums are one convolution (Bluestein).
///
/// # Panics
/// If `ratio` is not 0, and has no inverse.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [1, 0, 1].map(ModInt998244353::new);
/// let values = poly_evaluate_geometric(&f, ModInt::new(3), ModInt::new(2), 3);
/// assert_eq!(values, [10, 37, 145].map(ModInt::new));
/// ```
#[doc(alias("chirp_z", "czt", "bluestein", "touhi_suuretsu_hyouka", "dengbi_qiuzhi"))]
#[track_caller]
pub fn poly_evaluate_geometric<const M: u32>(
    f: &[ModInt<M>],
    start: ModInt<M>,
    ratio: ModInt<M>,
    count: usize,
) -> Vec<ModInt<M>> {
    let at_start: Vec<_> = f.iter().zip(powers_of(start)).map(|(c, power)| c * power).collect();
    if ratio.is_zero() || f.is_empty() {
        let value = |i: usize| if i == 0 { at_start.iter().sum() } else { f.iter().take(1).sum() };
        return (0..count).map(value).collect();
    }
    let inverses = chirp(ratio.inv(), f.len().max(count));
    let reversed: Vec<_> = at_start.iter().zip(&inverses).map(|(c, x)| c * x).rev().collect();
    let sums = convolve(&reversed, &chirp(ratio, f.len() + count - 1));
    (0..count).map(|i| sums[f.len() - 1 + i] * inverses[i]).collect()
}

/// base^C(i, 2) for i below `count`.
fn chirp<const M: u32>(base: ModInt<M>, count: usize) -> Vec<ModInt<M>> {
    let step = |value: &mut ModInt<M>, power| Some(std::mem::replace(value, *value * power));
    powers_of(base).scan(ModInt::new(1), step).take(count).collect()
}

fn powers_of<const M: u32>(base: ModInt<M>) -> impl Iterator<Item = ModInt<M>> {
    successors(Some(ModInt::new(1)), move |power| Some(power * base))
}
