//! Prime factorisation.
//!
//! Needs: `pollard_rho`.

/// The prime factors of `n` with their exponents, ascending. Time: tens of microseconds at worst.
///
/// The plain form is Pollard's rho method, which takes O(n^(1/4)), and a millisecond or so at worst.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::factorize(360), [(2, 3), (3, 2), (5, 1)]);
/// assert_eq!(ntlib::factorize(1), []);
/// ```
#[doc(alias("factorise", "prime_factors", "factorization", "soinsuu_bunkai", "zhiyinshu_fenjie"))]
#[doc(alias("prime_factorization", "prime_decomposition", "prime_divisors"))]
#[track_caller]
pub fn factorize(n: u64) -> Vec<(u64, u32)> {
    assert!(n != 0, "n must not be 0, which has no factorisation");
    #[cfg(feature = "fast-factoring")]
    return super::staged_factoring::factorize_in_stages(n);
    #[cfg(not(feature = "fast-factoring"))]
    super::pollard_rho::factorize_by_rho(n)
}
