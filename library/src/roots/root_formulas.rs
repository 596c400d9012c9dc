//! Square roots modulo an odd prime, by the formula for its residue modulo 8.
//!
//! Needs: `inverse`, `jacobi`, `modular`.

use super::inverse::inv_mod_euclid;
use super::jacobi::jacobi;
use super::modular::{mul_mod, pow_mod, sub_mod};

/// Searches stop here, so that a composite modulus cannot hang them. For a prime, each try
/// succeeds half of the time.
const MAX_TRIES: u64 = 1000;

/// A root of the reduced `a`, which is true even if `p` is no prime.
pub(super) fn root_by_formula(a: u64, p: u64) -> Option<u64> {
    let mul = |x: u64, y: u64| mul_mod(x, y, p);
    let root = match p % 8 {
        _ if a == 0 => 0,
        3 | 7 => pow_mod(a, p / 4 + 1, p),
        5 => {
            // Atkin: 2 is a non-square here, so i = (2a)^((p - 1) / 4) squares to -1.
            let power = pow_mod(mul(2, a), p / 8, p);
            let i = mul(mul(2, a), mul(power, power));
            mul(mul(a, power), sub_mod(i, 1, p))
        }
        _ => root_by_lucas_sequence(a, p)?,
    };
    (mul(root, root) == a).then_some(root)
}

/// Müller's form of Cipolla's method, for p ≡ 1 (mod 4): if at² − 4 is no square, the root is
/// V((p − 1) / 4) / t in the Lucas sequence of at² − 2.
fn root_by_lucas_sequence(a: u64, p: u64) -> Option<u64> {
    let mul_sub = |x: u64, y: u64, z: u64| sub_mod(mul_mod(x, y, p), z, p);
    let t = (1..MAX_TRIES).find(|t| jacobi(mul_sub(a, t * t, 4), p) == -1)?;
    let trace = mul_sub(a, t * t, 2);
    // V(k) and V(k + 1), where k takes the bits of (p - 1) / 4 from the top.
    let (mut term, mut next) = (2, trace);
    for bit in (0..u64::BITS).rev() {
        let middle = mul_sub(term, next, trace);
        (term, next) = match (p / 4) >> bit & 1 {
            0 => (mul_sub(term, term, 2), middle),
            _ => (middle, mul_sub(next, next, 2)),
        };
    }
    Some(mul_mod(term, inv_mod_euclid(t, p)?, p))
}
