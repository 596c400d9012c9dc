//! One matrix type for any kind of entry.
//!
//! Needs: `matrix_loops`, `semiring`, `shapes`.

use super::matrix_loops::{power_by, product_by};
#[cfg(feature = "fast-matrices")]
use super::row_products::repays_rows;
use super::semiring::{noting_overflow, Semiring};
use super::shapes::{area, check_factors, check_same_shape, check_square, check_vector, width_of};
use std::fmt;
use std::ops::{Add, AddAssign, Index, IndexMut, Mul, MulAssign, Neg, Sub, SubAssign};

/// A matrix of modular integers, integers, `f64`, `MinPlus`, `MaxPlus` or any other
/// [`Semiring`]. Time: O(n·m·k) for a product.
///
/// `a[i]` is a row. `+`, `-` and `*` take values and references, `&a * &vector` gives a `Vec`, and `&a * 2`
/// scales. It is printed a row a line. Where the entries are a `Field`, it also has `det`, `rank`,
/// `inverse`, `solve` and `characteristic_polynomial`, which `bundler snippet Matrix::det` includes.
///
/// Each result is allocated. For many small matrices, as in a segment tree, use
/// [`FixedMatrix`](super::fixed_matrix::FixedMatrix).
///
/// # Panics
/// If the shapes do not fit, or an entry of a result does not fit its type.
///
/// # Examples
/// ```
/// let step = ntlib::Matrix::from([[1i64, 1], [1, 0]]);
/// assert_eq!(&step.pow(10) * &[1, 0], [89, 55]);
/// assert_eq!((&step * 3 - &step).to_string(), "2 2\n2 0");
/// ```
#[doc(alias("mat", "gyouretsu", "juzhen"))]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Matrix<T> {
    pub(super) height: usize,
    pub(super) width: usize,
    /// Row by row.
    pub(super) entries: Vec<T>,
}

impl<T> Matrix<T> {
    /// With `entry(i, j)` in row i and column j.
    #[track_caller]
    pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut entries = Vec::with_capacity(area(height, width));
        for i in 0..height {
            entries.extend((0..width).map(|j| entry(i, j)));
        }
        Self { height, width, entries }
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> + DoubleEndedIterator {
        (0..self.height).map(move |i| &self[i])
    }

    /// With `change` applied to each entry.
    #[must_use]
    pub fn map<U>(self, change: impl FnMut(T) -> U) -> Matrix<U> {
        let entries = self.entries.into_iter().map(change).collect();
        Matrix { height: self.height, width: self.width, entries }
    }

    pub(super) fn shape(&self) -> (usize, usize) {
        (self.height, self.width)
    }

    #[inline]
    #[track_caller]
    fn place_of_row(&self, i: usize) -> std::ops::Range<usize> {
        assert!(i < self.height, "there is no row {} among {}", i, self.height);
        i * self.width..(i + 1) * self.width
    }
}

impl<T: Clone> Matrix<T> {
    /// With the rows as columns.
    #[must_use]
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.width, self.height, |j, i| self.entries[i * self.width + j].clone())
    }

    /// A copy of the rows.
    pub fn to_vec(&self) -> Vec<Vec<T>> {
        self.rows().map(<[T]>::to_vec).collect()
    }

    #[track_caller]
    pub(super) fn from_rows(rows: &[impl AsRef<[T]>]) -> Self {
        Self::from_fn(rows.len(), width_of(rows), |i, j| rows[i].as_ref()[j].clone())
    }
}

impl<T: Semiring> Matrix<T> {
    /// All 0, or all "no path".
    #[track_caller]
    pub fn zeros(height: usize, width: usize) -> Self {
        Self { height, width, entries: vec![T::empty_sum(); area(height, width)] }
    }

    /// The identity of `*`.
    #[track_caller]
    pub fn identity(n: usize) -> Self {
        let mut identity = Self::zeros(n, n);
        (0..n).for_each(|i| identity[i][i] = T::empty_product());
        identity
    }

    /// The power. Time: O(n³ log e); with the fast path, O(n³ + n² log e) for `ModInt`s with a large
    /// prime modulus.
    ///
    /// Only the result need fit the type. Where integers or `Fraction`s overflow on the way, it
    /// starts again with numbers of any size, which takes tens of times as long.
    ///
    /// # Panics
    /// If the matrix is not square, or an entry of the result does not fit.
    #[doc(alias("matrix_power", "matpow", "gyouretsu_ruijou", "juzhen_kuaisumi"))]
    #[doc(alias("matrix_exponentiation", "count_walks"))]
    #[track_caller]
    #[must_use]
    pub fn pow(&self, e: u64) -> Self {
        check_square(self.shape());
        let (n, identity) = (self.height, Self::identity(self.height));
        #[cfg(feature = "fast-matrices")]
        if repays_rows([n; 3]) {
            if let Some(entries) = T::quick_power(&self.entries, n, e, &identity.entries) {
                return Self { entries, ..identity };
            }
        }
        let mut fits = true;
        let mut entries =
            power_by(&self.entries, n, e, identity.entries, noting_overflow(&mut fits));
        if !fits {
            let exact = T::power_past_overflow(&self.entries, n, e);
            entries = exact.expect("an entry of the power does not fit its type");
        }
        Self { height: n, width: n, entries }
    }

    #[track_caller]
    pub(super) fn matrix_times(&self, other: &Self) -> Self {
        check_factors(self.shape(), other.shape());
        let (height, width) = (self.height, other.width);
        let sides = [height, self.width, width];
        #[cfg(feature = "fast-matrices")]
        if let Some(entries) = self.quickly_times(&other.entries, width) {
            return Self { height, width, entries };
        }
        let mut fits = true;
        let entries = product_by(&self.entries, &other.entries, sides, noting_overflow(&mut fits));
        assert!(fits, "an entry of the product does not fit its type");
        Self { height, width, entries }
    }

    /// Each entry times `factor`. `*` does the same for the library's own number types.
    ///
    /// # Panics
    /// If an entry of the result does not fit.
    #[must_use]
    #[track_caller]
    pub fn scaled(&self, factor: T) -> Self {
        self.with_entries(self.entries.iter().map(|x| T::product_if_it_fits(x, &factor)), "product")
    }

    #[track_caller]
    fn matrix_plus(&self, other: &Self) -> Self {
        check_same_shape(self.shape(), other.shape());
        let pairs = self.entries.iter().zip(&other.entries);
        self.with_entries(pairs.map(|(x, y)| T::sum_if_it_fits(x, y)), "sum")
    }

    #[track_caller]
    fn matrix_minus(&self, other: &Self) -> Self
    where
        T: Sub<Output = T>,
    {
        check_same_shape(self.shape(), other.shape());
        let pairs = self.entries.iter().zip(&other.entries);
        self.with_entries(pairs.map(|(x, y)| T::difference_if_it_fits(x, y)), "difference")
    }

    /// A `result` of the same shape, whose entries must all be there.
    #[track_caller]
    fn with_entries(&self, entries: impl Iterator<Item = Option<T>>, result: &str) -> Self {
        let mut fits = true;
        let noted = |entry: Option<T>| {
            fits &= entry.is_some();
            entry.unwrap_or_else(T::empty_sum)
        };
        let entries = entries.map(noted).collect();
        assert!(fits, "an entry of the {} does not fit its type", result);
        Self { height: self.height, width: self.width, entries }
    }

    /// The entries of the product with a matrix of this `width`, if the fast path finds them.
    #[cfg(feature = "fast-matrices")]
    fn quickly_times(&self, entries: &[T], width: usize) -> Option<Vec<T>> {
        let sides = [self.height, self.width, width];
        repays_rows(sides).then(|| T::quick_product(&self.entries, entries, sides))?
    }
}

impl<T> From<Vec<Vec<T>>> for Matrix<T> {
    #[track_caller]
    fn from(rows: Vec<Vec<T>>) -> Self {
        let (height, width) = (rows.len(), width_of(&rows));
        Self { height, width, entries: rows.into_iter().flatten().collect() }
    }
}

impl<T, const H: usize, const W: usize> From<[[T; W]; H]> for Matrix<T> {
    fn from(rows: [[T; W]; H]) -> Self {
        let mut entries = Vec::with_capacity(H * W);
        entries.extend(IntoIterator::into_iter(rows).flatten());
        Self { height: H, width: W, entries }
    }
}

impl<T> Index<usize> for Matrix<T> {
    type Output = [T];
    #[inline]
    fn index(&self, i: usize) -> &[T] {
        &self.entries[self.place_of_row(i)]
    }
}

impl<T> IndexMut<usize> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, i: usize) -> &mut [T] {
        let place = self.place_of_row(i);
        &mut self.entries[place]
    }
}

/// Forwards an operator to its method, with a value and a reference on the left, and as `op=`.
macro_rules! matrix_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $work:ident, $right:ty
     $(, $bound:path)?) => {
        impl<T: Semiring $(+ $bound)?> $operator<$right> for &Matrix<T> {
            type Output = Matrix<T>;
            #[track_caller]
            fn $method(self, other: $right) -> Matrix<T> {
                self.$work(&other)
            }
        }

        impl<T: Semiring $(+ $bound)?> $operator<$right> for Matrix<T> {
            type Output = Self;
            #[track_caller]
            fn $method(self, other: $right) -> Self {
                self.$work(&other)
            }
        }

        impl<T: Semiring $(+ $bound)?> $assigning<$right> for Matrix<T> {
            #[track_caller]
            fn $assign(&mut self, other: $right) {
                *self = self.$work(&other);
            }
        }
    };
}

matrix_operator!(Add::add, AddAssign::add_assign, matrix_plus, Matrix<T>);
matrix_operator!(Add::add, AddAssign::add_assign, matrix_plus, &Matrix<T>);
matrix_operator!(Sub::sub, SubAssign::sub_assign, matrix_minus, Matrix<T>, Sub<Output = T>);
matrix_operator!(Sub::sub, SubAssign::sub_assign, matrix_minus, &Matrix<T>, Sub<Output = T>);
matrix_operator!(Mul::mul, MulAssign::mul_assign, matrix_times, Matrix<T>);
matrix_operator!(Mul::mul, MulAssign::mul_assign, matrix_times, &Matrix<T>);

impl<T: Semiring, V: AsRef<[T]> + ?Sized> Mul<&V> for &Matrix<T> {
    type Output = Vec<T>;
    #[track_caller]
    fn mul(self, vector: &V) -> Vec<T> {
        check_vector(self.width, "columns", vector.as_ref());
        #[cfg(feature = "fast-matrices")]
        if let Some(product) = self.quickly_times(vector.as_ref(), 1) {
            return product;
        }
        let product = self.rows().map(|row| T::checked_dot_product(row, vector.as_ref()));
        product.collect::<Option<_>>().expect("an entry of the product does not fit its type")
    }
}

impl<T: Semiring, V: AsRef<[T]> + ?Sized> Mul<&V> for Matrix<T> {
    type Output = Vec<T>;
    #[track_caller]
    fn mul(self, vector: &V) -> Vec<T> {
        &self * vector
    }
}

impl<T: Semiring + Sub<Output = T>> Neg for &Matrix<T> {
    type Output = Matrix<T>;
    #[track_caller]
    fn neg(self) -> Matrix<T> {
        Matrix::zeros(self.height, self.width).matrix_minus(self)
    }
}

impl<T: Semiring + Sub<Output = T>> Neg for Matrix<T> {
    type Output = Self;
    #[track_caller]
    fn neg(self) -> Self {
        -&self
    }
}

/// A row a line. A width or a precision is that of each entry.
impl<T: fmt::Display> fmt::Display for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, row) in self.rows().enumerate() {
            f.write_str(if i == 0 { "" } else { "\n" })?;
            for (j, entry) in row.iter().enumerate() {
                f.write_str(if j == 0 { "" } else { " " })?;
                entry.fmt(f)?;
            }
        }
        Ok(())
    }
}

impl<T: fmt::Debug> fmt::Debug for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
