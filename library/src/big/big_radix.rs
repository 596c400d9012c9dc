//! Natural numbers to and from digits of any radix.
//!
//! Several digits go together in a word. A long number is split in two at a power of its old base, whose
//! exponent is a power of two. The halves are converted, and joined by a product in the new base.
//!
//! Needs: `limb_product`, `limbs`.

use super::limb_product::{multiply_limbs, product_columns};
use super::limbs::{add_limbs, divide_limbs_by_word, scale_limbs, trim_limbs, LIMB_BASE};
use std::iter::successors;

/// Up to 2 to this power, it is quicker to take words or limbs one by one.
const LOWEST_LEVEL: usize = 5;

/// The highest first; `[0]` for 0.
pub(super) fn digits_of_limbs(limbs: &[u64], radix: u64) -> Vec<u32> {
    let (count, base) = digits_in_a_word(radix, 1 << 32);
    let first = || words_of_limbs(&[0, 1], base, &[]);
    let squares = squares_of(first, limbs.len(), |x| multiply_add(x, x, &[], base));
    let mut digits = Vec::new();
    for word in words_of_limbs(limbs, base, &squares) {
        let quotients = successors(Some(word as u32), |rest| Some(rest / radix as u32));
        digits.extend(quotients.take(count).map(|rest| rest % radix as u32));
    }
    digits.resize(digits.iter().rposition(|&digit| digit != 0).map_or(1, |top| top + 1), 0);
    digits.reverse();
    digits
}

/// From digits, the highest first.
pub(super) fn limbs_of_digits(digits: &[u32], radix: u64) -> Vec<u64> {
    let (count, base) = digits_in_a_word(radix, LIMB_BASE - 1);
    let word = |digits: &[u32]| digits.iter().fold(0, |sum, &digit| sum * radix + u64::from(digit));
    let words: Vec<u64> = digits.rchunks(count).map(word).collect();
    limbs_of_words(&words, base, &squares_of(|| vec![base], words.len(), |x| multiply_limbs(x, x)))
}

/// How many digits have a base of at most `limit`, and that base.
fn digits_in_a_word(radix: u64, limit: u64) -> (usize, u64) {
    let next = |power: &u64| power.checked_mul(radix).filter(|&power| power <= limit);
    (1..).zip(successors(Some(radix), next)).last().expect("the radix itself fits")
}

/// The old base, its square, and so on, as far as a number of this length needs them.
fn squares_of(
    old_base: impl Fn() -> Vec<u64>,
    length: usize,
    square: impl Fn(&[u64]) -> Vec<u64>,
) -> Vec<Vec<u64>> {
    let mut squares: Vec<Vec<u64>> = Vec::new();
    while length > 1 << squares.len().max(LOWEST_LEVEL) {
        squares.push(squares.last().map_or_else(&old_base, |last| square(last)));
    }
    squares
}

/// The exponent of the greatest power of two that is less.
fn level_of(length: usize) -> usize {
    length.next_power_of_two().trailing_zeros() as usize - 1
}

/// The lowest first, with no zero on top.
fn words_of_limbs(limbs: &[u64], base: u64, squares: &[Vec<u64>]) -> Vec<u64> {
    if limbs.len() <= 1 << LOWEST_LEVEL {
        let (mut rest, mut words) = (limbs.to_vec(), Vec::new());
        trim_limbs(&mut rest);
        while !rest.is_empty() {
            words.push(divide_limbs_by_word(&mut rest, base));
        }
        return words;
    }
    let level = level_of(limbs.len());
    let (low, high) = limbs.split_at(1 << level);
    let [low, high] = [low, high].map(|half| words_of_limbs(half, base, squares));
    multiply_add(&high, &squares[level], &low, base)
}

/// ab + c for words in `base`, where c is no longer than b.
fn multiply_add(a: &[u64], b: &[u64], c: &[u64], base: u64) -> Vec<u64> {
    if a.is_empty() {
        return c.to_vec();
    }
    let mut columns = product_columns(a, b);
    columns.iter_mut().zip(c).for_each(|(column, &word)| *column += u128::from(word));
    columns.push(0);
    let (mut words, mut carry) = (Vec::with_capacity(columns.len()), 0);
    for column in columns {
        let sum = column + carry;
        carry = sum / u128::from(base);
        words.push((sum - carry * u128::from(base)) as u64);
    }
    trim_limbs(&mut words);
    words
}

fn limbs_of_words(words: &[u64], base: u64, squares: &[Vec<u64>]) -> Vec<u64> {
    let mut limbs = Vec::new();
    if words.len() <= 1 << LOWEST_LEVEL {
        for &word in words.iter().rev() {
            scale_limbs(&mut limbs, base);
            add_limbs(&mut limbs, &[word]);
        }
    } else {
        let level = level_of(words.len());
        let (low, high) = words.split_at(1 << level);
        limbs = multiply_limbs(&limbs_of_words(high, base, squares), &squares[level]);
        add_limbs(&mut limbs, &limbs_of_words(low, base, squares));
    }
    trim_limbs(&mut limbs);
    limbs
}
