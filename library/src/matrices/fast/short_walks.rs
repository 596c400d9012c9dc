//! Products of `MinPlus` and `MaxPlus` in words, as they are written by hand.
//!
//! "No path" becomes a cost so high that no short length can make up for it, and so low that two of
//! them can be added. Then a term is one sum and one minimum, with no test.
//!
//! Needs: `row_products`.

use super::row_products::{product_by_rows, vectorised};

/// The sizes of short lengths are below this, which is above 10^18.
const SHORT_LIMIT: u64 = 1 << 60;
const NO_PATH_COST: i64 = i64::MAX / 2;

/// How a type stores its lengths: `NO_PATH` is `i64::MAX` if the least is the best, and else `i64::MIN`.
pub(super) struct Walks<const NO_PATH: i64>;

impl<const NO_PATH: i64> Walks<NO_PATH> {
    /// The best sum of two lengths at one place; `None` unless all are short.
    #[inline(always)]
    pub fn short_dot_product<T>(a: &[T], b: &[T], length: impl Fn(&T) -> i64) -> Option<i64> {
        let (mut least, mut are_short) = (NO_PATH_COST, true);
        for (x, y) in a.iter().map(&length).zip(b.iter().map(&length)) {
            are_short &= Self::is_short(x) & Self::is_short(y);
            least = Self::with_term(least, x, y);
        }
        are_short.then_some(Self::length_of(least))
    }

    /// As `product_by_rows`; `None` unless all lengths are short.
    pub fn short_product<T>(
        a: &[T],
        b: &[T],
        sides: [usize; 3],
        length: impl Fn(&T) -> i64,
    ) -> Option<impl Iterator<Item = i64>> {
        let mut long_count = 0;
        vectorised(
            #[inline(always)]
            || {
                for lengths in [a, b] {
                    long_count += lengths.iter().filter(|x| !Self::is_short(length(x))).count();
                }
            },
        );
        let add = |least, x: &T, y: &T| Self::with_term(least, length(x), length(y));
        let costs = (long_count == 0).then(|| product_by_rows(a, b, sides, NO_PATH_COST, add))?;
        Some(costs.into_iter().map(Self::length_of))
    }

    /// The same for two arrays.
    #[inline(always)]
    pub fn short_array_product<T: Copy, const N: usize>(
        factors: [&[[T; N]; N]; 2],
        length: impl Fn(T) -> i64,
        of_length: impl Fn(i64) -> T,
    ) -> Option<[[T; N]; N]> {
        let (mut costs, mut are_short) = ([[[0; N]; N]; 2], true);
        for side in 0..2 {
            for i in 0..N {
                for j in 0..N {
                    let length = length(factors[side][i][j]);
                    are_short &= Self::is_short(length);
                    costs[side][i][j] = Self::cost_of(length);
                }
            }
        }
        if !are_short {
            return None;
        }
        let mut product = *factors[0];
        for (row, own_costs) in product.iter_mut().zip(&costs[0]) {
            for (j, entry) in row.iter_mut().enumerate() {
                let sums = own_costs.iter().zip(&costs[1]).map(|(cost, others)| cost + others[j]);
                *entry = of_length(Self::length_of(sums.min().unwrap_or(NO_PATH_COST)));
            }
        }
        Some(product)
    }

    #[inline(always)]
    fn is_short(length: i64) -> bool {
        (length == NO_PATH) | ((length as u64).wrapping_add(SHORT_LIMIT) < 2 * SHORT_LIMIT)
    }

    /// With a length that is not short, the result means nothing.
    #[inline(always)]
    fn with_term(least: i64, x: i64, y: i64) -> i64 {
        least.min(Self::cost_of(x).wrapping_add(Self::cost_of(y)))
    }

    #[inline(always)]
    fn cost_of(length: i64) -> i64 {
        if length == NO_PATH {
            NO_PATH_COST
        } else {
            length * NO_PATH.signum()
        }
    }

    #[inline(always)]
    fn length_of(cost: i64) -> i64 {
        if cost > 2 * SHORT_LIMIT as i64 {
            NO_PATH
        } else {
            cost.wrapping_mul(NO_PATH.signum())
        }
    }
}
