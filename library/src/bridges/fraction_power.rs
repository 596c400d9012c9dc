//! Exact powers of matrices of `Fraction`s whose steps overflow.
//!
//! As in `long_power`, a step that is too long proves that the result does not fit. The bound on
//! the entries' size is the same. For their denominators, let d be the common one of the n by n
//! matrix A. If A^e fits, then by Cayley–Hamilton and the p-adic spectral radius, the denominator of
//! A^k divides d^(n − 1) times a power below 2^127 of each prime of d, for every k ≤ e.
//!
//! Needs: `fraction`, `long_fractions`, `long_integer`, `long_power`, `long_quotient`.

use super::fraction::Fraction;
use super::long_fractions::{narrowed_fraction, over_one_denominator};
use super::long_integer::Long;
use super::long_power::{LongMatrix, DIGITS_PER_ROW};
use super::long_quotient::{long_div_rem, long_gcd, long_negative, long_plus_times, long_times};

/// No part of a `Fraction` is longer.
const PART_DIGITS: usize = 5;
const PART_BITS: usize = 127;

/// The entries of the power of an n by n matrix, if they fit.
pub(super) fn fraction_matrix_power(
    entries: &[Fraction],
    n: usize,
    e: u64,
) -> Option<Vec<Fraction>> {
    let (numerators, denominator) = over_one_denominator(entries);
    let most_digits = (PART_BITS + n) * denominator.0.len() + DIGITS_PER_ROW * n;
    let base = LongMatrix { side: n, numerators, denominator };
    if !may_fit(&base, e) {
        return None;
    }
    let power = base.power_while(e, |product| {
        let mut common = product.denominator.clone();
        product.numerators.iter().for_each(|entry| common = long_gcd(entry, &common));
        let lowest = with_each_part(&product, |part| long_div_rem(part, &common).0);
        let is_short = |part: &Long| part.0.len() <= most_digits;
        (lowest.numerators.iter().all(is_short) && is_short(&lowest.denominator)).then_some(lowest)
    })?;
    power.numerators.iter().map(|entry| narrowed_fraction(entry, &power.denominator)).collect()
}

fn with_each_part(matrix: &LongMatrix, change: impl Fn(&Long) -> Long) -> LongMatrix {
    let numerators = matrix.numerators.iter().map(&change).collect();
    LongMatrix { side: matrix.side, numerators, denominator: change(&matrix.denominator) }
}

/// Whether each entry of the power, modulo the prime 2^521 − 1, equals some short fraction. That
/// quickly rules out nearly all that do not fit.
fn may_fit(base: &LongMatrix, e: u64) -> bool {
    let mut columns = [0; 17];
    (columns[0], columns[16]) = (-1, 1 << 9);
    let prime = Long::from_columns(&columns);
    let residue = |value: &Long| long_div_rem(value, &prime).1;
    let power = base.power_while(e, |product| Some(with_each_part(&product, residue)));
    let power = power.expect("no step gives up");
    // Its sign does not matter.
    let inverse =
        multiplier_until(&power.denominator, &prime, |rest| matches!(rest.0[..], [1 | -1]));
    power.numerators.iter().all(|entry| {
        let value = residue(&long_times(entry, &inverse));
        multiplier_until(&value, &prime, |rest| rest.0.len() <= PART_DIGITS).0.len() <= PART_DIGITS
    })
}

/// Runs Euclid's algorithm until a remainder is wanted, and gives the t for which that is t·x modulo m.
fn multiplier_until(x: &Long, m: &Long, is_wanted: impl Fn(&Long) -> bool) -> Long {
    let (mut earlier, mut later) = ((m.clone(), Long::default()), (x.clone(), Long::of(1)));
    while !is_wanted(&later.0) {
        let (quotient, rest) = long_div_rem(&earlier.0, &later.0);
        let multiplier = long_plus_times(&earlier.1, &long_negative(&quotient), &later.1);
        (earlier, later) = (later, (rest, multiplier));
    }
    later.1
}
