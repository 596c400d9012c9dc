//! From a polynomial's coefficients to its values at many points, and back.
//!
//! Needs: `convolve`, `cyclic`, `modint`, `polynomial`, `prime_modulus`, `series`, `series_terms`.

use super::convolve::convolve;
use super::cyclic::Cyclic;
use super::modint::ModInt;
use super::polynomial::reversed;
use super::prime_modulus::check_prime_modulus;
use super::series::quotient;
use super::series_terms::{check_terms, resized, times_index};

/// With no more terms, or no more points, than these, Horner's rule is quicker than a tree.
const MOST_HORNER_TERMS: usize = 400;
const MOST_HORNER_POINTS: usize = 40;
/// So many points go through Horner's rule side by side, as one alone waits for each product.
const POINTS_AT_ONCE: usize = 256;
/// With so few terms, the processor overlaps the points by itself.
const MOST_TERMS_POINT_BY_POINT: usize = 8;
/// From this many points on, a node transforms its terms once for both halves.
const SHARED_TRANSFORM_FROM: usize = 32;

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

/// Π (1 − point·x) over one point or more, and over each half of them.
struct ProductTree<const M: u32> {
    product: Vec<ModInt<M>>,
    halves: Option<Box<[Self; 2]>>,
}

impl<const M: u32> ProductTree<M> {
    fn new(points: &[ModInt<M>]) -> Self {
        if let [point] = points {
            return Self { product: vec![ModInt::new(1), -point], halves: None };
        }
        let (left, right) = points.split_at(points.len() / 2);
        let halves = [Self::new(left), Self::new(right)];
        let product = convolve(&halves[0].product, &halves[1].product);
        Self { product, halves: Some(Box::new(halves)) }
    }

    fn points(&self) -> usize {
        self.product.len() - 1
    }

    /// f(point) is the last of n terms of reversed f over 1 − point·x (Bostan, Lecerf and Schost).
    fn evaluate(&self, f: &[ModInt<M>]) -> Vec<ModInt<M>> {
        let f = reversed(&resized(f.to_vec(), f.len().max(self.points())));
        let mut values = Vec::new();
        self.descend(&quotient(&f, &self.product, f.len())[f.len() - self.points()..], &mut values);
        values
    }

    /// From the last terms of the quotient by this product, one a point, to those of each half.
    fn descend(&self, last_terms: &[ModInt<M>], values: &mut Vec<ModInt<M>>) {
        let n = last_terms.len();
        let [left, right] = match &self.halves {
            Some(halves) => &**halves,
            None => return values.push(last_terms[0]),
        };
        let cyclic = (n >= SHARED_TRANSFORM_FROM).then(|| Cyclic::new(n.next_power_of_two()));
        let shared = cyclic.map(|cyclic| (cyclic.spectrum(last_terms), cyclic));
        for (half, other) in [(left, right), (right, left)] {
            let product = match &shared {
                Some((spectrum, cyclic)) => cyclic.times(&other.product, spectrum),
                None => convolve(&other.product, last_terms),
            };
            half.descend(&product[other.points()..n], values);
        }
    }

    /// Of Σ weight / (1 − point·x), over this product.
    fn numerator(&self, weights: &[ModInt<M>]) -> Vec<ModInt<M>> {
        let [left, right] = match &self.halves {
            Some(halves) => &**halves,
            None => return weights.to_vec(),
        };
        let (first, second) = weights.split_at(left.points());
        let a = convolve(&left.numerator(first), &right.product);
        let b = convolve(&right.numerator(second), &left.product);
        a.into_iter().zip(b).map(|(x, y)| x + y).collect()
    }
}
