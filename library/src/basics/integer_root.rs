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
#[doc(alias("square_root", "floor_sqrt", "integer_sqrt", "heihoukon", "pingfanggen", "kaifang"))]
#[doc(alias("perfect_square"))]
#[inline]
pub fn isqrt(n: u64) -> u64 {
    let root = u64::from((n as f64).sqrt() as u32);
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
#[doc(alias("kth_root_integer", "icbrt", "nth_root", "floor_root", "ruijoukon", "kaigen"))]
#[doc(alias("cube_root"))]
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

/// The base and greatest exponent k ≥ 2 with base^k = n, if any; 0 and 1 have none. Time: O(log n).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::perfect_power(64), Some((2, 6)));
/// assert_eq!(ntlib::perfect_power(12), None);
/// ```
#[doc(alias("is_power", "ruijousuu", "wanquan_mi"))]
pub fn perfect_power(n: u64) -> Option<(u64, u32)> {
    let mut exponents = (2..64 - n.leading_zeros()).filter(|&k| k < 4 || k % 2 != 0 && k % 3 != 0);
    let (root, k) =
        exponents.find_map(|k| Some((iroot(n, k), k)).filter(|&(x, _)| x.pow(k) == n))?;
    Some(perfect_power(root).map_or((root, k), |(base, more)| (base, more * k)))
}
