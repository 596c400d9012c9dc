//! Square roots modulo a prime, by Cipolla's method.
//!
//! Needs: no other module.

/// The smaller square root of `a` modulo the prime `p` by Cipolla's method, or `None`.
/// Time: O(log p).
///
/// Pick t so that t² − a is no square, and adjoin its root w. In that field w^p = −w, so
/// (t + w)^(p + 1) = (t + w)(t − w) = a, and (t + w)^((p + 1) / 2) is a root of a.
///
/// # Panics
/// If `p` is not prime, unless the answer is proved all the same: a root is checked, and
/// a^((p − 1) / 2) ≡ −1 rules one out for any odd modulus.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::cipolla(10, 13), Some(6));
/// assert_eq!(ntlib::cipolla(5, 13), None);
/// ```
#[doc(alias("cipolla_lehmer", "chipora"))]
#[track_caller]
pub fn cipolla(a: u64, p: u64) -> Option<u64> {
    assert!(p == 2 || (p > 2 && p % 2 == 1), "p = {} must be prime", p);
    let a = a % p;
    if a < 2 {
        return Some(a);
    }
    if is_non_square(a, p) {
        return None;
    }
    match candidate(a, p) {
        Some(root) if mul_mod(root, root, p) == a => Some(root.min(p - root)),
        _ => panic!("p = {} must be prime", p),
    }
}

/// A root of the square `a`, if `p` is prime. Then half of all t suit; the search is bounded in
/// case it is not.
fn candidate(a: u64, p: u64) -> Option<u64> {
    let add = |x: u64, y: u64| if x >= p - y { x - (p - y) } else { x + y };
    let mul = |x: u64, y: u64| mul_mod(x, y, p);
    let t = (0..1000).find(|&t| is_non_square(add(mul(t, t), p - a), p))?;
    let w_squared = add(mul(t, t), p - a);
    // The pair (x, y) stands for x + yw.
    let times = |(x, y): (u64, u64), (u, v): (u64, u64)| {
        (add(mul(x, u), mul(mul(y, v), w_squared)), add(mul(x, v), mul(y, u)))
    };
    let (mut power, mut base, mut exponent) = ((1, 0), (t, 1), p / 2 + 1);
    while exponent != 0 {
        if exponent % 2 == 1 {
            power = times(power, base);
        }
        base = times(base, base);
        exponent /= 2;
    }
    Some(power.0)
}

/// Euler's criterion.
fn is_non_square(a: u64, p: u64) -> bool {
    pow_mod(a, p / 2, p) == p - 1
}

fn pow_mod(mut base: u64, mut exponent: u64, m: u64) -> u64 {
    let mut power = 1;
    while exponent != 0 {
        if exponent % 2 == 1 {
            power = mul_mod(power, base, m);
        }
        base = mul_mod(base, base, m);
        exponent /= 2;
    }
    power
}

fn mul_mod(a: u64, b: u64, m: u64) -> u64 {
    (a as u128 * b as u128 % m as u128) as u64
}
