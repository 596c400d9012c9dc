//! The Chinese remainder theorem, for moduli that need not be coprime.
//!
//! Needs: no other module.

/// The least x with x ≡ residue (mod modulus) for all pairs, and the lcm of the moduli; `None` if
/// they contradict each other. Time: O(n log lcm).
///
/// If x solves the first congruences and L is their lcm, so does x + dL for any digit d. The next
/// congruence then asks for Ld ≡ residue − x, which Euclid's algorithm solves.
///
/// # Panics
/// If a modulus is 0, or a solution exists but the lcm exceeds `u64`: use [`crt_mod`] then.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::crt(&[(2, 3), (3, 5)]), Some((8, 15)));
/// assert_eq!(ntlib::crt(&[(0, 2), (1, 4)]), None);
/// ```
#[doc(alias("chinese_remainder", "excrt", "garner", "chuugoku_jouyo", "zhongguo_shengyu"))]
#[doc(alias = "sunzi")]
#[doc(alias("chinese_remainder_theorem", "system_of_congruences"))]
#[track_caller]
pub fn crt(system: &[(u64, u64)]) -> Option<(u64, u64)> {
    let (mut x, mut lcm) = (0, 1);
    for (digit, radix) in mixed_radix(system)? {
        assert!(radix <= u64::MAX / lcm, "the lcm of system does not fit u64; use crt_mod");
        (x, lcm) = (x + digit * lcm, lcm * radix);
    }
    Some((x, lcm))
}

/// As [`crt`], for residues of any sign. The x is not negative. Time: O(n log lcm).
///
/// # Panics
/// If a modulus is not positive, or a solution exists but the lcm exceeds `i64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::crt_i64(&[(-1, 3), (-2, 5)]), Some((8, 15)));
/// ```
#[doc(alias("signed_crt", "crt_ll"))]
#[track_caller]
pub fn crt_i64(system: &[(i64, i64)]) -> Option<(i64, i64)> {
    assert!(system.iter().all(|pair| pair.1 > 0), "a modulus in system is not positive");
    let reduced: Vec<_> = system.iter().map(|&(r, m)| (r.rem_euclid(m) as u64, m as u64)).collect();
    let (x, lcm) = crt(&reduced)?;
    assert!(lcm <= i64::MAX as u64, "the lcm of system does not fit i64; use crt");
    Some((x as i64, lcm as i64))
}

/// The least solution of `system`, as for [`crt`], reduced modulo `m`; the lcm may be of any size
/// (Garner's algorithm). Time: O(n² + n log max modulus).
///
/// # Panics
/// If `m` or a modulus is 0.
///
/// # Examples
/// ```
/// let system = [(1, u64::MAX), (0, u64::MAX - 1), (0, 1 << 63)];
/// assert_eq!(ntlib::crt_mod(&system, 1024), Some(0));
/// ```
#[doc(alias("garner_mod", "garners_algorithm"))]
#[track_caller]
pub fn crt_mod(system: &[(u64, u64)], m: u64) -> Option<u64> {
    assert!(m != 0, "the modulus m must not be 0");
    Some(evaluate(&mixed_radix(system)?, m).0)
}

/// The least solution as (digit, radix) pairs, lowest first. This form cannot overflow, so a
/// contradiction is found however large the lcm.
#[track_caller]
fn mixed_radix(system: &[(u64, u64)]) -> Option<Vec<(u64, u64)>> {
    assert!(system.iter().all(|pair| pair.1 != 0), "a modulus in system is 0");
    let mut digits = Vec::new();
    for &(residue, modulus) in system {
        let (x, lcm) = evaluate(&digits, modulus);
        let residue = residue % modulus;
        let gap = if residue >= x { residue - x } else { modulus - x + residue };
        let (digit, radix) = divide(gap, lcm, modulus)?;
        if radix > 1 {
            digits.push((digit, radix));
        }
    }
    Some(digits)
}

/// The number that `digits` spell, and the product of their radices, both modulo `m`.
fn evaluate(digits: &[(u64, u64)], m: u64) -> (u64, u64) {
    digits.iter().fold((0, 1), |(x, weight), &(digit, radix)| {
        (mul_add_mod(digit, weight, x, m), mul_add_mod(radix, weight, 0, m))
    })
}

/// The least d with ad ≡ b (mod m), and the period of all such d.
fn divide(b: u64, a: u64, m: u64) -> Option<(u64, u64)> {
    // Throughout, u = a * u_factor and v = a * v_factor (mod m). At the end u is the gcd.
    let (mut u, mut v, mut u_factor, mut v_factor) = (m, a, 0i128, 1i128);
    while v != 0 {
        (u_factor, v_factor) = (v_factor, u_factor - (u / v) as i128 * v_factor);
        (u, v) = (v, u % v);
    }
    let period = m / u;
    let inverse = u_factor.rem_euclid(period as i128) as u64;
    (b % u == 0).then(|| (mul_add_mod(b / u, inverse, 0, period), period))
}

fn mul_add_mod(a: u64, b: u64, c: u64, m: u64) -> u64 {
    ((a as u128 * b as u128 + c as u128) % m as u128) as u64
}
