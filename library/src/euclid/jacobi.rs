//! The Jacobi symbol.
//!
//! Needs: no other module.

/// The Jacobi symbol (a / n): 0 if they share a factor, else 1 or −1. Time: O(log n).
///
/// # Panics
/// If `n` is even.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::jacobi(2, 15), 1);
/// assert_eq!(ntlib::jacobi(7, 15), -1);
/// ```
#[doc(alias("jacobi_symbol", "yakobi", "yakebi"))]
#[inline]
#[track_caller]
pub fn jacobi(mut a: u64, mut n: u64) -> i32 {
    assert!(n % 2 == 1, "n = {} must be odd", n);
    // Bit 1 counts the changes of sign.
    let mut flips = 0;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        // An odd count of twos flips it if n is 3 or 5 modulo 8.
        flips ^= (u64::from(twos) << 1) & (n ^ (n >> 1));
        // Reciprocity flips it if both are 3 modulo 4.
        flips ^= a & n;
        (a, n) = (n % a, a);
    }
    i32::from(n == 1) * (1 - (flips & 2) as i32)
}
