//! Products of natural numbers: by hand, or by the number-theoretic transform.
//!
//! Needs: `limbs`, `three_primes`.

use super::limbs::{scale_limbs, split_off_limb, trim_limbs};

/// Up to this length of the shorter factor, the schoolbook method is faster. 340 products of limbs
/// would still fit `u128`.
const LONGEST_BY_COLUMNS: usize = 128;

pub(super) fn multiply_limbs(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let mut product = match short.len() {
        1 => product_by_word(short[0], long),
        0..=LONGEST_BY_COLUMNS => product_by_columns(short, long),
        #[cfg(feature = "fast-convolution")]
        _ => super::limb_transforms::product_in_mixed_radix(short, long),
        #[cfg(not(feature = "fast-convolution"))]
        _ => product_by_transforms(short, long),
    };
    trim_limbs(&mut product);
    product
}

/// The product of two polynomials of 32-bit numbers, neither of them empty.
pub(super) fn product_columns(a: &[u64], b: &[u64]) -> Vec<u128> {
    #[cfg(feature = "fast-convolution")]
    return super::limb_transforms::columns_in_mixed_radix(a, b);
    #[cfg(not(feature = "fast-convolution"))]
    super::three_primes::exact_product(a, b)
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

/// Half a limb fits 32 bits, so that three primes tell each column's sum.
#[cfg(not(feature = "fast-convolution"))]
fn product_by_transforms(short: &[u64], long: &[u64]) -> Vec<u64> {
    const HALF_BASE: u64 = 1_000_000_000;
    let halves = |limbs: &[u64]| -> Vec<u64> {
        limbs.iter().flat_map(|limb| [limb % HALF_BASE, limb / HALF_BASE]).collect()
    };
    let mut columns = product_columns(&halves(short), &halves(long));
    columns.push(0);
    let mut carry = 0;
    let mut product = vec![0; short.len() + long.len()];
    for (limb, pair) in product.iter_mut().zip(columns.chunks(2)) {
        (carry, *limb) = split_off_limb(carry + pair[0] + pair[1] * u128::from(HALF_BASE));
    }
    product
}
