//! Linear recurrences a(i) = c(1)·a(i − 1) + … + c(d)·a(i − d), given as the slice of c(1) … c(d).
//!
//! Needs: `convolve`, `dot_product`, `modint`, `prime_modulus`, `rational_series`.

use super::convolve::convolve;
use super::dot_product::dot_product;
use super::modint::ModInt;
use super::prime_modulus::check_prime_modulus;
use super::rational_series::term_of_quotient;

/// Up to this order, products by hand are quicker than transforms.
const LONGEST_BY_REMAINDERS: usize = 20;

/// The shortest recurrence that the terms satisfy. One of order d needs 2d terms to be found.
/// Time: O(n²).
///
/// # Panics
/// If the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let pell = [0, 1, 2, 5, 12].map(ModInt998244353::new);
/// assert_eq!(berlekamp_massey(&pell), [2, 1].map(ModInt::new));
/// ```
#[doc(alias("bm", "find_linear_recurrence", "senkei_zenkashiki", "zuiduan_dituishi"))]
#[doc(alias("guess_recurrence", "guess_sequence"))]
#[track_caller]
pub fn berlekamp_massey<const M: u32>(terms: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_prime_modulus::<ModInt<M>>();
    let backwards: Vec<_> = terms.iter().rev().copied().collect();
    // Both are 1 minus the sum of c(j) x^j. The spare one last failed `age` terms ago, by 1 / `scale`.
    let one = ModInt::new(1);
    let (mut current, mut spare, mut scale, mut age) = (vec![one], vec![one], one, 0);
    for i in 0..terms.len() {
        age += 1;
        let error = dot_product(&current, &backwards[terms.len() - 1 - i..]);
        if error.is_zero() {
            continue;
        }
        let outgrown = (spare.len() + age > current.len()).then(|| current.clone());
        current.resize(current.len().max(spare.len() + age), ModInt::new(0));
        let factor = error * scale;
        current[age..].iter_mut().zip(&spare).for_each(|(x, &y)| *x -= factor * y);
        if let Some(old) = outgrown {
            (spare, scale, age) = (old, error.inv(), 0);
        }
    }
    current[1..].iter().map(|&c| -c).collect()
}

/// Term `k`, counted from 0, of the sequence with these first terms, for any modulus.
/// Time: O(d log d log k).
///
/// More first terms than the order d may be given, and the recurrence goes on from the last.
///
/// # Panics
/// If there are fewer than d first terms.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [first, recurrence] = [[0, 1], [1, 1]].map(|v| v.map(ModInt998244353::new));
/// assert_eq!(recurrence_term(&first, &recurrence, 10).value(), 55);
/// ```
#[doc(alias("kitamasa", "bostan_mori", "linear_recurrence", "fiduccia", "xianxing_ditui"))]
#[doc(alias("nth_term_of_recurrence"))]
#[track_caller]
pub fn recurrence_term<const M: u32>(
    first: &[ModInt<M>],
    recurrence: &[ModInt<M>],
    k: u64,
) -> ModInt<M> {
    let (given, d) = (first.len(), recurrence.len());
    assert!(given >= d, "a recurrence of order {} needs as many first terms, not {}", d, given);
    if k < given as u64 {
        return first[k as usize];
    }
    let (first, k) = (&first[given - d..], k - (given - d) as u64);
    #[cfg(feature = "fast-series")]
    if let (&[x, y], &[a, b]) = (first, recurrence) {
        return super::short_polynomials::term_of_order_two([x, y], [a, b], k);
    }
    if d <= LONGEST_BY_REMAINDERS {
        return first.iter().zip(weights_of_term(recurrence, k)).map(|(x, w)| x * w).sum();
    }
    let mut denominator = vec![ModInt::new(1)];
    denominator.extend(recurrence.iter().map(|&c| -c));
    term_of_quotient(&convolve(first, &denominator)[..d], &denominator, k)
}

/// x^k modulo the characteristic polynomial, from the top bit of k down (Fiduccia).
pub(super) fn weights_of_term<const M: u32>(recurrence: &[ModInt<M>], k: u64) -> Vec<ModInt<M>> {
    let d = recurrence.len();
    let (mut power, mut square) =
        (vec![ModInt::new(0); 2 * d + 1], vec![ModInt::new(0); 2 * d + 1]);
    power[0] = ModInt::new(1);
    for bit in (0..64 - k.leading_zeros()).rev() {
        square.fill(ModInt::new(0));
        let shift = (k >> bit & 1) as usize;
        for (i, &x) in power[..d].iter().enumerate() {
            square[i + shift..].iter_mut().zip(&power[..d]).for_each(|(sum, &y)| *sum += x * y);
        }
        for top in (d..2 * d).rev() {
            let x = square[top];
            square[..top].iter_mut().rev().zip(recurrence).for_each(|(sum, &c)| *sum += x * c);
        }
        std::mem::swap(&mut power, &mut square);
    }
    power
}
