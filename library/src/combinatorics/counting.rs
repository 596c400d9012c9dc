//! Factorials and binomials as `ModInt` and `DynModInt`, from tables that grow by themselves.
//!
//! Needs: `dynamic_modulus`, `inverse`, `modint`, `modular`, `printer`, `redc`, `scanner`.

use super::modint::{DynModInt, ModInt};
use std::cell::RefCell;

/// Row n holds n! and its inverse, or 0 if there is none.
#[derive(Default)]
struct FactorialTable<Word> {
    modulus: u64,
    rows: Vec<[Word; 2]>,
    /// Multiplications done for want of rows. It grows once they would have paid for that.
    spent: usize,
}

macro_rules! counting {
    ([$($generics:tt)*] $name:ty, $word:ty, $most_kept_rows:expr) => {
        impl<$($generics)*> $name {
            /// n!. Time: amortised O(1) up to n = 2^26, and O(n) beyond.
            #[track_caller]
            pub fn factorial(n: usize) -> Self {
                Self::permutations(n, n)
            }

            /// The inverse of n!.
            ///
            /// # Panics
            /// If the modulus has a prime factor ≤ n.
            #[track_caller]
            pub fn inverse_factorial(n: usize) -> Self {
                let known = Self::tabled_ratio(0, n, n);
                match known.or_else(|| Self::factorial(n).checked_inv()) {
                    Some(inverse) => inverse,
                    None => panic!(
                        "the modulus {} has a prime factor up to {}; Binomials allows that",
                        Self::modulus(),
                        n
                    ),
                }
            }

            /// n! / (n − k)!; 0 if k > n. Time: amortised O(1) up to n = 2^26, and O(k) beyond.
            #[track_caller]
            pub fn permutations(n: usize, k: usize) -> Self {
                let n = (n as u64 % u64::from(Self::modulus())) as usize;
                if k > n {
                    return Self(0);
                }
                assert!(k >> 30 == 0, "a product of {} factors takes too long", k);
                Self::tabled_ratio(n, n - k, k).unwrap_or_else(|| (0..k).map(|i| n - i).product())
            }

            /// C(n, k); 0 if k > n. Time: as `permutations`, by Lucas's theorem past the modulus.
            ///
            /// # Panics
            /// If the modulus is composite, with a prime factor ≤ min(k, n − k).
            #[track_caller]
            pub fn binomial(n: usize, k: usize) -> Self {
                if k > n {
                    return Self(0);
                }
                let (k, m) = (k.min(n - k), u64::from(Self::modulus()));
                if (k as u64) < m || m == 1 {
                    return Self::permutations(n, k) * Self::inverse_factorial(k);
                }
                let m = m as usize;
                // Only a prime gets past this.
                Self::inverse_factorial(m - 1);
                Self::binomial(n / m, k / m) * Self::binomial(n % m, k % m)
            }

            /// The ways to pick `k` things of `n` kinds: C(n + k − 1, k).
            #[track_caller]
            pub fn multisets(n: usize, k: usize) -> Self {
                Self::binomial(n.checked_add(k).expect("n + k is too large").saturating_sub(1), k)
            }

            /// The `n`-th Catalan number: 1, 1, 2, 5, 14, …
            #[track_caller]
            pub fn catalan(n: usize) -> Self {
                let steps = n.checked_mul(2).expect("n is too large");
                Self::binomial(steps, n) - Self::binomial(steps, n + 1)
            }

            /// top! / bottom!, unless that has no meaning, or `work` multiplications are cheaper.
            #[inline]
            #[track_caller]
            fn tabled_ratio(top: usize, bottom: usize, work: usize) -> Option<Self> {
                thread_local! {
                    static TABLES: RefCell<Vec<FactorialTable<$word>>> = RefCell::default();
                }
                let (n, m) = (top.max(bottom), Self::modulus().into());
                TABLES.with(|tables| {
                    let tables = &mut *tables.borrow_mut();
                    let table = table_for(tables, m, $most_kept_rows);
                    if n >= table.rows.len() {
                        table.spent = table.spent.saturating_add(work);
                        if n > table.spent.saturating_add(table.rows.len()).min(1 << 26) {
                            return None;
                        }
                        table.spent = 0;
                        Self::grow_table(&mut table.rows, n);
                    }
                    let inverse = table.rows[bottom][1];
                    (inverse != 0).then(|| Self(table.rows[top][0]) * Self(inverse))
                })
            }

            #[cold]
            fn grow_table(rows: &mut Vec<[$word; 2]>, n: usize) {
                let old = rows.len();
                let mut product = rows.last().map_or(Self::new(1), |row| Self(row[0]));
                for i in old..=n.max(old + old / 8) {
                    product *= i.max(1);
                    rows.push([product.0, 0]);
                }
                let invert = |row: &[$word; 2]| Self(row[0]).checked_inv();
                let end = rows.partition_point(|row| invert(row).is_some());
                let mut inverse = invert(&rows[end - 1]).unwrap_or_default();
                for i in (old..end).rev() {
                    rows[i][1] = inverse.0;
                    inverse *= i;
                }
            }
        }
    };
}

counting!([const M: u32] ModInt<M>, u32, usize::MAX);
counting!([] DynModInt, u64, 1 << 22);

/// A new modulus drops the oldest tables if they are many or large, but never the latest.
#[inline]
fn table_for<Word: Default>(
    tables: &mut Vec<FactorialTable<Word>>,
    modulus: u64,
    most_rows: usize,
) -> &mut FactorialTable<Word> {
    if let Some(at) = tables.iter().rposition(|table| table.modulus == modulus) {
        return &mut tables[at];
    }
    let mut rows: usize = tables.iter().map(|table| table.rows.len()).sum();
    while tables.len() > 64 || (tables.len() > 1 && rows > most_rows) {
        rows -= tables.remove(0).rows.len();
    }
    tables.push(FactorialTable { modulus, ..Default::default() });
    tables.last_mut().expect("it was just pushed")
}
