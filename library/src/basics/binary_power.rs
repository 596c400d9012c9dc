//! Binary powers of anything associative.
//!
//! Needs: no other module.

/// `base` combined with itself `e` times by an associative `operation`; `identity` if e = 0.
/// Time: O(log e) operations.
///
/// # Examples
/// ```
/// let repeated = ntlib::binary_power("ab".to_string(), 3, String::new(), |a, b| a.clone() + b);
/// assert_eq!(repeated, "ababab");
/// ```
#[doc(alias("binary_exponentiation", "monoid_pow", "doubling", "kurikaeshi_nijouhou", "beizeng"))]
#[doc(alias("exponentiation_by_squaring", "repeated_squaring"))]
#[inline]
pub fn binary_power<T>(
    mut base: T,
    mut e: u64,
    identity: T,
    mut operation: impl FnMut(&T, &T) -> T,
) -> T {
    let mut power = identity;
    while e != 0 {
        if e % 2 == 1 {
            power = operation(&power, &base);
        }
        e /= 2;
        // A square that is never used could overflow.
        if e != 0 {
            base = operation(&base, &base);
        }
    }
    power
}

/// `x` to a signed integer power, by squaring. Time: O(log |e|).
///
/// Each squaring rounds, so the relative error grows to about |e|·2^−53.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::pow_float(2.0, -2), 0.25);
/// assert_eq!(ntlib::pow_float(2.0, i32::MIN), 0.0);
/// ```
#[doc(alias("powi", "float_pow"))]
pub fn pow_float(x: f64, e: impl Into<i64>) -> f64 {
    let e = e.into();
    let raise = |base: f64| binary_power(base, e.unsigned_abs(), 1.0, |a, b| a * b);
    match raise(x) {
        power if e >= 0 => power,
        power if power.is_normal() => 1.0 / power,
        // 2^1074 overflows, though 2^-1074 exists.
        _ => raise(1.0 / x),
    }
}
