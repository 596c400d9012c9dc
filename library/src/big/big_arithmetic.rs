//! The four operations on `BigInteger`s, by their signs and limbs.
//!
//! Needs: `big_form`, `limb_product`, `limb_quotient`, `limbs`, `modular`.

use super::big_form::BigForm;
use super::limb_product::multiply_limbs;
use super::limb_quotient::divide_limbs;
use super::limbs::divide_limbs_by_word;
use super::limbs::{add_limbs, compare_limbs, scale_limbs, subtract_limbs};
use super::modular::sub_mod;

#[inline]
pub(super) fn add_big(sum: &mut BigForm, term: &BigForm) {
    #[cfg(feature = "fast-big")]
    if let Some(small) = super::small_form::if_small(sum, term, i128::checked_add) {
        *sum = small;
        return;
    }
    add_with_sign(sum, term.is_negative(), term);
}

#[inline]
pub(super) fn subtract_big(rest: &mut BigForm, term: &BigForm) {
    #[cfg(feature = "fast-big")]
    if let Some(small) = super::small_form::if_small(rest, term, i128::checked_sub) {
        *rest = small;
        return;
    }
    add_with_sign(rest, !term.is_negative(), term);
}

/// Adds the absolute value of `term`, or takes it away.
fn add_with_sign(sum: &mut BigForm, takes_away: bool, term: &BigForm) {
    let term = &*term.limbs();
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
    *sum = BigForm::from_limbs(is_negative, limbs);
}

#[inline]
pub(super) fn multiply_big(product: &mut BigForm, factor: &BigForm) {
    #[cfg(feature = "fast-big")]
    if let Some(small) =
        super::small_form::if_small(product, factor, super::small_form::small_product)
    {
        *product = small;
        return;
    }
    multiply_large(product, factor);
}

fn multiply_large(product: &mut BigForm, factor: &BigForm) {
    let is_negative = product.is_negative() != factor.is_negative();
    let mut limbs = product.take_limbs();
    match &*factor.limbs() {
        [word] => scale_limbs(&mut limbs, *word),
        other => limbs = multiply_limbs(&limbs, other),
    }
    *product = BigForm::from_limbs(is_negative, limbs);
}

#[inline]
pub(super) fn big_product(a: &BigForm, b: &BigForm) -> BigForm {
    let mut product = a.clone();
    multiply_big(&mut product, b);
    product
}

#[inline]
#[track_caller]
pub(super) fn big_div_rem(a: &BigForm, b: &BigForm) -> (BigForm, BigForm) {
    assert!(!b.is_zero(), "a BigInteger is divided by zero");
    #[cfg(feature = "fast-big")]
    if let Some(small) = super::small_form::small_div_rem(a, b) {
        return small;
    }
    divide_large(a, b)
}

fn divide_large(a: &BigForm, b: &BigForm) -> (BigForm, BigForm) {
    let (quotient, rest) = divide_limbs(&a.limbs(), &b.limbs());
    let quotient = BigForm::from_limbs(a.is_negative() != b.is_negative(), quotient);
    (quotient, BigForm::from_limbs(a.is_negative(), rest))
}

#[inline]
#[track_caller]
pub(super) fn divide_big(quotient: &mut BigForm, divisor: &BigForm) {
    *quotient = big_div_rem(quotient, divisor).0;
}

#[inline]
#[track_caller]
pub(super) fn reduce_big(rest: &mut BigForm, divisor: &BigForm) {
    *rest = big_div_rem(rest, divisor).1;
}

/// The remainder, in `0..m`.
pub(super) fn big_residue(value: &BigForm, m: u64) -> u64 {
    let rest = divide_limbs_by_word(&mut value.limbs().to_vec(), m);
    if value.is_negative() {
        sub_mod(0, rest, m)
    } else {
        rest
    }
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
