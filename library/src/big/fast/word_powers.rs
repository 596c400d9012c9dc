//! Modular powers of short `BigInteger`s, in binary *words*, the lowest first, with no allocation
//! for a product.
//!
//! With B = 2^64 and a modulus of n words, the top words of x times ⌊B^2n / m⌋ give ⌊x / m⌋ or up to
//! 2 less (Barrett). Unlike Montgomery's reduction, that takes even moduli too.
//!
//! Needs: `big_arithmetic`, `big_form`, `limbs`.

use super::big_arithmetic::{add_big, big_div_rem, big_product};
use super::big_form::BigForm;
use super::limbs::{compare_limbs, LIMB_BASE};

/// For a longer modulus, products by transforms are quicker.
const MOST_MODULUS_LIMBS: usize = 200;
/// A shorter exponent does not repay the conversions.
const FEWEST_EXPONENT_DIGITS: usize = 2;

/// The base must be reduced, and the exponent is given as decimal digits, the highest first.
pub(super) fn power_in_words(base: &BigForm, digits: &[u8], m: &BigForm) -> Option<BigForm> {
    if m.limbs().len() > MOST_MODULUS_LIMBS || digits.len() < FEWEST_EXPONENT_DIGITS {
        return None;
    }
    let mut reducer = WordReducer::new(m);
    let padded = |value: &BigForm| {
        let mut words = words_of(value);
        words.resize(reducer.modulus.len(), 0);
        words
    };
    let (base, mut power) = (padded(base), padded(&big_div_rem(&BigForm::of_i128(1), m).1));
    let mut by_digit = vec![power.clone(); 10];
    for digit in 1..10 {
        by_digit[digit] = reducer.product_of(&by_digit[digit - 1], &base).to_vec();
    }
    let mut higher = power.clone();
    for &digit in digits {
        // The tenth power is ((x^2)^2 * x)^2.
        higher.copy_from_slice(reducer.product_of(&power, &power));
        reducer.square(&mut higher);
        let fifth = reducer.product_of(&higher, &power);
        higher.copy_from_slice(fifth);
        reducer.square(&mut higher);
        power.copy_from_slice(reducer.product_of(&higher, &by_digit[usize::from(digit)]));
    }
    Some(value_of_words(&power))
}

/// A modulus of n words, and room for the steps of a product.
struct WordReducer {
    modulus: Vec<u64>,
    reciprocal: Vec<u64>,
    product: Vec<u64>,
    scaled: Vec<u64>,
    multiple: Vec<u64>,
}

impl WordReducer {
    fn new(m: &BigForm) -> Self {
        let modulus = words_of(m);
        let n = modulus.len();
        let radix_power = value_of_words(&[vec![0; 2 * n], vec![1]].concat());
        let reciprocal = words_of(&big_div_rem(&radix_power, m).0);
        let scaled = vec![0; n + 1 + reciprocal.len()];
        Self { modulus, reciprocal, product: vec![0; 2 * n], scaled, multiple: vec![0; n + 1] }
    }

    fn square(&mut self, x: &mut [u64]) {
        let square = self.product_of(x, x);
        x.copy_from_slice(square);
    }

    /// Of two residues of n words each.
    fn product_of(&mut self, a: &[u64], b: &[u64]) -> &[u64] {
        let n = self.modulus.len();
        multiply_words(&mut self.product, a, b);
        multiply_words(&mut self.scaled, &self.product[n - 1..], &self.reciprocal);
        multiply_words(&mut self.multiple, &self.scaled[n + 1..], &self.modulus);
        // The difference is below 3m, so n + 1 words hold it.
        let rest = &mut self.product[..=n];
        subtract_words(rest, &self.multiple);
        while rest[n] != 0 || compare_limbs(&rest[..n], &self.modulus).is_ge() {
            subtract_words(rest, &self.modulus);
        }
        &rest[..n]
    }
}

/// As many low words of the product as there is room for.
#[inline]
fn multiply_words(product: &mut [u64], a: &[u64], b: &[u64]) {
    product.fill(0);
    for (i, &x) in a.iter().enumerate().take(product.len()) {
        let mut carry = 0;
        for (word, &y) in product[i..].iter_mut().zip(b) {
            let sum = u128::from(x) * u128::from(y) + u128::from(*word) + u128::from(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        if let Some(top) = product.get_mut(i + b.len()) {
            *top = carry;
        }
    }
}

/// It wraps at the length of `rest`.
#[inline]
fn subtract_words(rest: &mut [u64], term: &[u64]) {
    let mut borrow = 0;
    for (i, word) in rest.iter_mut().enumerate() {
        let difference = i128::from(*word) - i128::from(*term.get(i).unwrap_or(&0)) + borrow;
        (*word, borrow) = (difference as u64, difference >> 64);
    }
}

/// With no zero on top.
fn words_of(value: &BigForm) -> Vec<u64> {
    let mut words: Vec<u64> = Vec::new();
    for &limb in value.limbs().iter().rev() {
        let mut carry = limb;
        for word in &mut words {
            let sum = u128::from(*word) * u128::from(LIMB_BASE) + u128::from(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        words.extend((carry != 0).then_some(carry));
    }
    words
}

fn value_of_words(words: &[u64]) -> BigForm {
    words.iter().rfold(BigForm::of_i128(0), |high, &word| {
        let mut value = big_product(&high, &BigForm::of_i128(1 << 64));
        add_big(&mut value, &BigForm::of_i128(word.into()));
        value
    })
}
