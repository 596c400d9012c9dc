//! Natural numbers as *limbs*: digits in base 10^18, the lowest first, with no zero on top.
//!
//! A decimal base makes reading and printing linear. All here is linear too, and works in place.
//!
//! Needs: `redc`.

use super::redc::high_word;
use std::cmp::Ordering;
use std::convert::TryFrom;

pub(super) const LIMB_DIGITS: usize = 18;
pub(super) const LIMB_BASE: u64 = 1_000_000_000_000_000_000;

/// The quotient and the remainder by the base.
#[inline]
pub(super) fn split_off_limb(value: u128) -> (u128, u64) {
    let high = value / u128::from(LIMB_BASE);
    (high, (value - high * u128::from(LIMB_BASE)) as u64)
}

/// `None` if it does not fit.
pub(super) fn value_of_limbs(limbs: &[u64]) -> Option<u128> {
    let shift_in =
        |high: u128, &limb: &u64| high.checked_mul(LIMB_BASE.into())?.checked_add(u128::from(limb));
    limbs.iter().try_rfold(0, shift_in)
}

pub(super) fn trim_limbs(limbs: &mut Vec<u64>) {
    while limbs.last() == Some(&0) {
        limbs.pop();
    }
}

pub(super) fn compare_limbs(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The carry and the limb of a value below twice the base. A difference that wraps is the greater.
#[inline]
fn carry_and_limb(value: u64) -> (u64, u64) {
    (u64::from(value >= LIMB_BASE), value.min(value.wrapping_sub(LIMB_BASE)))
}

pub(super) fn add_limbs(sum: &mut Vec<u64>, term: &[u64]) {
    sum.resize(sum.len().max(term.len()), 0);
    let mut carry = 0;
    for (x, y) in sum.iter_mut().zip(term) {
        (carry, *x) = carry_and_limb(*x + y + carry);
    }
    for x in &mut sum[term.len()..] {
        if carry == 0 {
            return;
        }
        (carry, *x) = carry_and_limb(*x + carry);
    }
    if carry != 0 {
        sum.push(carry);
    }
}

/// The term must not be the greater. It adds the complement, so a carry means "nothing borrowed".
pub(super) fn subtract_limbs(rest: &mut Vec<u64>, term: &[u64]) {
    let mut carry = 1;
    for (x, y) in rest.iter_mut().zip(term) {
        (carry, *x) = carry_and_limb(*x + (LIMB_BASE - 1 - y) + carry);
    }
    let mut place = term.len();
    while carry == 0 {
        (carry, rest[place]) = carry_and_limb(rest[place] + (LIMB_BASE - 1));
        place += 1;
    }
    trim_limbs(rest);
}

/// Multiplies by a factor below the base.
///
/// A product with factor / base, as a binary fraction, gives each high limb or one less (Shoup).
pub(super) fn scale_limbs(limbs: &mut Vec<u64>, factor: u64) {
    let fraction = split_off_limb(u128::from(factor) << 64).0 as u64;
    // With a small factor a sum is seldom too large, and a branch is quicker than the division.
    let taken_as_it_is = if factor < LIMB_BASE / 8 { LIMB_BASE } else { 0 };
    let mut carry = 0;
    for limb in limbs.iter_mut() {
        let high = high_word(*limb, fraction);
        let sum = limb.wrapping_mul(factor).wrapping_sub(high.wrapping_mul(LIMB_BASE)) + carry;
        (carry, *limb) = match sum < taken_as_it_is {
            true => (high, sum),
            false => (high + sum / LIMB_BASE, sum % LIMB_BASE),
        };
    }
    if carry != 0 {
        limbs.push(carry);
    }
    trim_limbs(limbs);
}

/// Divides by a word that is not 0, and returns the remainder.
pub(super) fn divide_limbs_by_word(limbs: &mut Vec<u64>, divisor: u64) -> u64 {
    let mut rest = 0;
    for limb in limbs.iter_mut().rev() {
        let value = u128::from(rest) * u128::from(LIMB_BASE) + u128::from(*limb);
        *limb = (value / u128::from(divisor)) as u64;
        rest = (value - u128::from(*limb) * u128::from(divisor)) as u64;
    }
    trim_limbs(limbs);
    rest
}

/// Times the base to the power `places`.
pub(super) fn shifted_up(limbs: &[u64], places: usize) -> Vec<u64> {
    let zeros = if limbs.is_empty() { 0 } else { places };
    [&vec![0; zeros], limbs].concat()
}

/// Over the base to the power `places`, rounded down.
pub(super) fn shifted_down(limbs: &[u64], places: usize) -> &[u64] {
    &limbs[places.min(limbs.len())..]
}

/// Of two numbers, each as whether it is negative, and its limbs.
pub(super) fn compare_signed(a: (bool, &[u64]), b: (bool, &[u64])) -> Ordering {
    let by_size = compare_limbs(a.1, b.1);
    b.0.cmp(&a.0).then(if a.0 { by_size.reverse() } else { by_size })
}

/// The number with this sign and absolute value, if it fits.
#[inline]
pub(super) fn signed_size(is_negative: bool, size: u128) -> Option<i128> {
    if is_negative {
        (size <= i128::MIN.unsigned_abs()).then_some(size.wrapping_neg() as i128)
    } else {
        i128::try_from(size).ok()
    }
}
