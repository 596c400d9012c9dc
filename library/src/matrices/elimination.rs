//! Determinant, rank, inverse and linear systems of matrices that are slices of rows of `ModInt`s.
//!
//! Needs: `determinant`, `echelon`, `modint`, `shapes`.

use super::determinant::determinant_of;
use super::echelon::{inverse_of, rank_of, solutions_of};
use super::modint::ModInt;
use super::shapes::{check_square, check_vector, width_of};

/// The determinant for any modulus, which is 1 for an empty matrix. Time: O(n³).
///
/// # Panics
/// If the matrix is not square.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let a = [[1, 2], [3, 4]].map(|row| row.map(ModInt998244353::new));
/// assert_eq!(matrix_det(&a), ModInt::new(-2));
/// ```
#[doc(alias("det_of_rows", "determinant"))]
#[track_caller]
pub fn matrix_det<const M: u32>(matrix: &[impl AsRef<[ModInt<M>]>]) -> ModInt<M> {
    check_square((matrix.len(), width_of(matrix)));
    determinant_of(matrix)
}

/// The rank. Time: O(n·m·rank).
///
/// # Panics
/// If the rows' lengths differ, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let a = [[1, 2, 3], [2, 4, 6]].map(|row| row.map(ModInt998244353::new));
/// assert_eq!(matrix_rank(&a), 1);
/// ```
#[doc(alias("kaisuu", "juzhen_zhi"))]
#[track_caller]
pub fn matrix_rank<const M: u32>(matrix: &[impl AsRef<[ModInt<M>]>]) -> usize {
    rank_of(matrix, width_of(matrix))
}

/// The inverse, for any modulus, or `None` if the determinant has none. Time: O(n³).
///
/// # Panics
/// If the matrix is not square.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let a = [[2, 1], [5, 3]].map(|row| row.map(ModInt998244353::new));
/// assert_eq!(matrix_inv(&a).unwrap()[0], [3, -1].map(ModInt::new));
/// ```
#[doc(alias("inverse_matrix", "gyakugyouretsu", "juzhen_qiuni"))]
#[track_caller]
pub fn matrix_inv<const M: u32>(matrix: &[impl AsRef<[ModInt<M>]>]) -> Option<Vec<Vec<ModInt<M>>>> {
    check_square((matrix.len(), width_of(matrix)));
    inverse_of(matrix)
}

/// All solutions of a linear system: one of them, plus any combination of the kernel's basis.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let one = ModInt998244353::new(1);
/// let LinearSolutions { solution, kernel } = matrix_solve(&[[one, one]], &[one]).unwrap();
/// assert_eq!(solution, [1, 0].map(ModInt::new));
/// assert_eq!(kernel, [[-one, one]]);
/// ```
#[doc(alias("kernel", "null_space", "jichu_jiexi"))]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearSolutions<const M: u32> {
    /// One x with a·x = b.
    pub solution: Vec<ModInt<M>>,
    /// A basis of the x with a·x = 0. It is empty if the solution is unique.
    pub kernel: Vec<Vec<ModInt<M>>>,
}

/// All x with a·x = b, or `None` if there is none. Time: O((n + m)·m·rank).
///
/// # Panics
/// If the rows' lengths differ, `b` is not as long as `a` is high, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let a = [[1, 1], [1, -1]].map(|row| row.map(ModInt998244353::new));
/// let found = matrix_solve(&a, &[5, 1].map(ModInt::new)).unwrap();
/// assert_eq!(found.solution, [3, 2].map(ModInt::new));
/// ```
#[doc(alias("gauss", "gaussian_elimination", "linear_equations", "hakidashihou"))]
#[doc(alias = "gaosi_xiaoyuan")]
#[track_caller]
pub fn matrix_solve<const M: u32>(
    a: &[impl AsRef<[ModInt<M>]>],
    b: &[ModInt<M>],
) -> Option<LinearSolutions<M>> {
    let width = width_of(a);
    check_vector(a.len(), "rows", b);
    let (space, _) = solutions_of(a, width, b)?;
    Some(LinearSolutions { solution: space.solution, kernel: space.kernel })
}
