//! Fibonacci and Lucas numbers, modulo any `u64`.
//!
//! Needs: `modular`.

use super::modular::{add_mod, check_modulus, mul_mod, sub_mod};

/// F(n) mod m, where F is 0, 1, 1, 2, 3, … Time: O(log n).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::fibonacci_mod(20, 1000), 765);
/// ```
#[doc(alias("fib", "fast_doubling", "fibonacchi", "feibonaqi"))]
#[doc(alias("nth_fibonacci"))]
#[track_caller]
pub fn fibonacci_mod(n: u64, m: u64) -> u64 {
    fibonacci_and_lucas(n, m).0
}

/// L(n) mod m, where L is 2, 1, 3, 4, 7, … Time: O(log n).
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::lucas_mod(20, 1000), 127);
/// ```
#[doc(alias("lucas_number", "ryuka_suu", "lukasi_shu"))]
#[track_caller]
pub fn lucas_mod(n: u64, m: u64) -> u64 {
    fibonacci_and_lucas(n, m).1
}

/// L(k) = 2F(k + 1) − F(k), F(2k) = F(k)·L(k), and F(2k + 1) = F(k)² + F(k + 1)².
#[track_caller]
fn fibonacci_and_lucas(n: u64, m: u64) -> (u64, u64) {
    check_modulus(m);
    let lucas = |this: u64, next: u64| sub_mod(add_mod(next, next, m), this, m);
    let (mut this, mut next) = (0, 1 % m);
    for bit in (0..64 - n.leading_zeros()).rev() {
        let even = mul_mod(this, lucas(this, next), m);
        let odd = add_mod(mul_mod(this, this, m), mul_mod(next, next, m), m);
        (this, next) = if n >> bit & 1 == 0 { (even, odd) } else { (odd, add_mod(even, odd, m)) };
    }
    (this, lucas(this, next))
}
