//! The irreducible factors of a polynomial modulo a prime p.
//!
//! Once those of lower degrees are gone, gcd(f, x^(p^d) − x) is the product of those of degree d.
//! Modulo each of them, the trace of a random polynomial is a random constant. Whether that is a
//! square, or for p = 2 whether it is 1, tells them apart (Cantor and Zassenhaus).
//!
//! Needs: `binary_power`, `convolve`, `generic_modint`, `long_division`, `polynomial`,
//! `prime_modulus`, `series_terms`, `splitmix`.

use super::binary_power::binary_power;
use super::convolve::convolution_of;
use super::generic_modint::Modular;
use super::long_division::{gcd_by_long_division, long_remainder};
use super::polynomial::polynomial_division;
use super::prime_modulus::check_prime_modulus;
use super::series_terms::{resized, scaled, trimmed};
use super::splitmix::next_bits;

/// The monic irreducible factors of f with their multiplicities, by degree and then by their
/// coefficients. Only the time depends on chance. Time: O(n³ log p).
///
/// # Panics
/// If f is 0, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let factors = poly_factorize(&[0, 0, 1, 0, 1].map(ModInt::<3>::new));
/// assert_eq!(format!("{:?}", factors), "[([0, 1], 2), ([1, 0, 1], 1)]");
/// ```
#[doc(alias("factorization_of_polynomials", "irreducible_polynomials", "distinct_degree"))]
#[track_caller]
pub fn poly_factorize<T: Modular>(f: &[T]) -> Vec<(Vec<T>, usize)> {
    check_prime_modulus::<T>();
    assert!(!trimmed(f).is_empty(), "f must not be 0, which everything divides");
    let (mut rest, mut factors) = (monic(trimmed(f)), Vec::new());
    // x^(p^degree), modulo the rest.
    let (mut power, mut degree) = (vec![T::zero(), T::one()], 0);
    while 2 * (degree + 1) < rest.len() {
        (power, degree) = (remainder_of_power(power, T::modulus(), &rest), degree + 1);
        for factor in split_equal_degrees(gcd_less_power_of_x(&rest, &power, 1), degree) {
            let multiplicity = divide_out(&mut rest, &factor);
            factors.push((factor, multiplicity));
        }
    }
    if rest.len() > 1 {
        factors.push((rest, 1));
    }
    factors.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    factors
}

/// The factors of a product of different irreducible polynomials of this degree.
fn split_equal_degrees<T: Modular>(product: Vec<T>, degree: usize) -> Vec<Vec<T>> {
    let (mut waiting, mut factors, mut seed) = (vec![product], Vec::new(), 0);
    while let Some(f) = waiting.pop() {
        if f.len() == degree + 1 {
            factors.push(f);
        } else if f.len() > 1 {
            let random: Vec<T> = (1..f.len()).map(|_| T::from(next_bits(&mut seed))).collect();
            let mut trace = random.clone();
            for _ in 1..degree {
                trace = resized(remainder_of_power(trace, T::modulus(), &f), random.len());
                trace.iter_mut().zip(&random).for_each(|(x, y)| *x += y);
            }
            let part = gcd_less_power_of_x(&f, &remainder_of_power(trace, T::modulus() / 2, &f), 0);
            waiting.extend([polynomial_division(&f, &part).0, part]);
        }
    }
    factors
}

/// Divides as often as it goes, and says how often.
fn divide_out<T: Modular>(f: &mut Vec<T>, factor: &[T]) -> usize {
    let mut times = 0;
    loop {
        let (quotient, remainder) = polynomial_division(f, factor);
        if !remainder.is_empty() {
            return times;
        }
        (*f, times) = (quotient, times + 1);
    }
}

/// g^e modulo a monic f.
fn remainder_of_power<T: Modular>(g: Vec<T>, e: u64, f: &[T]) -> Vec<T> {
    binary_power(g, e, vec![T::one()], |a, b| long_remainder(convolution_of(a, b), f, T::one()))
}

/// The monic gcd of f and g − x^k.
fn gcd_less_power_of_x<T: Modular>(f: &[T], g: &[T], k: usize) -> Vec<T> {
    let mut difference = resized(g.to_vec(), g.len().max(k + 1));
    difference[k] -= 1;
    monic(&gcd_by_long_division(f.to_vec(), trimmed(&difference).to_vec()))
}

fn monic<T: Modular>(f: &[T]) -> Vec<T> {
    scaled(f, f[f.len() - 1].inv())
}
