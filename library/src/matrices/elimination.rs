//! Gaussian elimination modulo a prime: determinant, rank, inverse and linear systems.
//!
//! Needs: `binary_power`, `decimal`, `dot_product`, `dynamic_modulus`, `inverse`, `lanes`,
//! `matrix_product`, `modint`, `modular`, `prime_modulus`, `printer`, `redc`, `scanner`.

use super::dot_product::dot_product;
use super::matrix_product::{side_of, unit_vector, width_of};
use super::modint::ModInt;
use super::prime_modulus::check_prime_modulus;

/// The determinant, which is 1 for an empty matrix. Time: O(n³).
///
/// # Panics
/// If the matrix is not square, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let a = [[1, 2], [3, 4]].map(|row| row.map(ModInt998244353::new));
/// assert_eq!(matrix_det(&a), ModInt::new(-2));
/// ```
#[doc(alias("determinant", "gyouretsushiki", "hanglieshi"))]
#[track_caller]
pub fn matrix_det<const M: u32>(matrix: &[impl AsRef<[ModInt<M>]>]) -> ModInt<M> {
    let n = side_of(matrix);
    let echelon = Echelon::new(matrix, n, n);
    if echelon.pivots.len() == n {
        echelon.determinant
    } else {
        ModInt::new(0)
    }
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
    let width = width_of(matrix);
    Echelon::new(matrix, width, width).pivots.len()
}

/// The inverse, or `None` if the determinant is 0. Time: O(n³).
///
/// # Panics
/// If the matrix is not square, or the modulus is not prime.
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
    let n = side_of(matrix);
    // Solving for each unit vector gives a column of the inverse, and so a row for the transpose.
    let column = |j: usize| matrix.iter().map(move |row| row.as_ref()[j]);
    let rows: Vec<Vec<_>> = (0..n).map(|j| column(j).chain(unit_vector(n, j)).collect()).collect();
    let echelon = Echelon::new(&rows, n, 2 * n);
    (echelon.pivots.len() == n).then(|| (n..2 * n).map(|j| echelon.combination_for(j, n)).collect())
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
    assert!(a.len() == b.len(), "a has {} rows, but b has length {}", a.len(), b.len());
    let rows: Vec<Vec<_>> =
        a.iter().zip(b).map(|(row, &y)| [row.as_ref(), &[y]].concat()).collect();
    let echelon = Echelon::new(&rows, width + 1, width + 1);
    // There is a solution exactly if the column of b holds no pivot.
    let (_, free) = echelon.free.split_last().filter(|&(&last, _)| last == width)?;
    let kernel = free.iter().map(|&j| {
        let mut vector: Vec<_> = echelon.combination_for(j, width).iter().map(|&x| -x).collect();
        vector[j] = ModInt::new(1);
        vector
    });
    Some(LinearSolutions {
        solution: echelon.combination_for(width, width),
        kernel: kernel.collect(),
    })
}

/// The independent rows, each cleared at the pivots of those before it and scaled to 1 at its own.
/// They are stored by columns, so that all the work is dot products (Crout).
struct Echelon<const M: u32> {
    /// A pivot's column ends before its own row.
    columns: Vec<Vec<ModInt<M>>>,
    /// For each row, its entries at the pivots of the later ones.
    at_later_pivots: Vec<Vec<ModInt<M>>>,
    pivots: Vec<usize>,
    /// The other columns, ascending.
    free: Vec<usize>,
    determinant: ModInt<M>,
}

impl<const M: u32> Echelon<M> {
    /// Pivots are chosen among the first `eligible` columns.
    #[track_caller]
    fn new(rows: &[impl AsRef<[ModInt<M>]>], eligible: usize, width: usize) -> Self {
        check_prime_modulus::<M>();
        let mut echelon = Self {
            columns: vec![Vec::new(); width],
            at_later_pivots: Vec::new(),
            pivots: Vec::new(),
            free: (0..width).collect(),
            determinant: ModInt::new(1),
        };
        for row in rows {
            echelon.add(row.as_ref(), eligible);
        }
        echelon
    }

    fn add(&mut self, row: &[ModInt<M>], eligible: usize) {
        // How many times each earlier row is taken from this one.
        let mut multiples = Vec::new();
        for &j in &self.pivots {
            multiples.push(row[j] - dot_product(&multiples, &self.columns[j]));
        }
        let cleared_at = |&j: &usize| row[j] - dot_product(&multiples, &self.columns[j]);
        let mut cleared: Vec<_> = self.free.iter().map(cleared_at).collect();
        let at = match cleared.iter().position(|x| !x.is_zero()) {
            Some(at) if self.free[at] < eligible => at,
            _ => return,
        };
        let pivot = self.free.remove(at);
        let lead = cleared.remove(at);
        // The pivot's column moves past `at` others.
        self.determinant *= if at % 2 == 0 { lead } else { -lead };
        let inverse = lead.inv();
        for (&j, entry) in self.free.iter().zip(cleared) {
            self.columns[j].push(entry * inverse);
        }
        for (earlier_row, &entry) in self.at_later_pivots.iter_mut().zip(&self.columns[pivot]) {
            earlier_row.push(entry);
        }
        self.at_later_pivots.push(Vec::new());
        self.pivots.push(pivot);
    }

    /// The multiples of the pivots' columns that make up the free column `j`, by column.
    fn combination_for(&self, j: usize, width: usize) -> Vec<ModInt<M>> {
        let mut by_row = self.columns[j].clone();
        let mut by_column = vec![ModInt::new(0); width];
        for (i, &pivot) in self.pivots.iter().enumerate().rev() {
            by_column[pivot] = by_row[i] - dot_product(&self.at_later_pivots[i], &by_row[i + 1..]);
            by_row[i] = by_column[pivot];
        }
        by_column
    }
}
