//! The greatest common divisor of 128-bit numbers.
//!
//! Needs: no other module.

/// The greatest common divisor, by the binary method; `gcd_u128(0, 0)` is 0. For signed numbers,
/// pass `unsigned_abs()`. Time: O(log max(a, b)).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::gcd_u128(3 << 100, 9 << 90), 3 << 90);
/// ```
#[doc(alias("gcd128", "gcd_i128", "int128_gcd"))]
pub fn gcd_u128(mut a: u128, b: u128) -> u128 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let shared_twos = (a | b).trailing_zeros();
    let mut odd = b >> b.trailing_zeros();
    while a != 0 {
        a >>= a.trailing_zeros();
        (a, odd) = (a.abs_diff(odd), a.min(odd));
    }
    odd << shared_twos
}
