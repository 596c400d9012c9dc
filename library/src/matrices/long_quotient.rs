//! Products, quotients and common divisors of `Long`s.
//!
//! Needs: `long_integer`.

use super::long_integer::{Long, LONG_DIGIT_BITS};

/// So many digits hold more than an `f64` can.
const LEADING_DIGITS: usize = 3;

pub(super) fn long_times(a: &Long, b: &Long) -> Long {
    Long::sum_of_products([(a, b)])
}

pub(super) fn long_negative(a: &Long) -> Long {
    long_times(a, &Long::of(-1))
}

/// a + x·b.
pub(super) fn long_plus_times(a: &Long, x: &Long, b: &Long) -> Long {
    Long::sum_of_products([(a, &Long::of(1)), (x, b)])
}

/// A quotient, and a remainder of either sign that is smaller in size than the divisor. Each step
/// guesses a digit or more of the quotient from the leading digits.
pub(super) fn long_div_rem(dividend: &Long, divisor: &Long) -> (Long, Long) {
    let (mut quotient, mut rest) = (Vec::new(), dividend.clone());
    while !rest.0.is_empty() && rest.0.len() + 1 >= divisor.0.len() {
        let excess = rest.0.len() as i32 - divisor.0.len() as i32;
        let shift = (excess - 2).max(0);
        let guess = in_top_digits(&rest) / in_top_digits(divisor) * digit_weight(excess - shift);
        // Going on down to a half could swing between two remainders.
        if guess.abs() < 0.75 {
            break;
        }
        let (guess, shift) = (guess.round() as i128, shift as usize);
        quotient.resize(quotient.len().max(shift + 1), 0);
        quotient[shift] += guess;
        let mut step = vec![0; shift];
        step.push(-guess);
        rest = long_plus_times(&rest, &Long::from_columns(&step), divisor);
    }
    (Long::from_columns(&quotient), rest)
}

/// The value in units of its top digit.
fn in_top_digits(value: &Long) -> f64 {
    let digits = value.0.iter().rev().take(LEADING_DIGITS);
    digits.zip(0..).map(|(&digit, place)| f64::from(digit) * digit_weight(-place)).sum()
}

fn digit_weight(place: i32) -> f64 {
    2f64.powi(LONG_DIGIT_BITS as i32 * place)
}

/// The greatest common divisor, or its negative.
pub(super) fn long_gcd(a: &Long, b: &Long) -> Long {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.0.is_empty() {
        let rest = long_div_rem(&a, &b).1;
        (a, b) = (b, rest);
    }
    a
}
