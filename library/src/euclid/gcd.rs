//! Greatest common divisors and least common multiples.
//!
//! Needs: no other module.

/// The greatest common divisor, by the binary method; `gcd(0, 0)` is 0. Time: O(log max(a, b)).
///
/// A difference has the trailing zeros of the xor, so counting need not wait for its sign.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::gcd(12, 30), 6);
/// ```
#[doc(alias("hcf", "greatest_common_divisor", "euclid", "stein", "saidai_kouyakusuu"))]
#[doc(alias = "zuida_gongyueshu")]
#[doc(alias("euclidean_algorithm", "coprime"))]
#[inline]
pub fn gcd(mut a: u64, mut b: u64) -> u64 {
    const LOPSIDED_BITS: u32 = 4;
    (a, b) = (a.max(b), a.min(b));
    if b == 0 {
        return a;
    }
    // Where the sizes are far apart, one division does the work of many steps.
    if a >> LOPSIDED_BITS > b {
        a %= b;
        if a == 0 {
            return b;
        }
    }
    let shared_twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    b >>= b.trailing_zeros();
    while a != b {
        let twos = (a ^ b).trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b) >> twos);
    }
    a << shared_twos
}

/// The greatest common divisor of all `values`; 0 if there are none. Time: one `gcd` a value.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::gcd_all(&[12, 30, 8]), 2);
/// ```
#[doc(alias("gcd_of_array", "gcd_list"))]
pub fn gcd_all(values: &[u64]) -> u64 {
    values.iter().fold(0, |common, &value| gcd(common, value))
}

/// The least common multiple; 0 if `a` or `b` is. Time: O(log max(a, b)).
///
/// # Panics
/// If the result exceeds `u64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::lcm(12, 30), 60);
/// ```
#[doc(alias("least_common_multiple", "saishou_koubaisuu", "zuixiao_gongbeishu"))]
#[track_caller]
pub fn lcm(a: u64, b: u64) -> u64 {
    match checked_lcm(a, b) {
        Some(multiple) => multiple,
        None => panic!("the lcm of a = {} and b = {} does not fit u64", a, b),
    }
}

/// The least common multiple, or `None` if it exceeds `u64`. Time: O(log max(a, b)).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::checked_lcm(4, 6), Some(12));
/// assert_eq!(ntlib::checked_lcm(u64::MAX, 2), None);
/// ```
#[doc(alias = "lcm_overflow")]
pub fn checked_lcm(a: u64, b: u64) -> Option<u64> {
    (a / gcd(a, b).max(1)).checked_mul(b)
}

/// The least common multiple of all `values`; 1 if there are none. Time: one `gcd` a value.
///
/// # Panics
/// If the result exceeds `u64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::lcm_all(&[4, 6, 10]), 60);
/// ```
#[doc(alias("lcm_of_array", "lcm_list"))]
#[track_caller]
pub fn lcm_all(values: &[u64]) -> u64 {
    if values.contains(&0) {
        return 0;
    }
    let multiple = values.iter().try_fold(1, |all, &x| checked_lcm(all, x));
    multiple.expect("the lcm of values does not fit u64")
}
