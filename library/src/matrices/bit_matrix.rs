//! Matrices modulo 2, packed in words.
//!
//! Needs: `binary_power`, `bit_elimination`, `bit_row`, `bit_words`, `separate_rows`, `shapes`,
//! `solution_space`.

use super::binary_power::binary_power;
use super::bit_elimination::{add_selected_rows, eliminate_bits, Clearing};
use super::bit_row::BitRow;
use super::bit_words::{add_words, WORD_BITS};
#[cfg(feature = "fast-bits")]
use super::packed_rows::BitRows;
#[cfg(not(feature = "fast-bits"))]
use super::separate_rows::BitRows;
use super::shapes::{area, check_factors, check_same_shape, check_square, check_vector, width_of};
use super::solution_space::SolutionSpace;
use std::fmt;
use std::ops::{Add, AddAssign, Index, Mul, MulAssign};

/// `rank` copies this many rows at a time, or as many as there are columns.
const ROWS_AT_ONCE: usize = 4096;

/// A matrix modulo 2, with the names of `Matrix` and entries of type `bool`. Time: O(n³ / 64) for a
/// product or an elimination. A row takes a word for each 64 columns, and one more; in the plain form
/// it takes about 50 bytes beside those.
///
/// `a[i][j]` reads an entry, and `set` writes one. It converts from rows of `bool`s or integers.
/// It is read and printed as a word of `0`s and `1`s a row.
///
/// # Panics
/// If the shapes do not fit.
///
/// # Examples
/// ```
/// let a = ntlib::BitMatrix::from([[1, 1], [1, 0]]);
/// assert_eq!((a.det(), a.pow(3)), (true, ntlib::BitMatrix::identity(2)));
/// assert_eq!(a.solve(&[false, true]).unwrap().solution, [true, true]);
/// ```
#[doc(alias("gf2_matrix", "f2_matrix", "bitset_gauss", "mod2_gyouretsu", "yihuo_fangchengzu"))]
#[doc(alias("gf2", "binary_matrix", "matrix_mod_2", "xor_equations"))]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BitMatrix {
    width: usize,
    pub(super) rows: BitRows,
}

impl BitMatrix {
    /// All 0.
    #[track_caller]
    pub fn zeros(height: usize, width: usize) -> Self {
        Self::marked(width, vec![0; area(height, width / WORD_BITS + 1)])
    }

    /// The identity of `*`.
    #[track_caller]
    pub fn identity(n: usize) -> Self {
        let mut identity = Self::zeros(n, n);
        (0..n).for_each(|i| identity.set(i, i, true));
        identity
    }

    /// With `entry(i, j)` in row i and column j.
    #[track_caller]
    pub fn from_fn(
        height: usize,
        width: usize,
        mut entry: impl FnMut(usize, usize) -> bool,
    ) -> Self {
        let mut matrix = Self::zeros(height, width);
        for i in 0..height {
            let row = matrix.rows.words_of_row(i);
            (0..width)
                .for_each(|j| row[j / WORD_BITS] |= u64::from(entry(i, j)) << (j % WORD_BITS));
        }
        matrix
    }

    /// The number of rows.
    #[inline]
    pub fn height(&self) -> usize {
        self.rows.iter().len()
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &BitRow> + DoubleEndedIterator {
        self.rows.iter()
    }

    /// A copy of the rows.
    pub fn to_vec(&self) -> Vec<Vec<bool>> {
        self.rows().map(BitRow::to_vec).collect()
    }

    /// Writes the entry in row `i` and column `j`.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, i: usize, j: usize, value: bool) {
        let change = self[i][j] != value;
        self.rows.words_of_row(i)[j / WORD_BITS] ^= u64::from(change) << (j % WORD_BITS);
    }

    /// With the rows as columns. Time: O(n·m).
    #[must_use]
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.width, self.height(), |j, i| self[i][j])
    }

    /// The power of a square matrix. Time: O(log e) products.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, e: u64) -> Self {
        check_square(self.shape());
        binary_power(self.clone(), e, Self::identity(self.width), Self::times)
    }

    /// The determinant of a square matrix.
    #[track_caller]
    pub fn det(&self) -> bool {
        check_square(self.shape());
        self.rank() == self.width
    }

    /// The rank.
    pub fn rank(&self) -> usize {
        let (stride, mut basis) = (self.stride(), Vec::new());
        let rows_at_once = self.height().min(self.width).max(ROWS_AT_ONCE);
        for rows in self.rows.words().chunks(stride * rows_at_once) {
            basis.extend_from_slice(rows);
            let rank = eliminate_bits(&mut basis, stride, self.width, Clearing::Below).len();
            basis.truncate(rank * stride);
            if rank == self.width {
                break;
            }
        }
        basis.len() / stride
    }

    /// The inverse of a square matrix, or `None` if the determinant is 0.
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        check_square(self.shape());
        let (pivots, _, carried) = self.eliminated_beside(&Self::identity(self.width));
        let mut inverse = carried.clone();
        for (&pivot, row) in pivots.iter().zip(carried.rows()) {
            inverse.rows.words_of_row(pivot).copy_from_slice(&row.0);
        }
        (pivots.len() == self.width).then_some(inverse)
    }

    /// All x with a·x = b, or `None` if there is none. The kernel takes a byte an entry.
    #[track_caller]
    pub fn solve(&self, b: &[bool]) -> Option<SolutionSpace<bool>> {
        check_vector(self.height(), "rows", b);
        let (pivots, a, b) = self.eliminated_beside(&Self::from_fn(b.len(), 1, |i, _| b[i]));
        if b.rows().skip(pivots.len()).any(|row| row[0]) {
            return None;
        }
        let at_pivots = |matrix: &Self, j: usize| {
            let mut vector = vec![false; self.width];
            pivots.iter().zip(matrix.rows()).for_each(|(&pivot, row)| vector[pivot] = row[j]);
            vector
        };
        let mut is_free = vec![true; self.width];
        pivots.iter().for_each(|&pivot| is_free[pivot] = false);
        let kernel = (0..self.width).filter(|&j| is_free[j]).map(|j| {
            let mut vector = at_pivots(&a, j);
            vector[j] = true;
            vector
        });
        Some(SolutionSpace { solution: at_pivots(&b, 0), kernel: kernel.collect() })
    }

    /// The pivots, and what the same steps make of this matrix and of `other`.
    fn eliminated_beside(&self, other: &Self) -> (Vec<usize>, Self, Self) {
        let (split, stride) = (self.stride(), self.stride() + other.stride());
        let mut rows = Vec::with_capacity(self.height() * stride);
        for (left, right) in self.rows().zip(other.rows()) {
            rows.extend(left.0.iter().chain(right.0.iter()));
        }
        let pivots = eliminate_bits(&mut rows, stride, self.width, Clearing::AboveAndBelow);
        let left = rows.chunks(stride).flat_map(|row| &row[..split]).copied().collect();
        let right = rows.chunks(stride).flat_map(|row| &row[split..]).copied().collect();
        (pivots, Self::marked(self.width, left), Self::marked(other.width, right))
    }

    #[track_caller]
    fn times(&self, other: &Self) -> Self {
        check_factors(self.shape(), other.shape());
        let (stride, used) = (other.stride(), (other.width + WORD_BITS - 1) / WORD_BITS);
        let mut product = vec![0; area(self.height(), stride)];
        for (word, block) in other.rows.words().chunks(WORD_BITS * stride).enumerate() {
            let mut sources: [&[u64]; WORD_BITS] = [&[]; WORD_BITS];
            sources.iter_mut().zip(block.chunks(stride)).for_each(|(source, row)| *source = row);
            let selectors: Vec<u64> = self.rows().map(|row| row.0[word]).collect();
            add_selected_rows(&mut product, stride, 0..used, &selectors, &sources);
        }
        Self::marked(other.width, product)
    }

    #[track_caller]
    fn plus(&self, other: &Self) -> Self {
        check_same_shape(self.shape(), other.shape());
        let mut sum = self.rows.words().into_owned();
        add_words(&mut sum, &other.rows.words());
        Self::marked(self.width, sum)
    }

    /// Sums of rows may have lost their marks.
    fn marked(width: usize, mut words: Vec<u64>) -> Self {
        let last = width / WORD_BITS;
        words.chunks_mut(last + 1).for_each(|row| row[last] |= 1 << (width % WORD_BITS));
        Self { width, rows: BitRows::of_words(words, last + 1) }
    }

    #[inline]
    fn stride(&self) -> usize {
        self.width / WORD_BITS + 1
    }

    fn shape(&self) -> (usize, usize) {
        (self.height(), self.width)
    }
}

impl<T: Copy + Into<i128>> From<Vec<Vec<T>>> for BitMatrix {
    #[track_caller]
    fn from(rows: Vec<Vec<T>>) -> Self {
        Self::from_fn(rows.len(), width_of(&rows), |i, j| rows[i][j].into() & 1 == 1)
    }
}

impl<T: Copy + Into<i128>, const H: usize, const W: usize> From<[[T; W]; H]> for BitMatrix {
    fn from(rows: [[T; W]; H]) -> Self {
        Self::from_fn(H, W, |i, j| rows[i][j].into() & 1 == 1)
    }
}

impl Index<usize> for BitMatrix {
    type Output = BitRow;
    #[inline]
    fn index(&self, i: usize) -> &BitRow {
        match self.rows.get(i) {
            Some(row) => row,
            None => panic!("there is no row {} among {}", i, self.height()),
        }
    }
}

/// Forwards an operator to its method, with a value and a reference on the left, and as `op=`.
macro_rules! bit_matrix_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $work:ident, $right:ty) => {
        impl $operator<$right> for &BitMatrix {
            type Output = BitMatrix;
            #[track_caller]
            fn $method(self, other: $right) -> BitMatrix {
                self.$work(&other)
            }
        }

        impl $operator<$right> for BitMatrix {
            type Output = Self;
            #[track_caller]
            fn $method(self, other: $right) -> Self {
                self.$work(&other)
            }
        }

        impl $assigning<$right> for BitMatrix {
            #[track_caller]
            fn $assign(&mut self, other: $right) {
                *self = self.$work(&other);
            }
        }
    };
}

bit_matrix_operator!(Add::add, AddAssign::add_assign, plus, BitMatrix);
bit_matrix_operator!(Add::add, AddAssign::add_assign, plus, &BitMatrix);
bit_matrix_operator!(Mul::mul, MulAssign::mul_assign, times, BitMatrix);
bit_matrix_operator!(Mul::mul, MulAssign::mul_assign, times, &BitMatrix);

impl<V: AsRef<[bool]> + ?Sized> Mul<&V> for &BitMatrix {
    type Output = Vec<bool>;
    #[track_caller]
    fn mul(self, vector: &V) -> Vec<bool> {
        check_vector(self.width, "columns", vector.as_ref());
        let packed = BitMatrix::from_fn(1, self.width, |_, j| vector.as_ref()[j]);
        let packed = packed.rows.words();
        let common =
            |row: &[u64]| row.iter().zip(packed.iter()).fold(0, |sum, (x, y)| sum ^ (x & y));
        // The two marks meet too, which turns the parity.
        self.rows().map(|row| common(&row.0).count_ones() % 2 == 0).collect()
    }
}

impl fmt::Debug for BitMatrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
