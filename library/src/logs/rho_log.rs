//! Pollard's rho method for logarithms, which needs no table.
//!
//! Needs: `inverse`, `modular`.

use super::inverse::inv_mod_euclid;
use super::modular::{add_mod, mul_mod, pow_mod, sub_mod};

/// The logarithm of `target` to a `base` of prime order `q` modulo `p`. It must have one.
///
/// A walk keeps x = base^a · target^b. When it meets an x again, the two pairs of exponents give a
/// linear equation for the logarithm. Brent's anchor, which jumps ahead after 1, 2, 4, … steps,
/// notices that.
pub(super) fn log_by_rho(base: u64, target: u64, q: u64, p: u64) -> u64 {
    let step = |(x, a, b): (u64, u64, u64)| match x % 3 {
        0 => (mul_mod(x, x, p), add_mod(a, a, q), add_mod(b, b, q)),
        1 => (mul_mod(x, base, p), add_mod(a, 1, q), b),
        _ => (mul_mod(x, target, p), a, add_mod(b, 1, q)),
    };
    let walk_from = |start: u64| {
        let mut anchor = (pow_mod(base, start, p), start, 0);
        let (mut now, mut steps) = (step(anchor), 1u64);
        while now.0 != anchor.0 {
            if steps.is_power_of_two() {
                anchor = now;
            }
            (now, steps) = (step(now), steps + 1);
        }
        let inverse = inv_mod_euclid(sub_mod(now.2, anchor.2, q), q)?;
        Some(mul_mod(sub_mod(anchor.1, now.1, q), inverse, q))
    };
    (1..q).find_map(walk_from).expect("some walk gives an equation")
}
