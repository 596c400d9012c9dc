//! Set power series: a value for each subset, with the subset convolution as their product.
//!
//! The sets with the last element are the upper half of the values. As that element's square is 0,
//! f(low + high) is f(low) + f'(low)·high. So each function grows by one element at a time, with
//! no division.
//!
//! Needs: `bitwise`, `modint`, `subset_convolution`.

use super::bitwise::check_cubes;
use super::modint::ModInt;
use super::subset_convolution::subset_convolution;

/// For each set, the sum over its partitions of the product of `s` at their parts, for any modulus.
/// Time: O(n log² n) for n values.
///
/// # Panics
/// If the length is not a power of two, or `s[0]` is not 0.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let s = [0, 2, 3, 1].map(ModInt998244353::new);
/// assert_eq!(set_exp(&s), [1, 2, 3, 7].map(ModInt::new));
/// ```
#[doc(alias("exp_of_set_power_series", "sps_exp", "subset_exp", "jihe_mijishu_exp"))]
#[track_caller]
pub fn set_exp<const M: u32>(s: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_set_series(s, 0);
    let mut exp = vec![ModInt::new(1)];
    while exp.len() < s.len() {
        exp.extend(subset_convolution(&exp, &s[exp.len()..2 * exp.len()]));
    }
    exp
}

/// Undoes [`set_exp`]: from counts of all structures on each set, those of the connected ones. It
/// takes any modulus. Time: O(n log² n) for n values.
///
/// # Panics
/// If the length is not a power of two, or `s[0]` is not 1.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let s = [1, 2, 3, 7].map(ModInt998244353::new);
/// assert_eq!(set_log(&s), [0, 2, 3, 1].map(ModInt::new));
/// ```
#[doc(alias("log_of_set_power_series", "sps_log", "subset_log", "jihe_mijishu_ln"))]
#[track_caller]
pub fn set_log<const M: u32>(s: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_set_series(s, 1);
    let (mut log, mut inverse) = (vec![ModInt::new(0)], vec![ModInt::new(1)]);
    while log.len() < s.len() {
        let high = subset_convolution(&inverse, &s[log.len()..2 * log.len()]);
        log.extend(&high);
        // The inverse is e^-log.
        if log.len() < s.len() {
            inverse.extend(subset_convolution(&inverse, &high).iter().map(|x| -x));
        }
    }
    log
}

#[track_caller]
fn check_set_series<const M: u32>(s: &[ModInt<M>], first: u32) {
    check_cubes(s, s);
    assert!(s[0] == first.into(), "s[0] must be {}, but is {}", first, s[0]);
}
