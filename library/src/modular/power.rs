//! Powers of floats.
//!
//! Needs: `binary_power`, `matrix_pow_mod`.

// Released programs name these here.
pub use super::binary_power::binary_power;
#[allow(unused_imports)]
pub use super::matrix_pow_mod::matrix_pow_mod;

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
