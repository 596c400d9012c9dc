//! An exact determinant from its residues modulo many primes.
//!
//! By Hadamard's inequality, it is at most the product of the rows' lengths. So primes whose product
//! exceeds twice that tell it, sign and all, by the Chinese remainder theorem.
//!
//! Needs: `big_answers`, `big_integer`, `big_operators`, `big_residues`, `determinant`,
//! `dynamic_modulus`, `modint`, `primality`.

use super::big_answers::big_crt;
use super::big_integer::BigInteger;
use super::determinant::determinant_of;
use super::dynamic_modulus::DYNAMIC_MODULUS;
use super::modint::DynModInt;
use super::primality::prev_prime;
use std::cell::Cell;

/// With fewer rows, Bareiss's method is quicker.
const FEWEST_ROWS_FOR_PRIMES: usize = 16;
/// Each entry is reduced for each prime, which takes quadratic time in its length.
const MOST_DIGITS_FOR_PRIMES: usize = 2000;
/// Below this, sums of products take vector lanes.
const PRIMES_END: u64 = 1 << 30;

/// `None` if the matrix is too small, or an entry too long.
pub(super) fn determinant_by_primes(rows: &[Vec<BigInteger>]) -> Option<BigInteger> {
    let is_long = |x: &BigInteger| x.digit_count() > MOST_DIGITS_FOR_PRIMES;
    if rows.len() < FEWEST_ROWS_FOR_PRIMES || rows.iter().flatten().any(is_long) {
        return None;
    }
    let squared_length = |row: &Vec<BigInteger>| row.iter().map(|x| x * x).sum::<BigInteger>();
    let bound = rows.iter().map(squared_length).product::<BigInteger>().isqrt() * 2;
    let callers_modulus = DYNAMIC_MODULUS.with(Cell::get);
    let (mut residues, mut product, mut prime) = (Vec::new(), BigInteger::one(), PRIMES_END);
    while product <= bound {
        prime = prev_prime(prime).expect("no determinant needs them all");
        DynModInt::set_modulus(prime);
        let reduced: Vec<Vec<_>> =
            rows.iter().map(|row| row.iter().map(DynModInt::new).collect()).collect();
        residues.push((determinant_of::<DynModInt>(&reduced).value(), prime));
        product *= prime;
    }
    DYNAMIC_MODULUS.with(|modulus| modulus.set(callers_modulus));
    let residue = big_crt(&residues).expect("the primes differ").0;
    Some(if &residue * 2 > product { residue - product } else { residue })
}
