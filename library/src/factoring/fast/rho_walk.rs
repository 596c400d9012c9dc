//! Pollard's rho method in Brent's form, as in `pollard_rho.rs`, but on Montgomery forms. A step is
//! then one reduced product with the constant folded into it, and takes no division.
//!
//! Needs: `gcd`, `redc`.

use super::gcd::gcd;
use super::redc::Redc;

const FIRST_WALK: u64 = 32;
/// One gcd serves the product of at most this many differences.
const STEPS_PER_GCD: u64 = 128;

/// A proper factor of the composite modulus. A walk that finds none is retried with a new constant.
pub(super) fn rho_factor<const NARROW: bool>(ring: &Redc<NARROW>) -> u64 {
    let mut constant = 1;
    loop {
        match walk(ring, constant) {
            Some(factor) => return factor,
            None => constant += 1,
        }
    }
}

/// One gcd serves a batch of steps. A batch that finds every prime is replayed step by step.
fn walk<const NARROW: bool>(ring: &Redc<NARROW>, constant: u64) -> Option<u64> {
    let n = ring.modulus;
    let step = |x: u64| ring.mul_sub(x, x, constant);
    let (mut x, mut length) = (constant, FIRST_WALK);
    loop {
        let (anchor, batch) = (x, length.min(STEPS_PER_GCD));
        for _ in 0..length / batch {
            let (mut replay, mut product) = (x, 1);
            for _ in 0..batch {
                x = step(x);
                product = ring.mul(product, x.abs_diff(anchor));
            }
            let mut factor = gcd(product, n);
            if factor == n {
                factor = 1;
                while factor == 1 {
                    replay = step(replay);
                    factor = gcd(replay.abs_diff(anchor), n);
                }
            }
            if factor != 1 {
                return (factor != n).then_some(factor);
            }
        }
        length *= 2;
    }
}
