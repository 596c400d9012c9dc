//! What `solve` gives.
//!
//! Needs: no other module.

/// All solutions of a linear system: one of them, plus any combination of the kernel's basis.
///
/// # Examples
/// ```
/// let found = ntlib::Matrix::from([[1.0, 1.0]]).solve(&[1.0]).unwrap();
/// assert_eq!((found.solution, found.kernel), (vec![1.0, 0.0], vec![vec![-1.0, 1.0]]));
/// ```
#[doc(alias("general_solution", "kai_kuukan", "tongjie"))]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SolutionSpace<T> {
    /// One x with a·x = b.
    pub solution: Vec<T>,
    /// A basis of the x with a·x = 0. It is empty if the solution is unique.
    pub kernel: Vec<Vec<T>>,
}
