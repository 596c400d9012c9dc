//! Exact integer roots.
//!
//! Needs: no other module.

/// The square root of `n`, rounded down. Time: O(1).
///
/// It corrects the float root, which rounding can make one too large but never too small.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::isqrt(u64::MAX), 4294967295);
/// ```
#[inline]
pub fn isqrt(n: u64) -> u64 {
    let root = ((n as f64).sqrt() as u64).min(u32::MAX as u64);
    root - u64::from(root * root > n)
}

/// The `k`-th root of `n`, rounded down. Time: O(log k).
///
/// # Panics
/// If `k` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::iroot(215, 3), 5);
/// assert_eq!(ntlib::iroot(216, 3), 6);
/// ```
#[track_caller]
pub fn iroot(n: u64, k: u32) -> u64 {
    assert!(k != 0, "k must not be 0");
    if k == 1 || n == 0 {
        return n;
    }
    let mut root = (n as f64).powf(1.0 / f64::from(k)) as u64 + 1;
    while root.checked_pow(k).map_or(true, |power| power > n) {
        root -= 1;
    }
    root
}
