//! The Miller–Rabin primality test.
//!
//! Needs: no other module.

/// Whether `n` is prime; deterministic and exact for every `u64`. Time: O(log n).
///
/// No composite below 2^64 passes [`miller_rabin`] to all seven bases, which Jim Sinclair found.
/// Shorter lists fail: 3215031751 passes 2, 3, 5 and 7.
///
/// # Examples
/// ```
/// assert!(ntlib::is_prime_by_miller_rabin(998244353));
/// assert!(!ntlib::is_prime_by_miller_rabin(3215031751));
/// ```
#[doc(alias("mr_test", "miller_rabin_test"))]
pub fn is_prime_by_miller_rabin(n: u64) -> bool {
    [2, 325, 9375, 28178, 450775, 9780504, 1795265022].iter().all(|&base| miller_rabin(n, base))
}

/// Whether `n` is a strong probable prime to `base`. Time: O(log n).
///
/// Write n − 1 = d · 2^s with d odd. Modulo a prime, only ±1 square to 1, so base^d is 1, or it
/// meets −1 within s − 1 squarings. Every prime passes. A base that `n` divides says nothing, so
/// any odd n > 1 passes it.
///
/// # Examples
/// ```
/// assert!(ntlib::miller_rabin(2047, 2)); // 23 · 89
/// assert!(!ntlib::miller_rabin(2047, 3));
/// ```
#[doc(alias("strong_probable_prime", "sprp", "miraa_rabin", "mile_labin"))]
pub fn miller_rabin(n: u64, base: u64) -> bool {
    if n % 2 == 0 || n == 1 {
        return n == 2;
    }
    let mul = montgomery_product(n);
    let encode = |a: u64| (((a as u128) << 64) % n as u128) as u64;
    let (one, mut square) = (encode(1), encode(base));
    if square == 0 {
        return true;
    }
    let twos = (n - 1).trailing_zeros();
    let (mut power, mut exponent) = (one, (n - 1) >> twos);
    while exponent != 0 {
        power = mul(power, if exponent % 2 == 1 { square } else { one });
        square = mul(square, square);
        exponent /= 2;
    }
    let squares = std::iter::successors(Some(power), |&x| Some(mul(x, x)));
    power == one || squares.take(twos as usize).any(|x| x == n - one)
}

/// Multiplies modulo an odd `n` with no division, on values stored as a · 2^64 mod n.
///
/// It subtracts the multiple of `n` that clears the product's low word, and keeps the high word.
fn montgomery_product(n: u64) -> impl Fn(u64, u64) -> u64 {
    // Each Newton step doubles the right bits of 1/n modulo 2^64, from 3.
    let inverse = (0..5).fold(n, |x, _| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x))));
    move |a, b| {
        let product = a as u128 * b as u128;
        let multiple = (product as u64).wrapping_mul(inverse) as u128 * n as u128;
        let (high, borrow) = ((product >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        high.wrapping_add(if borrow { n } else { 0 })
    }
}
