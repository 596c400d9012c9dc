//! Natural numbers to and from digits of any radix.
//!
//! As many digits as fit a word go together. A long number is split in two at a power of that word's
//! base, whose exponent is a power of two, so that each level of halves takes the time of a product.
//!
//! Needs: `limb_product`, `limb_quotient`, `limbs`.

use super::limb_product::multiply_limbs;
use super::limb_quotient::divide_limbs;
use super::limbs::{add_limbs, divide_limbs_by_word, scale_limbs, trim_limbs, LIMB_BASE};

/// Up to so many words, it is quicker to take them one by one.
const MOST_WORDS_ONE_BY_ONE: usize = 32;

/// The highest first; `[0]` for 0.
pub(super) fn digits_of_limbs(limbs: &[u64], radix: u64) -> Vec<u32> {
    let (count, base) = digits_in_a_word(radix);
    // With a little room for the rounding.
    let word_count = (limbs.len() as f64 * (LIMB_BASE as f64).log(base as f64) + 1.001) as usize;
    let mut words = vec![0; word_count];
    split_into_words(limbs.to_vec(), &squares_of(base, word_count), &mut words);
    let mut digits = Vec::with_capacity(count * word_count);
    for mut word in words {
        for _ in 0..count {
            digits.push((word % radix) as u32);
            word /= radix;
        }
    }
    digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(1, |top| top + 1));
    digits.reverse();
    digits
}

/// From digits, the highest first.
pub(super) fn limbs_of_digits(digits: &[u32], radix: u64) -> Vec<u64> {
    let (count, base) = digits_in_a_word(radix);
    let word = |digits: &[u32]| digits.iter().fold(0, |sum, &digit| sum * radix + u64::from(digit));
    let words: Vec<u64> = digits.rchunks(count).map(word).collect();
    join_words(&words, &squares_of(base, words.len()))
}

/// How many digits stay below a limb's base, and their own base.
fn digits_in_a_word(radix: u64) -> (usize, u64) {
    let next = |power: &u64| power.checked_mul(radix).filter(|&power| power < LIMB_BASE);
    (1..).zip(std::iter::successors(Some(radix), next)).last().expect("the radix itself fits")
}

/// base, base², base^4, …, as far as so many words need them.
fn squares_of(base: u64, words: usize) -> Vec<Vec<u64>> {
    let mut squares = vec![vec![base]];
    while words > MOST_WORDS_ONE_BY_ONE && 1 << squares.len() < words {
        let last = &squares[squares.len() - 1];
        squares.push(multiply_limbs(last, last));
    }
    squares
}

/// The exponent of the greatest power of two that is less.
fn level_of(words: usize) -> usize {
    words.next_power_of_two().trailing_zeros() as usize - 1
}

/// Fills `words`, the lowest first.
fn split_into_words(mut limbs: Vec<u64>, squares: &[Vec<u64>], words: &mut [u64]) {
    if words.len() <= MOST_WORDS_ONE_BY_ONE {
        return words.fill_with(|| divide_limbs_by_word(&mut limbs, squares[0][0]));
    }
    let level = level_of(words.len());
    let (high, low) = divide_limbs(&limbs, &squares[level]);
    let (low_words, high_words) = words.split_at_mut(1 << level);
    split_into_words(low, squares, low_words);
    split_into_words(high, squares, high_words);
}

fn join_words(words: &[u64], squares: &[Vec<u64>]) -> Vec<u64> {
    let mut limbs = Vec::new();
    if words.len() <= MOST_WORDS_ONE_BY_ONE {
        for &word in words.iter().rev() {
            scale_limbs(&mut limbs, squares[0][0]);
            add_limbs(&mut limbs, &[word]);
        }
    } else {
        let level = level_of(words.len());
        let (low, high) = words.split_at(1 << level);
        limbs = multiply_limbs(&join_words(high, squares), &squares[level]);
        add_limbs(&mut limbs, &join_words(low, squares));
    }
    trim_limbs(&mut limbs);
    limbs
}
