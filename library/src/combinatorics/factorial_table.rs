//! The tables of factorials behind `ModInt::binomial` and its kin, which grow by doubling.
//!
//! Needs: `tabled`.

use super::tabled::Tabled;
use std::collections::BTreeMap;

/// For all the tables together. It is a little above 10^7, the largest bound that is common.
const MOST_ROWS: usize = 10 << 20;
/// No long table is built for a call that needs only this many products.
const FEW_PRODUCTS: usize = 32;

#[derive(Default)]
pub(super) struct FactorialTables<Word> {
    by_modulus: BTreeMap<u64, FactorialTable<Word>>,
    rows: usize,
}

pub(super) struct FactorialTable<Word> {
    factorials: Vec<Word>,
    /// It is empty if the last factorial shares a factor with the modulus.
    inverses: Vec<Word>,
}

impl<Word: Copy> FactorialTables<Word> {
    /// The table for `modulus`, grown to reach `n`, unless that is too long. The caller would make
    /// `work` products without it.
    pub fn table<T: Tabled<Word = Word>>(
        &mut self,
        modulus: u64,
        n: usize,
        work: usize,
    ) -> Option<&FactorialTable<Word>> {
        let old_length = self.by_modulus.get(&modulus).map_or(0, |table| table.factorials.len());
        if n >= old_length {
            if n >= MOST_ROWS || (work <= FEW_PRODUCTS && n > FEW_PRODUCTS) {
                return None;
            }
            let longest = modulus.min(MOST_ROWS as u64) as usize;
            let length = (2 * old_length).min(longest).max(n + 1);
            self.by_modulus.remove(&modulus);
            self.rows += length - old_length;
            if self.rows > MOST_ROWS {
                self.by_modulus.clear();
                self.rows = length;
            }
            self.by_modulus.insert(modulus, FactorialTable::below::<T>(length));
        }
        self.by_modulus.get(&modulus)
    }
}

impl<Word: Copy> FactorialTable<Word> {
    fn below<T: Tabled<Word = Word>>(length: usize) -> Self {
        let mut factorials = vec![T::from(1).to_word(); length];
        for n in 1..length {
            factorials[n] = (T::from_word(factorials[n - 1]) * T::from(n)).to_word();
        }
        let mut inverses = Vec::new();
        if let Some(last) = T::from_word(factorials[length - 1]).try_invert() {
            inverses.resize(length, last.to_word());
            for n in (1..length).rev() {
                inverses[n - 1] = (T::from_word(inverses[n]) * T::from(n)).to_word();
            }
        }
        Self { factorials, inverses }
    }

    /// n!, for an n that the table reaches.
    pub fn factorial_of<T: Tabled<Word = Word>>(&self, n: usize) -> T {
        T::from_word(self.factorials[n])
    }

    /// The inverse of n! if there is one, for an n that the table reaches.
    pub fn inverse_of<T: Tabled<Word = Word>>(&self, n: usize) -> Option<T> {
        match self.inverses.get(n) {
            Some(&inverse) => Some(T::from_word(inverse)),
            None => self.factorial_of::<T>(n).try_invert(),
        }
    }
}
