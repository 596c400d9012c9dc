//! Gaussian binomial coefficients modulo a prime.
//!
//! They are binomials in which each number i stands for `[i]` = 1 + q + … + q^(i − 1). If `[d]` is the
//! first of those that is 0, the coefficient for n and k is that for their remainders by d, times the
//! ordinary binomial of their quotients (the q-Lucas theorem, of Olive and Désarménien).
//!
//! Needs: `generic_modint`, `prefix_products`, `prime_modulus`.

use super::generic_modint::Modular;
use super::prefix_products::prefix_products;
use super::prime_modulus::check_prime_modulus;
use std::iter::successors;

/// Gaussian binomials for any q, modulo a prime. For a prime power q, they count the subspaces of
/// dimension k in a space of dimension n over q elements.
///
/// Building takes O(limit) time and up to two residues an entry; a query takes O(1) below the modulus.
///
/// # Examples
/// ```
/// let table = ntlib::QBinomials::new(10, ntlib::ModInt998244353::new(2));
/// assert_eq!(table.binomial(4, 2).value(), 35);
/// ```
#[doc(alias("q_binomial_coefficient_prime_mod", "gaussian_binomial", "q_analog", "q_lucas"))]
#[doc(alias("count_subspaces"))]
#[derive(Clone, Debug)]
pub struct QBinomials<T> {
    limit: usize,
    lowest_digit: QFactorials<T>,
    /// For q = 1, as in Lucas's theorem.
    higher_digits: QFactorials<T>,
}

impl<T: Modular> QBinomials<T> {
    /// The tables for n up to `limit`.
    ///
    /// # Panics
    /// If the modulus is not prime.
    #[track_caller]
    pub fn new(limit: usize, q: T) -> Self {
        check_prime_modulus::<T>();
        let lowest_digit = QFactorials::new(limit, q);
        let higher_digits = QFactorials::new(limit / lowest_digit.products.len(), T::one());
        Self { limit, lowest_digit, higher_digits }
    }

    /// The coefficient; 0 if k > n.
    ///
    /// # Panics
    /// If `n` is beyond the limit.
    #[track_caller]
    pub fn binomial(&self, mut n: usize, mut k: usize) -> T {
        assert!(n <= self.limit, "n = {} is beyond the table's limit {}", n, self.limit);
        let (mut product, mut table) = (T::from(k <= n), &self.lowest_digit);
        while 0 < k && k < n {
            let radix = table.products.len();
            product *= table.of_digits(n % radix, k % radix);
            (n, k, table) = (n / radix, k / radix, &self.higher_digits);
        }
        product
    }
}

/// The products of `[1]` to `[i]` up to a limit, as far as they are not 0, and their inverses.
#[derive(Clone, Debug)]
struct QFactorials<T> {
    products: Vec<T>,
    inverses: Vec<T>,
}

impl<T: Modular> QFactorials<T> {
    fn new(limit: usize, q: T) -> Self {
        let numbers = successors(Some(T::one()), |&number| Some(number * q + 1));
        let factors = numbers.take(limit).take_while(|number| !number.is_zero());
        let (products, inverses) = prefix_products(factors.collect());
        Self { products, inverses }
    }

    fn of_digits(&self, n: usize, k: usize) -> T {
        match n.checked_sub(k) {
            Some(rest) => self.products[n] * self.inverses[k] * self.inverses[rest],
            None => T::zero(),
        }
    }
}
