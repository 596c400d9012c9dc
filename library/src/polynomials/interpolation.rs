//! From a polynomial's coefficients to its values at many points, and back.
//!
//! Needs: `modint`, `polynomial`, `prime_modulus`, `product_tree`, `series_terms`.

use super::modint::ModInt;
use super::polynomial::reversed;
use super::prime_modulus::check_prime_modulus;
use super::product_tree::ProductTree;
use super::series_terms::{check_terms, times_index};

/// With no more terms, or no more points, than these, Horner's rule is quicker than a tree.
const MOST_HORNER_TERMS: usize = 400;
const MOST_HORNER_POINTS: usize = 40;
/// So many points go through Horner's rule side by side, as one alone waits for each product.
const POINTS_AT_ONCE: usize = 256;
/// With so few terms, the processor overlaps the points by itself.
const MOST_TERMS_POINT_BY_POINT: usize = 8;

/// The value of f at each point, for any modulus. Time: O(n log² n).
///
/// # Panics
/// If f or the points number over 2^26.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (f, points) = ([1, 0, 1].map(ModInt998244353::new), [0, 2, -3].map(ModInt::new));
/// assert_eq!(poly_evaluate(&f, &points), [1, 5, 10].map(ModInt::new));
/// ```
#[doc(alias("multipoint_evaluation", "multieval", "taten_hyouka", "duodian_qiuzhi"))]
#[track_caller]
pub fn poly_evaluate<const M: u32>(f: &[ModInt<M>], points: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_terms(f.len().max(points.len()));
    if f.len() <= MOST_HORNER_TERMS || points.len() <= MOST_HORNER_POINTS {
        return evaluate_by_horner(f, points);
    }
    // A tree over more points than f has terms only adds levels.
    let groups = points.chunks(f.len().next_power_of_two());
    groups.flat_map(|group| ProductTree::new(group).evaluate(f)).collect()
}

fn evaluate_by_horner<const M: u32>(f: &[ModInt<M>], points: &[ModInt<M>]) -> Vec<ModInt<M>> {
    if f.len() <= MOST_TERMS_POINT_BY_POINT {
        let value = |&x: &ModInt<M>| f.iter().rfold(ModInt::new(0), |sum, &c| sum * x + c);
        return points.iter().map(value).collect();
    }
    let mut values = vec![ModInt::new(0); points.len()];
    for (sums, points) in values.chunks_mut(POINTS_AT_ONCE).zip(points.chunks(POINTS_AT_ONCE)) {
        for &c in f.iter().rev() {
            sums.iter_mut().zip(points).for_each(|(sum, &x)| *sum = *sum * x + c);
        }
    }
    values
}

/// The n coefficients of the polynomial of degree below n with the n given values at the points.
/// Time: O(n log² n).
///
/// # Panics
/// If two points are equal, the lengths differ or exceed 2^26, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [points, values] = [[0, 2, -3], [1, 5, 10]].map(|v| v.map(ModInt998244353::new));
/// assert_eq!(poly_interpolate(&points, &values), [1, 0, 1].map(ModInt::new));
/// ```
#[doc(alias("polynomial_interpolation", "fast_interpolation", "takoushiki_hokan"))]
#[doc(alias = "kuaisu_chazhi")]
#[track_caller]
pub fn poly_interpolate<const M: u32>(
    points: &[ModInt<M>],
    values: &[ModInt<M>],
) -> Vec<ModInt<M>> {
    let n = points.len();
    assert!(n == values.len(), "there are {} points, but {} values", n, values.len());
    check_terms(n);
    check_prime_modulus::<ModInt<M>>();
    if n == 0 {
        return Vec::new();
    }
    // Lagrange: the weight of a point is its value over the slope there of the product of x - point.
    let tree = ProductTree::new(points);
    let mut weights = tree.evaluate(&times_index(&reversed(&tree.product))[1..]);
    for ((weight, value), point) in weights.iter_mut().zip(values).zip(points) {
        assert!(!weight.is_zero(), "the point {} is given twice", point);
        *weight = *value / *weight;
    }
    reversed(&tree.numerator(&weights))
}
