//! Lucy's sieve on a table of prefix sums, and its reverse, which is known as the min_25 sieve.
//!
//! Before the prime p, the sum at v is of f over the primes up to v, and over the composites up to v
//! that have no prime below p. Only the sums at v ≥ p² change with p. They are visited from the top
//! down, so that each reads the lower ones as they were.
//!
//! Needs: `linear_sieve`, `quotient_table`.

use super::linear_sieve::LinearSieve;
use super::quotient_table::QuotientTable;
use std::ops::{Add, Mul, Sub};

/// Turns the sums of a completely multiplicative f over 2..=v into those over the primes.
pub(super) fn take_composites_out<T>(sums: &mut QuotientTable<T>)
where
    T: Copy + Sub<Output = T> + Mul<Output = T>,
{
    for &prime in LinearSieve::new(sums.root).primes() {
        let (p, smaller_primes) = (u64::from(prime), sums.values[prime as usize - 1]);
        let at_p = sums.values[prime as usize] - smaller_primes;
        for place in (sums.place(p * p)..sums.values.len()).rev() {
            let cofactors = sums.values[sums.place(sums.quotient(place) / p)] - smaller_primes;
            sums.values[place] = sums.values[place] - at_p * cofactors;
        }
    }
}

/// The sum of the multiplicative f over 2..=n, from its sums over the primes.
pub(super) fn put_composites_back<T>(of_primes: &QuotientTable<T>, f: &impl Fn(u64, u32) -> T) -> T
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let mut sums = of_primes.clone();
    for &prime in LinearSieve::new(sums.root).primes().iter().rev() {
        let (p, primes_up_to_p) = (u64::from(prime), of_primes.values[prime as usize]);
        for place in (sums.place(p * p)..sums.values.len()).rev() {
            // Each p^e comes back times every number whose primes all exceed p, and times p.
            let (mut rest, mut e) = (sums.quotient(place) / p, 1);
            while rest >= p {
                let cofactors = sums.values[sums.place(rest)] - primes_up_to_p;
                sums.values[place] = sums.values[place] + f(p, e) * cofactors + f(p, e + 1);
                (rest, e) = (rest / p, e + 1);
            }
        }
    }
    sums.at(sums.n)
}
