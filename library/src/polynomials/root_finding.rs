//! The roots of a polynomial modulo a prime.
//!
//! Needs: `convolve`, `cyclic`, `long_division`, `modint`, `polynomial`, `prime_modulus`, `series`,
//! `series_terms`.

use super::convolve::convolve;
use super::cyclic::{Cyclic, Spectrum};
use super::long_division::{gcd_by_long_division, long_remainder};
use super::modint::ModInt;
use super::polynomial::{poly_div_rem, reversed};
use super::prime_modulus::check_prime_modulus;
use super::series::series_inv;
use super::series_terms::{resized, trimmed};

/// From this degree on, transforms give a remainder sooner than long division does.
const TRANSFORMS_FROM: usize = 16;

/// The distinct roots of f, ascending. Time: O(n² + n log² n log M).
///
/// They are those of gcd(f, x^M − x). About half of them make x + shift a square, which splits that
/// gcd in two (Cantor and Zassenhaus).
///
/// # Panics
/// If f is 0, or the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// assert_eq!(poly_roots(&[1, 0, 1].map(ModInt::<13>::new)), [5, 8].map(ModInt::new));
/// ```
#[doc(alias(
    "polynomial_root_finding",
    "cantor_zassenhaus",
    "takoushiki_kon",
    "duoxiangshi_qiugen"
))]
#[track_caller]
pub fn poly_roots<const M: u32>(f: &[ModInt<M>]) -> Vec<ModInt<M>> {
    check_prime_modulus::<ModInt<M>>();
    let f = trimmed(f);
    assert!(!f.is_empty(), "f must not be 0, of which everything is a root");
    let mut roots = if f[0].is_zero() { vec![f[0]] } else { Vec::new() };
    let mut waiting = vec![factor_where_power_is_one(f, ModInt::new(0), M - 1)];
    let mut shift = ModInt::new(0);
    while let Some(g) = waiting.pop() {
        if let [constant, lead] = g[..] {
            roots.push(-constant / lead);
        } else if g.len() > 2 {
            shift += 1;
            let part = factor_where_power_is_one(&g, shift, M / 2);
            waiting.extend([poly_div_rem(&g, &part).0, part]);
        }
    }
    roots.sort_by_key(|root| root.value());
    roots
}

/// gcd(f, (x + shift)^e − 1).
fn factor_where_power_is_one<const M: u32>(
    f: &[ModInt<M>],
    shift: ModInt<M>,
    e: u32,
) -> Vec<ModInt<M>> {
    let (ring, mut power) = (Remainders::new(f), vec![ModInt::new(1)]);
    for bit in (0..u32::BITS - e.leading_zeros()).rev() {
        power = ring.square(&power);
        if e >> bit & 1 == 1 {
            power = ring.by_long_division(convolve(&power, &[shift, ModInt::new(1)]));
        }
    }
    power.resize(power.len().max(1), ModInt::new(0));
    power[0] -= 1;
    gcd_by_long_division(f.to_vec(), trimmed(&power).to_vec())
}

/// Arithmetic modulo one polynomial, with what all its remainders share.
struct Remainders<'a, const M: u32> {
    f: &'a [ModInt<M>],
    inverse_of_lead: ModInt<M>,
    /// The transforms of f, and of the inverse of its reverse.
    transforms: Option<(Cyclic<ModInt<M>>, Spectrum<ModInt<M>>, Spectrum<ModInt<M>>)>,
}

impl<'a, const M: u32> Remainders<'a, M> {
    fn new(f: &'a [ModInt<M>]) -> Self {
        let degree = f.len() - 1;
        let transforms = (degree >= TRANSFORMS_FROM).then(|| {
            let cyclic = Cyclic::new(2 * degree.next_power_of_two());
            let of_inverse = cyclic.spectrum(&series_inv(&reversed(f), degree - 1));
            let of_f = cyclic.spectrum(f);
            (cyclic, of_f, of_inverse)
        });
        Self { f, inverse_of_lead: f[degree].inv(), transforms }
    }

    fn by_long_division(&self, g: Vec<ModInt<M>>) -> Vec<ModInt<M>> {
        long_remainder(g, self.f, self.inverse_of_lead)
    }

    fn square(&self, g: &[ModInt<M>]) -> Vec<ModInt<M>> {
        let (cyclic, of_f, of_inverse) = match &self.transforms {
            Some(transforms) if 2 * g.len() > self.f.len() => transforms,
            _ => return self.by_long_division(convolve(g, g)),
        };
        let (degree, mut square) = (self.f.len() - 1, cyclic.square(&cyclic.spectrum(g)));
        let top = reversed(&square[degree..2 * degree - 1]);
        let quotient = reversed(&cyclic.times(&top, of_inverse)[..degree - 1]);
        square.iter_mut().zip(cyclic.times(&quotient, of_f)).for_each(|(x, y)| *x -= y);
        resized(square, degree)
    }
}
