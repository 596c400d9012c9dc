//! The tables of factorials behind `ModInt::binomial` and its kin. They grow by themselves, once
//! that pays, and within a fixed amount of memory.
//!
//! Needs: no other module.

use std::mem::size_of;
use std::ops::Mul;

/// No table goes past this n.
const LARGEST_TABLED: usize = 1 << 26;
/// For all the tables of one cache together.
const MOST_BYTES: usize = 64 << 20;
const MOST_TABLES: usize = 64;

/// A modular integer, as the tables see it.
pub(super) trait Tabled: Copy + From<usize> + Mul<Output = Self> {
    /// How it is stored. This is the same for every modulus, so that they can share a cache.
    type Word: Copy + Default + PartialEq;
    fn to_word(self) -> Self::Word;
    fn from_word(word: Self::Word) -> Self;
    fn try_invert(self) -> Option<Self>;
}

/// The tables of the moduli that were used, the oldest first.
#[derive(Default)]
pub(super) struct FactorialCache<Word> {
    tables: Vec<FactorialTable<Word>>,
}

/// A row serves a block of consecutive numbers. It holds the factorial of the first, and the
/// inverse factorial of the last, or 0 if there is none. Blocks hold one number until memory is short.
#[derive(Default)]
pub(super) struct FactorialTable<Word> {
    modulus: u64,
    block_bits: u32,
    rows: Vec<[Word; 2]>,
    /// Products that callers made for want of rows.
    spent: usize,
}

impl<Word: Copy + Default + PartialEq> FactorialCache<Word> {
    /// The table for `modulus`, if it reaches `n`. It grows to that once callers have done as much
    /// work without it as growing takes; `work` is what this caller would do.
    #[inline]
    pub fn table<T: Tabled<Word = Word>>(
        &mut self,
        modulus: u64,
        n: usize,
        work: usize,
    ) -> Option<&FactorialTable<Word>> {
        if n > LARGEST_TABLED {
            return None;
        }
        let known = self.tables.iter().rposition(|table| table.modulus == modulus);
        let at = known.unwrap_or_else(|| self.add_table(modulus));
        let table = &mut self.tables[at];
        if n >= table.end() {
            table.spent += work;
            if n > table.end() + table.spent {
                return None;
            }
            self.grow::<T>(at, n);
        }
        Some(&self.tables[at])
    }

    /// Drops the oldest tables, but never the latest, until at most `most_rows` are left.
    pub fn forget_old_tables(&mut self, most_rows: usize) {
        while self.tables.len() > 1 && self.rows() > most_rows {
            self.tables.remove(0);
        }
    }

    /// Whether `modulus` has a table.
    pub fn knows(&self, modulus: u64) -> bool {
        self.tables.iter().rev().any(|table| table.modulus == modulus)
    }

    fn rows(&self) -> usize {
        self.tables.iter().map(|table| table.rows.len()).sum()
    }

    /// Returns its index.
    fn add_table(&mut self, modulus: u64) -> usize {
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

impl<Word: Copy + Default + PartialEq> FactorialTable<Word> {
    /// n!, for an n that the table reaches.
    #[inline]
    pub fn factorial_of<T: Tabled<Word = Word>>(&self, n: usize) -> T {
        let row = n >> self.block_bits;
        let first = row << self.block_bits;
        times_all(T::from_word(self.rows[row][0]), first, n)
    }

    /// The inverse of n! if there is one, for an n that the table reaches.
    #[inline]
    pub fn inverse_of<T: Tabled<Word = Word>>(&self, n: usize) -> Option<T> {
        let row = n >> self.block_bits;
        let inverse = self.rows[row][1];
        if inverse == Word::default() {
            return self.factorial_of::<T>(n).try_invert();
        }
        Some(times_all(T::from_word(inverse), n, self.last_of(row)))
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
    }

    fn extend<T: Tabled<Word = Word>>(&mut self, length: usize) {
        let (old_length, block) = (self.rows.len(), 1 << self.block_bits);
        self.spent = 0;
        self.rows.reserve_exact(length - old_length);
        if old_length == 0 {
            self.rows.push([T::from(1).to_word(), Word::default()]);
        }
        let mut factorial = T::from_word(self.rows[self.rows.len() - 1][0]);
        for row in self.rows.len()..length {
            factorial = times_all(factorial, (row - 1) * block, row * block);
            self.rows.push([factorial.to_word(), Word::default()]);
        }
        // From the least prime of the modulus on, no factorial has an inverse.
        let invert = |row: usize| self.factorial_of::<T>(self.last_of(row)).try_invert();
        let (mut invertible, mut beyond) = (old_length, length);
        let mut last_inverse = None;
        while invertible < beyond {
            let middle = (invertible + beyond) / 2;
            match invert(middle) {
                Some(inverse) => (invertible, last_inverse) = (middle + 1, Some(inverse)),
                None => beyond = middle,
            }
        }
        if let Some(mut inverse) = last_inverse {
            for row in (old_length + 1..invertible).rev() {
                self.rows[row][1] = inverse.to_word();
                inverse = times_all(inverse, self.last_of(row - 1), self.last_of(row));
            }
            self.rows[old_length][1] = inverse.to_word();
        }
    }
}

/// `product` times all numbers above `low`, up to `high`.
#[inline]
pub(super) fn times_all<T: From<usize> + Mul<Output = T>>(
    product: T,
    low: usize,
    high: usize,
) -> T {
    (low..high).fold(product, |product, i| product * T::from(i + 1))
}
