//! What the methods of `BigInteger` do: modular powers, gcd and square roots.
//!
//! Needs: `big_arithmetic`, `big_form`, `binary_power`, `limbs`, `wide_gcd`.

use super::big_arithmetic::{add_big, big_div_rem, big_product};
use super::big_form::BigForm;
use super::binary_power::binary_power;
use super::limbs::{shifted_down, shifted_up, value_of_limbs};
use super::wide_gcd::gcd_u128;

/// Such a number takes over 400 MiB.
const MOST_BIG_DIGITS: f64 = 1e9;

#[track_caller]
pub(super) fn check_digit_count(digits: f64, result: &str) {
    assert!(digits <= MOST_BIG_DIGITS, "{} would have over 10^9 digits", result);
}

/// Horner's rule on the exponent's decimal digits, which are at hand as its bits are not.
pub(super) fn power_by_digits(base: &BigForm, digits: &[u8], m: &BigForm) -> BigForm {
    #[cfg(feature = "fast-big")]
    if let Some(power) = super::word_powers::power_in_words(base, digits, m) {
        return power;
    }
    let times = |x: &BigForm, y: &BigForm| big_div_rem(&big_product(x, y), m).1;
    let one = big_div_rem(&BigForm::of_i128(1), m).1;
    let mut by_digit = vec![one.clone()];
    for digit in 0..9 {
        by_digit.push(times(&by_digit[digit], base));
    }
    let next =
        |power, &digit: &u8| binary_power(power, 10, by_digit[digit as usize].clone(), times);
    digits.iter().fold(one, next)
}

/// Of numbers that are not negative. Euclid's first quotients depend on the top limbs alone, so a
/// run of steps is found from those, and then done at once (Lehmer).
pub(super) fn lehmer_gcd(mut a: BigForm, mut b: BigForm) -> BigForm {
    if a < b {
        std::mem::swap(&mut a, &mut b);
    }
    while !b.is_zero() {
        if let (Some(a), Some(b)) = (a.to_i128(), b.to_i128()) {
            return BigForm::from_size(false, gcd_u128(a as u128, b as u128));
        }
        let places = limb_count(&a) - 2;
        let combine = |[of_a, of_b]: [i128; 2]| {
            big_sum(
                big_product(&a, &BigForm::of_i128(of_a)),
                &big_product(&b, &BigForm::of_i128(of_b)),
            )
        };
        (a, b) = match sure_steps(head_of(&a, places), head_of(&b, places)) {
            Some([first, second]) => (combine(first), combine(second)),
            None => (b.clone(), big_div_rem(&a, &b).1),
        };
    }
    a
}

/// The steps of Euclid's algorithm that all pairs from (a, b) to (a + 1, b + 1) share, as the
/// multiples of the first pair that make up the last; `None` if there is none.
fn sure_steps(mut a: i128, mut b: i128) -> Option<[[i128; 2]; 2]> {
    let (mut of_a, mut of_b) = ([1, 0], [0, 1]);
    while b + of_b[0] > 0 && b + of_b[1] > 0 {
        let quotient = (a + of_a[0]) / (b + of_b[0]);
        if quotient != (a + of_a[1]) / (b + of_b[1]) {
            break;
        }
        (a, b) = (b, a - quotient * b);
        (of_a, of_b) = (of_b, [0, 1].map(|i| of_a[i] - quotient * of_b[i]));
    }
    (of_a[1] != 0).then_some([of_a, of_b])
}

fn big_sum(mut a: BigForm, b: &BigForm) -> BigForm {
    add_big(&mut a, b);
    a
}

fn limb_count(value: &BigForm) -> usize {
    value.limbs().len()
}

/// The two limbs from `places` on, which must be the last.
fn head_of(value: &BigForm, places: usize) -> i128 {
    let head = value_of_limbs(shifted_down(&value.limbs(), places));
    head.expect("two limbs fit") as i128
}

/// Newton's steps fall to the root from any start above it. The root of the top half is so good a
/// start that one step comes within 1.
pub(super) fn root_by_newton(n: &BigForm) -> BigForm {
    let places = limb_count(n).saturating_sub(1) / 4;
    let mut root = if places == 0 {
        let roughly: f64 = n.to_string().parse().expect("digits are a float too");
        let estimate = roughly.sqrt() * (1.0 + 4.0 * f64::EPSILON);
        BigForm::from_size(false, estimate as u128)
    } else {
        let top = shifted_down(&n.limbs(), 2 * places).to_vec();
        let mut above =
            big_sum(root_by_newton(&BigForm::from_limbs(false, top)), &BigForm::of_i128(1));
        BigForm::from_limbs(false, shifted_up(&above.take_limbs(), places))
    };
    while big_product(&root, &root) > *n {
        let sum = big_sum(big_div_rem(n, &root).0, &root);
        root = big_div_rem(&sum, &BigForm::of_i128(2)).0;
    }
    root
}
