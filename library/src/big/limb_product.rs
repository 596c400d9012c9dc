//! Products of natural numbers: by hand, or by the number-theoretic transform.
//!
//! Needs: `limbs`, `mixed_radix`.

use super::limbs::{add_limbs, scale_limbs, split_off_limb, trim_limbs};
use super::mixed_radix::MixedRadix;

/// Up to this length of the shorter factor, the schoolbook method is faster. 340 products of limbs
/// would still fit `u128`.
const LONGEST_BY_COLUMNS: usize = 128;

pub(super) fn multiply_limbs(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let mut product = match short.len() {
        1 => product_by_word(short[0], long),
        0..=LONGEST_BY_COLUMNS => product_by_columns(short, long),
        _ => product_by_transforms(short, long),
    };
    trim_limbs(&mut product);
    product
}

fn product_by_word(word: u64, long: &[u64]) -> Vec<u64> {
    let mut product = long.to_vec();
    scale_limbs(&mut product, word);
    product
}

/// Each column is added up whole, so that it takes one division.
fn product_by_columns(short: &[u64], long: &[u64]) -> Vec<u64> {
    let mut product = vec![0; short.len() + long.len()];
    let mut sum = 0;
    for (column, limb) in product.iter_mut().enumerate() {
        let long_end = long.len().min(column + 1);
        let pairs = short[column + 1 - long_end..].iter().zip(long[..long_end].iter().rev());
        sum += pairs.map(|(&x, &y)| u128::from(x) * u128::from(y)).sum::<u128>();
        (sum, *limb) = split_off_limb(sum);
    }
    product
}

/// The columns' sums come in a mixed radix. The digits of one place, across all columns, are the
/// limbs of a number; so Horner's rule on those numbers does all the carrying.
fn product_by_transforms(short: &[u64], long: &[u64]) -> Vec<u64> {
    let columns = MixedRadix::of_unsigned(short, long);
    let mut product = Vec::with_capacity(short.len() + long.len());
    for (digits, &radix) in columns.by_place.iter().zip(&columns.radixes).rev() {
        let limbs: Vec<u64> = digits.iter().map(|&digit| digit.into()).collect();
        scale_limbs(&mut product, radix.into());
        add_limbs(&mut product, &limbs);
    }
    product
}
