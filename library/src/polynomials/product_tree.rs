//! The tree of products over some points, which evaluation, interpolation and Newton's basis walk.
//!
//! Needs: `convolve`, `cyclic`, `modint`, `polynomial`, `series`, `series_terms`.

use super::convolve::convolve;
use super::cyclic::Cyclic;
use super::modint::ModInt;
use super::polynomial::reversed;
use super::series::quotient;
use super::series_terms::resized;

/// From this many points on, a node transforms its terms once for both halves.
const SHARED_TRANSFORM_FROM: usize = 32;

/// Π (1 − point·x) over one point or more, and over each half of them.
pub(super) struct ProductTree<const M: u32> {
    pub product: Vec<ModInt<M>>,
    pub halves: Option<Box<[Self; 2]>>,
}

impl<const M: u32> ProductTree<M> {
    pub fn new(points: &[ModInt<M>]) -> Self {
        if let [point] = points {
            return Self { product: vec![ModInt::new(1), -point], halves: None };
        }
        let (left, right) = points.split_at(points.len() / 2);
        let halves = [Self::new(left), Self::new(right)];
        let product = convolve(&halves[0].product, &halves[1].product);
        Self { product, halves: Some(Box::new(halves)) }
    }

    pub fn points(&self) -> usize {
        self.product.len() - 1
    }

    /// f(point) is the last of n terms of reversed f over 1 − point·x (Bostan, Lecerf and Schost).
    pub fn evaluate(&self, f: &[ModInt<M>]) -> Vec<ModInt<M>> {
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
    pub fn numerator(&self, weights: &[ModInt<M>]) -> Vec<ModInt<M>> {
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
