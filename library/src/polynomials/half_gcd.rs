//! The gcd of two `Poly`s, and the inverse of one modulo another.
//!
//! The quotients in the first half of Euclid's algorithm depend only on the upper halves of the two
//! polynomials. So those steps are found on the halves, as a 2 by 2 matrix, and then done at once.
//! This is the half-gcd of Knuth, Schönhage and Moenck, as Thull and Yap give it.
//!
//! Needs: `generic_modint`, `long_division`, `poly`, `poly_operators`, `prime_modulus`,
//! `series_terms`.

use super::generic_modint::Modular;
use super::long_division::gcd_by_long_division;
use super::poly::Poly;
use super::prime_modulus::check_prime_modulus;
use super::series_terms::trimmed;

/// Up to so many terms, a gcd is quicker by long division,
const MOST_TERMS_FOR_LONG_DIVISION: usize = 1500;
/// and up to so many, steps are quicker one by one.
const MOST_TERMS_STEP_BY_STEP: usize = 100;

/// Two neighbours in Euclid's algorithm, or anything that changes as they do. Neither ends with 0.
type Neighbours<T> = [Poly<T>; 2];
/// What some steps make of the neighbours (1, 0) and (0, 1).
type EuclidSteps<T> = [Neighbours<T>; 2];

impl<T: Modular> Poly<T> {
    /// The greatest common divisor, whose leading coefficient is 1; 0 if both are. Time: O(n log² n).
    ///
    /// # Panics
    /// If the modulus is not prime.
    ///
    /// # Examples
    /// ```
    /// type P = ntlib::Poly<ntlib::ModInt998244353>;
    /// assert_eq!(P::new([-1, 0, 1]).gcd(&P::new([2, 2])), P::new([1, 1]));
    /// ```
    #[doc(alias("poly_gcd", "half_gcd"))]
    #[must_use]
    #[track_caller]
    pub fn gcd(&self, other: &Self) -> Self {
        check_prime_modulus::<T>();
        let mut pair = [self, other].map(|f| without_zeros(f.clone()));
        while pair[0].len().max(pair[1].len()) > MOST_TERMS_FOR_LONG_DIVISION && !pair[1].is_empty()
        {
            divide_once(&mut pair, &mut []);
            if pair[0].len() > MOST_TERMS_FOR_LONG_DIVISION {
                pair = after_steps(&pair, &halving_steps(&pair));
            }
        }
        let [a, b] = pair;
        let gcd = Self(gcd_by_long_division(a.0, b.0));
        match gcd.last() {
            Some(&lead) => gcd / lead,
            None => gcd,
        }
    }

    /// The h of least degree with f·h ≡ 1 modulo `g`, or `None` if f and g share a factor. It does not
    /// end with 0. Time: O(n log² n).
    ///
    /// # Panics
    /// If `g` is 0, or the modulus is not prime.
    ///
    /// # Examples
    /// ```
    /// type P = ntlib::Poly<ntlib::ModInt998244353>;
    /// assert_eq!(P::x().inv_mod(&P::new([1, 0, 1])), Some(-P::x()));
    /// ```
    #[doc(alias("inv_of_polynomials", "polynomial_modular_inverse"))]
    #[track_caller]
    pub fn inv_mod(&self, g: &Self) -> Option<Self> {
        check_prime_modulus::<T>();
        let mut pair = [without_zeros(g.clone()), self.div_rem(g).1];
        // Modulo g, each of the pair is f times this.
        let mut factors = [Self::default(), Self(vec![T::one()])];
        while !pair[1].is_empty() {
            divide_once(&mut pair, std::slice::from_mut(&mut factors));
            if pair[0].len() > MOST_TERMS_STEP_BY_STEP {
                let steps = halving_steps(&pair);
                (pair, factors) = (after_steps(&pair, &steps), after_steps(&factors, &steps));
            }
        }
        (pair[0].len() == 1).then(|| &factors[0] / pair[0][0])
    }
}

/// The steps after which the first of the pair has more than half its terms, and the second no more.
fn halving_steps<T: Modular>(pair: &Neighbours<T>) -> EuclidSteps<T> {
    let (half, one) = (pair[0].len() / 2, || Poly(vec![T::one()]));
    let mut steps = [[one(), Poly::default()], [Poly::default(), one()]];
    let mut pair = pair.clone();
    if pair[0].len() <= MOST_TERMS_STEP_BY_STEP || pair[1].len() <= half {
        while pair[1].len() > half {
            divide_once(&mut pair, &mut steps);
        }
        return steps;
    }
    steps = halving_steps(&[&pair[0] >> half, &pair[1] >> half]);
    pair = after_steps(&pair, &steps);
    if pair[1].len() <= half {
        return steps;
    }
    divide_once(&mut pair, &mut steps);
    let places = 2 * half + 1 - pair[0].len();
    let later = halving_steps(&pair.map(|f| f >> places));
    steps.map(|column| after_steps(&column, &later))
}

/// One step, on the pair and on those that go along with it.
fn divide_once<T: Modular>(pair: &mut Neighbours<T>, others: &mut [Neighbours<T>]) {
    let (quotient, rest) = pair[0].div_rem(&pair[1]);
    *pair = [std::mem::take(&mut pair[1]), rest];
    for other in others {
        let [first, second] = std::mem::take(other);
        let next = without_zeros(first - &quotient * &second);
        *other = [second, next];
    }
}

fn after_steps<T: Modular>([a, b]: &Neighbours<T>, steps: &EuclidSteps<T>) -> Neighbours<T> {
    [0, 1].map(|i| without_zeros(&steps[0][i] * a + &steps[1][i] * b))
}

fn without_zeros<T: Modular>(mut f: Poly<T>) -> Poly<T> {
    let length = trimmed(&f).len();
    f.truncate(length);
    f
}
