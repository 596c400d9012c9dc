//! Discrete logarithms by baby steps and giant steps.
//!
//! Needs: no other module.

use std::collections::HashMap;

/// The least x ≥ 0 with a^x ≡ b (mod m), for any gcd(a, m); or `None`. Time and memory: O(√m).
///
/// Write x = in − j for a stride n near √m. A table holds each b · a^j, the baby steps, and the
/// giant steps a^(in) are looked up in it. That cancels a^j, which needs `a` coprime to `m`, so
/// the factors that they share are divided out first: 2^x ≡ 6 (mod 10) becomes 2^(x − 1) ≡ 3 (mod 5).
///
/// # Panics
/// If `m` is 0, or above 2^44, where the table reaches 70 MiB: use `discrete_log` then.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::bsgs(2, 16, 10), Some(4));
/// assert_eq!(ntlib::bsgs(2, 3, 7), None);
/// ```
#[doc(alias("baby_step_giant_step", "exbsgs", "shanks", "dabu_xiaobu"))]
#[track_caller]
pub fn bsgs(a: u64, b: u64, m: u64) -> Option<u64> {
    assert!(m != 0, "the modulus m must not be 0");
    assert!(m <= 1 << 44, "m = {} is above 2^44, the limit of bsgs; use discrete_log", m);
    // Throughout, the equation is scale * a^(x - skipped) = b (mod m).
    let (mut scale, mut b, mut m, mut skipped) = (1 % m, b % m, m, 0);
    while scale != b {
        let common = gcd(a, m);
        if common == 1 {
            return coprime_log(scale, a, b, m).map(|x| x + skipped);
        }
        if b % common != 0 {
            return None;
        }
        (b, m, skipped) = (b / common, m / common, skipped + 1);
        scale = mul_mod(scale, a / common, m);
    }
    Some(skipped)
}

/// The least x > 0 with scale · a^x ≡ b (mod m), for `a` coprime to `m`.
fn coprime_log(scale: u64, a: u64, b: u64, m: u64) -> Option<u64> {
    // A baby step costs memory and a giant step does not, so there are half as many.
    let stride = ((m / 2) as f64).sqrt() as u64 + 1;
    let mut babies = HashMap::with_capacity(stride as usize);
    let mut power = 1;
    for j in 0..stride {
        // Of equal values the last stays, which gives the least x.
        babies.insert(mul_mod(b, power, m), j);
        power = mul_mod(power, a, m);
    }
    let mut giant = scale;
    (1..=m / stride + 1).find_map(|i| {
        giant = mul_mod(giant, power, m);
        babies.get(&giant).map(|j| i * stride - j)
    })
}

fn mul_mod(a: u64, b: u64, m: u64) -> u64 {
    (a as u128 * b as u128 % m as u128) as u64
}

fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
