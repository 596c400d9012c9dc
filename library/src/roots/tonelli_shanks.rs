//! Square roots modulo a prime, by Tonelli and Shanks.
//!
//! Needs: no other module.

/// The smaller square root of `a` modulo the prime `p` by Tonelli–Shanks, or `None`.
/// Time: O(log p + s²), where p − 1 = d · 2^s with d odd.
///
/// The guess a^((d + 1) / 2) squares to a times an error whose order is a power of 2. A non-square
/// to the power d generates all such errors, and each round uses it to lower the error's order.
///
/// # Panics
/// If `p` is not prime, unless the answer is proved all the same: a root is checked, and
/// a^((p − 1) / 2) ≡ −1 rules one out for any odd modulus.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::tonelli_shanks(10, 13), Some(6));
/// assert_eq!(ntlib::tonelli_shanks(5, 13), None);
/// ```
#[doc(alias("ressol", "toneri_shankusu"))]
#[track_caller]
pub fn tonelli_shanks(a: u64, p: u64) -> Option<u64> {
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

/// A root of the square `a`, if `p` is prime. Both searches are bounded, in case it is not.
fn candidate(a: u64, p: u64) -> Option<u64> {
    let mut twos = (p - 1).trailing_zeros();
    let odd_part = (p - 1) >> twos;
    let non_square = (2..1000).find(|&z| is_non_square(z, p))?;
    let mut generator = pow_mod(non_square, odd_part, p);
    let (mut root, mut error) = (pow_mod(a, odd_part / 2 + 1, p), pow_mod(a, odd_part, p));
    // Throughout, root^2 = a * error, and the generator's order is 2^twos.
    while error != 1 {
        let squares = std::iter::successors(Some(error), |&x| Some(mul_mod(x, x, p)));
        let error_twos = squares.take(twos as usize).position(|x| x == 1)? as u32;
        let fix = pow_mod(generator, 1 << (twos - error_twos - 1), p);
        (twos, generator) = (error_twos, mul_mod(fix, fix, p));
        (root, error) = (mul_mod(root, fix, p), mul_mod(error, generator, p));
    }
    Some(root)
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
