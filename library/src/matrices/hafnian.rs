//! The hafnian, in time 2^(n/2).
//!
//! Link each index 2i to 2i + 1. With those links, a perfect matching falls into cycles. So count the
//! cycles through each set of links, and then the partitions into such sets (Cygan and Pilipczuk).
//!
//! Needs: `dot_product`, `matrix`, `modint`, `set_series`, `shapes`.

use super::dot_product::dot_product;
use super::matrix::Matrix;
use super::modint::ModInt;
use super::set_series::set_exp;
use super::shapes::check_square;

/// It then takes 6 GiB.
const MOST_HAFNIAN_ROWS: usize = 52;

impl<const M: u32> Matrix<ModInt<M>> {
    /// The sum over all pairings of the indices of the product of the pairs' entries, for any modulus.
    /// It counts the perfect matchings of a graph. Time: O(n²·2^(n/2)), in 2n·2^(n/2) bytes.
    ///
    /// # Panics
    /// If the matrix is not symmetric, or has over 52 rows.
    ///
    /// # Examples
    /// ```
    /// let complete = ntlib::Matrix::from_fn(6, 6, |_, _| ntlib::ModInt998244353::new(1));
    /// assert_eq!(complete.hafnian().value(), 15);
    /// ```
    #[doc(alias("hafnian_of_matrix", "count_perfect_matchings"))]
    #[track_caller]
    pub fn hafnian(&self) -> ModInt<M> {
        check_square(self.shape());
        let n = self.height();
        assert!(n <= MOST_HAFNIAN_ROWS, "{} rows are more than the limit, 52", n);
        for i in 0..n {
            if let Some(j) = (0..i).find(|&j| self[i][j] != self[j][i]) {
                panic!("entry ({0}, {1}) must equal entry ({1}, {0})", i, j);
            }
        }
        if n % 2 == 1 {
            return ModInt::new(0);
        }
        let mut cycles = vec![ModInt::new(0)];
        (0..n / 2).for_each(|link| cycles.extend(cycles_with_last_link(self, link)));
        set_exp(&cycles)[cycles.len() - 1]
    }
}

/// For each set of earlier links, the weight of the cycles through just those and the `last`.
fn cycles_with_last_link<const M: u32>(a: &Matrix<ModInt<M>>, last: usize) -> Vec<ModInt<M>> {
    // By the set of links that they pass and the index at which they end, the paths from 2 * last.
    let mut paths = Matrix::from_fn(1 << last, 2 * last + 1, |_, _| ModInt::new(0));
    paths[0][2 * last] += 1;
    for set in 1..paths.height() {
        for end in (0..2 * last).filter(|end| set >> (end / 2) & 1 == 1) {
            paths[set][end] = dot_product(&paths[set ^ 1 << (end / 2)], &a[end ^ 1]);
        }
    }
    paths.rows().map(|by_end| dot_product(by_end, &a[2 * last + 1])).collect()
}
