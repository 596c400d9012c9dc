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
