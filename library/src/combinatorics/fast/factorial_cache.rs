//! Tables of factorials that grow only once that pays, and stay within a fixed amount of memory.
//!
//! The first is the ski-rental rule (Karlin, Manasse, Rudolph and Sleator, 1988): a caller
//! multiplies its factors out until the products so spent would have paid for the missing rows, and
//! only then does the table grow. So one call with a large n builds nothing, and many calls cost at
//! most twice the table. The second trades time for memory: when the tables would pass their limit,
//! the longest keeps only every second row, and a call makes up the rest with a few products.
//!
//! Needs: `factorial_rows`, `tabled`.

use super::factorial_rows::{factorial_in, inverse_factorial_in, lend_rows, take_back_rows};
use super::tabled::{times_all, Tabled};
use std::mem::size_of;

/// No table goes past this n.
const LARGEST_TABLED: usize = 1 << 26;
/// For all the tables of one cache together.
const MOST_BYTES: usize = 64 << 20;
const MOST_TABLES: usize = 64;
/// When `DynModInt` takes a new modulus, older tables stay only up to this size.
const MOST_IDLE_ROWS: usize = 1 << 20;

/// The tables of the moduli that were used, the oldest first.
#[derive(Default)]
pub(super) struct FactorialTables<Word> {
    tables: Vec<FactorialTable<Word>>,
}

impl<Word> Drop for FactorialTables<Word> {
    fn drop(&mut self) {
        take_back_rows::<Word>();
    }
}

/// Its rows are as `factorial_rows` reads them. Blocks hold one number until memory is short.
#[derive(Default)]
pub(super) struct FactorialTable<Word> {
    modulus: u64,
    block_bits: u32,
    rows: Vec<[Word; 2]>,
    /// The factorials of the numbers below this all have their inverses in the rows.
    invertible_end: usize,
    /// Products that callers made for want of rows.
    spent: usize,
}

impl<Word: Copy + Default> FactorialTables<Word> {
    /// The table for `modulus`, if it reaches `n`. It grows to that once callers have done as much
    /// work without it as growing takes; `work` is what this caller would do.
    pub fn table<T: Tabled<Word = Word>>(
        &mut self,
        modulus: u64,
        n: usize,
        work: usize,
    ) -> Option<&FactorialTable<Word>> {
        if n > LARGEST_TABLED {
            return None;
        }
        take_back_rows::<Word>();
        let known = self.tables.iter().rposition(|table| table.modulus == modulus);
        let at = known.unwrap_or_else(|| self.add_table(modulus, T::MODULUS_CHANGES));
        let table = &mut self.tables[at];
        if n >= table.end() {
            table.spent += work;
            if n > table.end() + table.spent {
                return None;
            }
            self.grow::<T>(at, n);
        }
        let table = &self.tables[at];
        // SAFETY: rows change only above, and go only in `drop`. Both first take them back, and the
        // cache never leaves its thread.
        unsafe { lend_rows(modulus, &table.rows, table.block_bits, table.invertible_end) };
        Some(table)
    }

    fn rows(&self) -> usize {
        self.tables.iter().map(|table| table.rows.len()).sum()
    }

    /// Returns its index. Where the modulus changes, it first drops the oldest tables while they are
    /// large. The latest stays, as a program may go back and forth between two moduli.
    fn add_table(&mut self, modulus: u64, modulus_changes: bool) -> usize {
        while modulus_changes && self.tables.len() > 1 && self.rows() > MOST_IDLE_ROWS {
            self.tables.remove(0);
        }
        if self.tables.len() == MOST_TABLES {
            self.tables.remove(0);
        }
        self.tables.push(FactorialTable { modulus, ..Default::default() });
        self.tables.len() - 1
    }

    /// Takes a table past `n`. To make room, it thins whichever table would be the longest.
    #[cold]
    fn grow<T: Tabled<Word = Word>>(&mut self, growing: usize, n: usize) {
        let end = self.tables[growing].end();
        let last = n.max(end + end / 8).min(LARGEST_TABLED);
        loop {
            let mut lengths: Vec<usize> = self.tables.iter().map(|t| t.rows.len()).collect();
            lengths[growing] = (last >> self.tables[growing].block_bits) + 1;
            if lengths.iter().sum::<usize>() * size_of::<[Word; 2]>() <= MOST_BYTES {
                return self.tables[growing].extend::<T>(lengths[growing]);
            }
            let longest = (0..lengths.len()).max_by_key(|&i| lengths[i]);
            self.tables[longest.expect("one table is growing")].thin();
        }
    }
}

impl<Word: Copy + Default> FactorialTable<Word> {
    /// n!, for an n that the table reaches.
    pub fn factorial_of<T: Tabled<Word = Word>>(&self, n: usize) -> T {
        factorial_in(&self.rows, self.block_bits, n)
    }

    /// The inverse of n! if there is one, for an n that the table reaches.
    pub fn inverse_of<T: Tabled<Word = Word>>(&self, n: usize) -> Option<T> {
        if n < self.invertible_end {
            return Some(inverse_factorial_in(&self.rows, self.block_bits, n));
        }
        self.factorial_of::<T>(n).try_invert()
    }

    /// The least number that it does not reach.
    fn end(&self) -> usize {
        self.rows.len() << self.block_bits
    }

    fn last_of(&self, row: usize) -> usize {
        ((row + 1) << self.block_bits) - 1
    }

    /// Doubles the blocks, which halves the memory.
    fn thin(&mut self) {
        let half = self.rows.len() / 2;
        for i in 0..half {
            self.rows[i] = [self.rows[2 * i][0], self.rows[2 * i + 1][1]];
        }
        self.rows.truncate(half);
        self.rows.shrink_to_fit();
        self.block_bits += 1;
        self.invertible_end = self.invertible_end >> self.block_bits << self.block_bits;
    }

    fn extend<T: Tabled<Word = Word>>(&mut self, length: usize) {
        let old_length = self.rows.len();
        self.spent = 0;
        self.push_factorials::<T>(length);
        if let Some((last, inverse)) = self.last_invertible_row::<T>(old_length) {
            self.fill_inverses(old_length, last, inverse);
            self.invertible_end = self.last_of(last) + 1;
        }
    }

    fn push_factorials<T: Tabled<Word = Word>>(&mut self, length: usize) {
        self.rows.reserve_exact(length - self.rows.len());
        if self.rows.is_empty() {
            self.rows.push([T::from(1).to_word(), Word::default()]);
        }
        let block = 1 << self.block_bits;
        let mut factorial = T::from_word(self.rows[self.rows.len() - 1][0]);
        for row in self.rows.len()..length {
            factorial = times_all(factorial, (row - 1) * block, row * block);
            self.rows.push([factorial.to_word(), Word::default()]);
        }
    }

    /// The last row from `first` on whose last factorial has an inverse, and that inverse. From the
    /// least prime of the modulus on no factorial has one, so a binary search finds it.
    fn last_invertible_row<T: Tabled<Word = Word>>(&self, first: usize) -> Option<(usize, T)> {
        let (mut low, mut high) = (first, self.rows.len());
        let mut found = None;
        while low < high {
            let middle = (low + high) / 2;
            match self.factorial_of::<T>(self.last_of(middle)).try_invert() {
                Some(inverse) => (low, found) = (middle + 1, Some((middle, inverse))),
                None => high = middle,
            }
        }
        found
    }

    /// Works down from the `inverse` of row `last` to that of row `first`.
    fn fill_inverses<T: Tabled<Word = Word>>(&mut self, first: usize, last: usize, mut inverse: T) {
        for row in (first + 1..last + 1).rev() {
            self.rows[row][1] = inverse.to_word();
            inverse = times_all(inverse, self.last_of(row - 1), self.last_of(row));
        }
        self.rows[first][1] = inverse.to_word();
    }
}
