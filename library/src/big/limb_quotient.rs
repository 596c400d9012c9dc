//! Quotients of natural numbers: by long division, or by a reciprocal from Newton's method.
//!
//! Below, B is the limbs' base.
//!
//! Needs: `limb_product`, `limbs`.

use super::limb_product::multiply_limbs;
use super::limbs::{add_limbs, compare_limbs, divide_limbs_by_word, scale_limbs, subtract_limbs};
use super::limbs::{shifted_down, shifted_up, trim_limbs, value_of_limbs, LIMB_BASE};

/// Long division is faster if the divisor or the quotient has at most so many limbs.
const LONGEST_BY_HAND: usize = 16;
/// The top limb may be as small as 1, and rounding costs another.
const GUARD_LIMBS: usize = 2;

/// The quotient and the remainder. The divisor must not be 0.
pub(super) fn divide_limbs(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if a.len() < b.len() {
        (Vec::new(), a.to_vec())
    } else if let [word] = *b {
        let mut quotient = a.to_vec();
        let mut rest = vec![divide_limbs_by_word(&mut quotient, word)];
        trim_limbs(&mut rest);
        (quotient, rest)
    } else if b.len().min(a.len() - b.len() + 1) <= LONGEST_BY_HAND {
        long_division(a, b)
    } else {
        division_by_reciprocal(a, b)
    }
}

/// Once the divisor's top limb is at least B/2, a digit that is guessed from the top limbs is at
/// most 2 too large (Knuth).
fn long_division(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let top = b.len() - 1;
    let factor = LIMB_BASE / (b[top] + 1);
    let (mut quotient, mut divisor) = (a.to_vec(), b.to_vec());
    scale_limbs(&mut quotient, factor);
    scale_limbs(&mut divisor, factor);
    // Each limb of the dividend gives way to one of the quotient.
    let mut rest = quotient.split_off(quotient.len() - top);
    let mut product = Vec::new();
    for limb in quotient.iter_mut().rev() {
        rest.insert(0, *limb);
        trim_limbs(&mut rest);
        let head = value_of_limbs(shifted_down(&rest, top)).expect("it has two limbs at most");
        *limb = (LIMB_BASE - 1).min((head / u128::from(divisor[top])) as u64);
        product.clone_from(&divisor);
        scale_limbs(&mut product, *limb);
        while compare_limbs(&product, &rest).is_gt() {
            subtract_limbs(&mut product, &divisor);
            *limb -= 1;
        }
        subtract_limbs(&mut rest, &product);
    }
    trim_limbs(&mut quotient);
    divide_limbs_by_word(&mut rest, factor);
    (quotient, rest)
}

/// Long division whose digits are blocks of limbs, each guessed to within 1 from the reciprocal.
/// With two blocks at least, the reciprocal needs only half the quotient's length.
fn division_by_reciprocal(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let mut quotient = a.to_vec();
    let mut rest = quotient.split_off(a.len() - b.len() + 1);
    let block_length = b.len().min(quotient.len() / 2 + 1);
    let precision = block_length + GUARD_LIMBS;
    let reciprocal = reciprocal_of(shifted_down(&shifted_up(b, precision), b.len()));
    for block in quotient.rchunks_mut(block_length) {
        rest = [block, &rest[..]].concat();
        trim_limbs(&mut rest);
        let scaled = multiply_limbs(shifted_down(&rest, b.len() - GUARD_LIMBS), &reciprocal);
        let mut digit = shifted_down(&scaled, precision + GUARD_LIMBS).to_vec();
        take_multiple(&mut rest, b, &mut digit);
        digit.resize(block.len(), 0);
        block.copy_from_slice(&digit);
    }
    trim_limbs(&mut quotient);
    (quotient, rest)
}

/// Makes `rest` its remainder by `b`, and `guess`, which must be near the quotient, exact.
fn take_multiple(rest: &mut Vec<u64>, b: &[u64], guess: &mut Vec<u64>) {
    let mut product = multiply_limbs(guess, b);
    while compare_limbs(&product, rest).is_gt() {
        subtract_limbs(&mut product, b);
        subtract_limbs(guess, &[1]);
    }
    subtract_limbs(rest, &product);
    while compare_limbs(rest, b).is_ge() {
        subtract_limbs(rest, b);
        add_limbs(guess, &[1]);
    }
}

/// B^2n / d for a d of n limbs, with a relative error of at most 2 / B^n.
///
/// If r is that of the top half, 2r − d·r² has twice as many correct limbs.
fn reciprocal_of(d: &[u64]) -> Vec<u64> {
    let n = d.len();
    if n <= LONGEST_BY_HAND {
        return long_division(&shifted_up(&[1], 2 * n), d).0;
    }
    let half = n / 2 + GUARD_LIMBS;
    let rough = reciprocal_of(&d[n - half..]);
    let excess = multiply_limbs(d, &multiply_limbs(&rough, &rough));
    let mut reciprocal = shifted_up(&rough, n - half);
    scale_limbs(&mut reciprocal, 2);
    subtract_limbs(&mut reciprocal, shifted_down(&excess, 2 * half));
    reciprocal
}
