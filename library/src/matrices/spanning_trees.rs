//! Counting spanning trees, by the matrix-tree theorem of Kirchhoff and Tutte.
//!
//! Needs: `big_integer`, `big_matrices`, `exact_det`, `field`, `linear_algebra`, `matrix`,
//! `semiring`.

use super::big_integer::BigInteger;
use super::field::Field;
use super::matrix::Matrix;
use super::semiring::Semiring;
use std::ops::Sub;

/// The number of spanning trees of a graph on the vertices 0, …, n − 1. Time: one determinant, O(n³).
///
/// An edge is `(u, v)` or `(u, v, weight)`, and a tree counts as the product of its weights. Parallel
/// edges and loops are allowed. `T` is a modular integer of any modulus, `BigInteger`, or another `Field`.
///
/// # Panics
/// If `n` is 0, or a vertex is not below it.
///
/// # Examples
/// ```
/// let complete: Vec<_> = (0..5).flat_map(|v| (0..v).map(move |u| (u, v))).collect();
/// let trees: ntlib::ModInt998244353 = ntlib::count_spanning_trees(5, &complete);
/// assert_eq!(trees.value(), 125);
/// ```
#[doc(alias("matrix_tree_theorem", "kirchhoff", "laplacian", "gyouretsuki", "juzhenshu_dingli"))]
#[doc(alias("number_of_spanning_trees"))]
#[track_caller]
pub fn count_spanning_trees<T: TreeCount>(n: usize, edges: &[impl WeightedEdge<T>]) -> T {
    let both_ways = edges
        .iter()
        .map(WeightedEdge::ends_and_weight)
        .flat_map(|(u, v, weight)| [(u, v, weight.clone()), (v, u, weight)]);
    trees_from_root(n, both_ways, 0)
}

/// As [`count_spanning_trees`], where `(u, v)` leads from u to v, and all edges of a tree must lead away
/// from `root`. For trees that lead to it, turn the edges round.
///
/// # Panics
/// If the root or a vertex is not below `n`.
///
/// # Examples
/// ```
/// use ntlib::count_arborescences;
/// type Mint = ntlib::ModInt998244353;
/// assert_eq!(count_arborescences::<Mint>(3, &[(0, 1), (0, 2), (1, 2), (2, 1)], 0), Mint::new(3));
/// ```
#[doc(alias("count_directed_spanning_trees", "best_theorem", "tutte", "waixiangshu"))]
#[track_caller]
pub fn count_arborescences<T: TreeCount>(
    n: usize,
    edges: &[impl WeightedEdge<T>],
    root: usize,
) -> T {
    trees_from_root(n, edges.iter().map(WeightedEdge::ends_and_weight), root)
}

#[track_caller]
fn trees_from_root<T: TreeCount>(
    n: usize,
    edges: impl Iterator<Item = (usize, usize, T)>,
    root: usize,
) -> T {
    assert!(root < n, "n = {} is too few vertices for the root {}", n, root);
    let mut laplacian = Matrix::<T>::zeros(n, n);
    for (u, v, weight) in edges {
        assert!(u < n && v < n, "the edge ({}, {}) has a vertex that is not below n = {}", u, v, n);
        if u != v {
            laplacian[v][v] = laplacian[v][v].clone() + weight.clone();
            laplacian[v][u] = laplacian[v][u].clone() - weight;
        }
    }
    // That takes away the root's row and column.
    laplacian[root].fill(T::empty_sum());
    laplacian[root][root] = T::empty_product();
    T::determinant_for_trees(&laplacian)
}

/// A `Field`, or `BigInteger`.
#[doc(hidden)]
pub trait TreeCount: Semiring + Sub<Output = Self> {
    #[track_caller]
    fn determinant_for_trees(matrix: &Matrix<Self>) -> Self;
}

impl<T: Field> TreeCount for T {
    fn determinant_for_trees(matrix: &Matrix<T>) -> T {
        matrix.det()
    }
}

impl TreeCount for BigInteger {
    fn determinant_for_trees(matrix: &Matrix<Self>) -> Self {
        matrix.exact_det()
    }
}

/// `(u, v)` or `(u, v, weight)`.
#[doc(hidden)]
pub trait WeightedEdge<T> {
    fn ends_and_weight(&self) -> (usize, usize, T);
}

impl<T: Semiring> WeightedEdge<T> for (usize, usize) {
    fn ends_and_weight(&self) -> (usize, usize, T) {
        (self.0, self.1, T::empty_product())
    }
}

impl<T, W: Clone + Into<T>> WeightedEdge<T> for (usize, usize, W) {
    fn ends_and_weight(&self) -> (usize, usize, T) {
        (self.0, self.1, self.2.clone().into())
    }
}
