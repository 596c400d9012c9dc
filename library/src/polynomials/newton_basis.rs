//! Between the basis 1, x, x², … and Newton's basis 1, x − p(0), (x − p(0))(x − p(1)), ….
//!
//! Of n coefficients, number i in Newton's basis is term n − 1 − i of the reversed polynomial over
//! the product of 1 − p(j)·x for j ≤ i. So it takes one division by the whole product, and then
//! products down a tree (Bostan and Schost).
//!
//! Needs: `convolve`, `modint`, `polynomial`, `product_tree`, `series`, `series_terms`.

use super::convolve::convolve;
use super::modint::ModInt;
use super::polynomial::reversed;
use super::product_tree::ProductTree;
use super::series::quotient;
use super::series_terms::{check_terms, resized};

/// The b with f = Σ b(i)·(x − p(0))…(x − p(i − 1)), for any modulus and any points p. With the points
/// 0, 1, 2, …, that is f in falling powers. Time: O(n log² n).
///
/// # Panics
/// If f has over 2^26 terms, or over one more than there are points.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (square, points) = ([0, 0, 1].map(ModInt998244353::new), [0, 1].map(ModInt::new));
/// assert_eq!(poly_to_newton_basis(&square, &points), [0, 1, 1].map(ModInt::new));
/// ```
#[doc(alias("conversion_from_monomial_basis_to_newton_basis", "to_falling_factorials"))]
#[doc(alias("divided_differences", "xiajiangmi"))]
#[track_caller]
pub fn poly_to_newton_basis<const M: u32>(f: &[ModInt<M>], points: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let mut b = Vec::with_capacity(f.len());
    if let Some(tree) = tree_for_terms(f.len(), points) {
        push_newton_terms(&tree, &quotient(&reversed(f), &tree.product, f.len()), &mut b);
    }
    b
}

/// Undoes [`poly_to_newton_basis`], for any modulus. Time: O(n log² n).
///
/// # Panics
/// If b has over 2^26 terms, or over one more than there are points.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let (b, points) = ([0, 1, 1].map(ModInt998244353::new), [0, 1].map(ModInt::new));
/// assert_eq!(poly_from_newton_basis(&b, &points), [0, 0, 1].map(ModInt::new));
/// ```
#[doc(alias("from_falling_factorials", "expand_newton_form"))]
#[track_caller]
pub fn poly_from_newton_basis<const M: u32>(
    b: &[ModInt<M>],
    points: &[ModInt<M>],
) -> Vec<ModInt<M>> {
    tree_for_terms(b.len(), points).map_or(Vec::new(), |tree| expanded_newton_form(&tree, b))
}

/// The last point has no effect, so it may be missing.
#[track_caller]
fn tree_for_terms<const M: u32>(terms: usize, points: &[ModInt<M>]) -> Option<ProductTree<M>> {
    check_terms(terms);
    assert!(terms <= points.len() + 1, "{} points are too few for {} terms", points.len(), terms);
    (terms > 0).then(|| ProductTree::new(&resized(points.to_vec(), terms)))
}

/// `terms` are those that this tree's points need, of the quotient by all points up to its last.
fn push_newton_terms<const M: u32>(
    tree: &ProductTree<M>,
    terms: &[ModInt<M>],
    b: &mut Vec<ModInt<M>>,
) {
    let [left, right] = match &tree.halves {
        Some(halves) => &**halves,
        None => return b.push(terms[0]),
    };
    push_newton_terms(left, &convolve(terms, &right.product)[right.points()..terms.len()], b);
    push_newton_terms(right, &terms[..right.points()], b);
}

fn expanded_newton_form<const M: u32>(tree: &ProductTree<M>, b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let [left, right] = match &tree.halves {
        Some(halves) => &**halves,
        None => return b.to_vec(),
    };
    let (low, high) = b.split_at(left.points());
    let mut f = convolve(&reversed(&left.product), &expanded_newton_form(right, high));
    f.iter_mut().zip(expanded_newton_form(left, low)).for_each(|(x, y)| *x += y);
    f
}
