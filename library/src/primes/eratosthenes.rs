//! The sieve of Eratosthenes.
//!
//! Needs: no other module.

use std::convert::TryFrom;

/// The primes ≤ `n`, ascending. Entry i of the sieve stands for the odd number 2i + 1.
pub(super) fn eratosthenes(n: u64) -> Vec<u64> {
    let length = usize::try_from((n + 1) / 2).expect("the sieve fits the address space");
    let mut is_composite = vec![false; length];
    let mut primes = if n >= 2 { vec![2] } else { Vec::new() };
    for i in 1..length {
        if is_composite[i] {
            continue;
        }
        let prime = 2 * i as u64 + 1;
        primes.push(prime);
        if prime <= n / prime {
            for multiple in ((prime * prime / 2) as usize..length).step_by(prime as usize) {
                is_composite[multiple] = true;
            }
        }
    }
    primes
}
