//! The formulas of `root_formulas` in Montgomery form (Montgomery, 1985), where a product needs no
//! division. The Lucas sequence ends in plain doublings, which take one product each and not two,
//! and the search for t steps by sums.
//!
//! Needs: `inverse`, `jacobi`, `redc`.

use super::inverse::inv_mod_euclid;
use super::jacobi::jacobi;
use super::redc::{Redc, Redc32, Redc64};

/// As many as the plain form makes, so that both give up on the same composites.
const MAX_TRIES: u64 = 1000;

/// As `root_by_formula`, but `a` need not be reduced.
#[inline]
pub(super) fn root_in_montgomery_form(a: u64, p: u64) -> Option<u64> {
    match p >> 32 {
        0 => checked_root(&Redc32::new(p), a),
        _ => checked_root(&Redc64::new(p), a),
    }
}

#[inline]
fn checked_root<const NARROW: bool>(ring: &Redc<NARROW>, a: u64) -> Option<u64> {
    let square = ring.encode(a);
    let root = if square == 0 { 0 } else { fastest_root(ring, square)? };
    (ring.mul(root, root) == square).then(|| ring.decode(root))
}

#[inline]
fn fastest_root<const NARROW: bool>(ring: &Redc<NARROW>, a: u64) -> Option<u64> {
    let p = ring.modulus;
    match (p - 1).trailing_zeros() {
        1 => Some(ring.pow(a, p / 4 + 1)),
        2 => {
            // Atkin: 2 is a non-square here, so i = (2a)^((p - 1) / 4) squares to -1.
            let double = ring.add(a, a);
            let power = ring.pow(double, p / 8);
            let i_minus_one = ring.mul_sub(ring.mul(double, power), power, ring.one);
            Some(ring.mul(ring.mul(a, power), i_minus_one))
        }
        _ => lucas_root(ring, a),
    }
}

/// Müller's form of Cipolla's method, for p ≡ 1 (mod 4): if at² − 4 is no square, the root is
/// V((p − 1) / 4) / t in the Lucas sequence of at² − 2.
fn lucas_root<const NARROW: bool>(ring: &Redc<NARROW>, a: u64) -> Option<u64> {
    let p = ring.modulus;
    let two = ring.add(ring.one, ring.one);
    // The radix is a square here, so a Montgomery form has the symbol of its value.
    let (mut scaled, mut gap) = (a, a);
    for t in 1..MAX_TRIES {
        let trace = ring.sub(scaled, two);
        if jacobi(ring.sub(trace, two), p) == -1 {
            let twos = (p / 4).trailing_zeros();
            let odd_term = ring.lucas(trace, (p / 4) >> twos).0;
            let term = (0..twos).fold(odd_term, |term, _| ring.mul_sub(term, term, two));
            return Some(ring.mul(term, ring.encode(inv_mod_euclid(t, p)?)));
        }
        gap = ring.add(gap, ring.add(a, a));
        scaled = ring.add(scaled, gap);
    }
    None
}
