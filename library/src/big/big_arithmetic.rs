//! The four operations on `BigInteger`s: in `i128` where that will do, and else signs and limbs.
//!
//! The library itself multiplies and divides through these functions, never through `*`, `/` or `%`,
//! as the bundler keeps those operators only for a solution that has them.
//!
//! Needs: `big_integer`, `limb_product`, `limb_quotient`, `limbs`.

use super::big_integer::{BigForm, BigInteger};
use super::limb_product::multiply_limbs;
use super::limb_quotient::divide_limbs;
use super::limbs::{add_limbs, compare_limbs, scale_limbs, subtract_limbs, FewLimbs};
use std::convert::TryFrom;

/// The result of `operation`, if both values are small and it succeeds.
#[inline]
fn if_small(
    a: &BigInteger,
    b: &BigInteger,
    operation: impl Fn(i128, i128) -> Option<i128>,
) -> Option<BigInteger> {
    match (&a.0, &b.0) {
        (BigForm::Small(a), BigForm::Small(b)) => {
            operation(*a, *b).map(|value| BigInteger(BigForm::Small(value)))
        }
        _ => None,
    }
}

#[inline]
pub(super) fn add_big(sum: &mut BigInteger, term: &BigInteger) {
    match if_small(sum, term, i128::checked_add) {
        Some(small) => *sum = small,
        None => add_with_sign(sum, term.is_negative(), term),
    }
}

#[inline]
pub(super) fn subtract_big(rest: &mut BigInteger, term: &BigInteger) {
    match if_small(rest, term, i128::checked_sub) {
        Some(small) => *rest = small,
        None => add_with_sign(rest, !term.is_negative(), term),
    }
}

/// Adds the absolute value of `term`, or takes it away.
fn add_with_sign(sum: &mut BigInteger, takes_away: bool, term: &BigInteger) {
    let room = &mut FewLimbs::default();
    let term = term.limbs(room);
    let (mut is_negative, mut limbs) = (sum.is_negative(), sum.take_limbs());
    if is_negative == takes_away {
        add_limbs(&mut limbs, term);
    } else if compare_limbs(&limbs, term).is_ge() {
        subtract_limbs(&mut limbs, term);
    } else {
        let smaller = std::mem::replace(&mut limbs, term.to_vec());
        subtract_limbs(&mut limbs, &smaller);
        is_negative = takes_away;
    }
    *sum = BigInteger::from_limbs(is_negative, limbs);
}

/// A product of words cannot overflow, and the check for wider ones is slow.
#[inline]
fn small_product(a: i128, b: i128) -> Option<i128> {
    match (i64::try_from(a), i64::try_from(b)) {
        (Ok(a), Ok(b)) => Some(i128::from(a) * i128::from(b)),
        _ => a.checked_mul(b),
    }
}

#[inline]
pub(super) fn multiply_big(product: &mut BigInteger, factor: &BigInteger) {
    match if_small(product, factor, small_product) {
        Some(small) => *product = small,
        None => multiply_large(product, factor),
    }
}

fn multiply_large(product: &mut BigInteger, factor: &BigInteger) {
    let is_negative = product.is_negative() != factor.is_negative();
    let mut limbs = product.take_limbs();
    match factor.limbs(&mut FewLimbs::default()) {
        [word] => scale_limbs(&mut limbs, *word),
        other => limbs = multiply_limbs(&limbs, other),
    }
    *product = BigInteger::from_limbs(is_negative, limbs);
}

#[inline]
pub(super) fn big_product(a: &BigInteger, b: &BigInteger) -> BigInteger {
    let mut product = a.clone();
    multiply_big(&mut product, b);
    product
}

#[inline]
#[track_caller]
pub(super) fn big_div_rem(a: &BigInteger, b: &BigInteger) -> (BigInteger, BigInteger) {
    assert!(!b.is_zero(), "a BigInteger is divided by zero");
    match (&a.0, &b.0) {
        (&BigForm::Small(a), &BigForm::Small(b)) if b != -1 => {
            let quotient = a / b;
            (BigInteger(BigForm::Small(quotient)), BigInteger(BigForm::Small(a - quotient * b)))
        }
        _ => divide_large(a, b),
    }
}

fn divide_large(a: &BigInteger, b: &BigInteger) -> (BigInteger, BigInteger) {
    let [a_room, b_room] = &mut <[FewLimbs; 2]>::default();
    let (quotient, rest) = divide_limbs(a.limbs(a_room), b.limbs(b_room));
    let quotient = BigInteger::from_limbs(a.is_negative() != b.is_negative(), quotient);
    (quotient, BigInteger::from_limbs(a.is_negative(), rest))
}

#[inline]
#[track_caller]
pub(super) fn divide_big(quotient: &mut BigInteger, divisor: &BigInteger) {
    *quotient = big_div_rem(quotient, divisor).0;
}

#[inline]
#[track_caller]
pub(super) fn reduce_big(rest: &mut BigInteger, divisor: &BigInteger) {
    *rest = big_div_rem(rest, divisor).1;
}

/// The product of any associative kind, taken so that the two sides of each are alike in size.
pub(super) fn balanced_product<T>(
    factors: impl Iterator<Item = T>,
    identity: T,
    times: impl Fn(&T, &T) -> T,
) -> T {
    // Products of 2^k factors each, as the bits of the count so far.
    let mut waiting: Vec<T> = Vec::new();
    for (i, factor) in factors.enumerate() {
        let equals = waiting.drain(waiting.len() - i.trailing_ones() as usize..);
        let joined = equals.rfold(factor, |right, left| times(&left, &right));
        waiting.push(joined);
    }
    waiting.iter().rfold(identity, |right, left| times(left, &right))
}
