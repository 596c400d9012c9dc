//! Counting primes, and the n-th prime.
//!
//! Needs: `integer_root`, `sieve`.

#[cfg(not(feature = "fast-sums"))]
use super::integer_root::isqrt;
use super::sieve::primes_in;

const PRIMES_IN_U64: u64 = 425_656_284_035_217_743;

/// The number of primes ≤ `n`. Time: O(n^(2/3) / log² n). Memory: O(√n).
///
/// The plain form takes O(n^(3/4) / log n) time, and 16·√n bytes.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::prime_count(1_000_000_000), 50_847_534);
/// ```
#[doc(alias("pi", "prime_pi", "counting_primes", "meissel_lehmer", "lucy", "sosuu_kosuu"))]
#[doc(alias = "sushu_geshu")]
#[doc(alias("number_of_primes", "prime_counting_function"))]
pub fn prime_count(n: u64) -> u64 {
    #[cfg(feature = "fast-sums")]
    return super::deleglise_rivat::count_by_leaves(n);
    #[cfg(not(feature = "fast-sums"))]
    count_by_lucy(n)
}

/// Lucy's method. For each v = ⌊n/i⌋ it keeps how many of 2..=v are left by the sieve so far. The
/// prime p crosses out p times each number from p to v / p that is left.
#[cfg(not(feature = "fast-sums"))]
fn count_by_lucy(n: u64) -> u64 {
    if n < 2 {
        return 0;
    }
    let root = isqrt(n) as usize;
    // The counts up to v at `small[v]`, and up to n / i at `large[i]`.
    let mut small: Vec<u64> = (0..=root as u64).map(|v| v.max(1) - 1).collect();
    let mut large: Vec<u64> = (0..=root as u64).map(|i| n / i.max(1) - 1).collect();
    for p in 2..=root {
        let smaller_primes = small[p - 1];
        if small[p] == smaller_primes {
            continue;
        }
        let n_over_p = n / p as u64;
        for i in 1..=(n_over_p / p as u64).min(root as u64) as usize {
            let left =
                if i <= root / p { large[i * p] } else { small[(n_over_p / i as u64) as usize] };
            large[i] -= left - smaller_primes;
        }
        for v in (p..=root).rev().take_while(|v| v / p >= p) {
            small[v] -= small[v / p] - smaller_primes;
        }
    }
    large[1]
}

/// The `n`-th prime, where the first is 2. Time: one [`prime_count`], and a sieve of about √result.
///
/// # Panics
/// If `n` is 0, or the prime exceeds `u64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nth_prime(1_000_000), 15_485_863);
/// ```
#[doc(alias = "kth_prime")]
#[track_caller]
pub fn nth_prime(n: u64) -> u64 {
    assert!((1..=PRIMES_IN_U64).contains(&n), "n = {} names no prime in u64", n);
    // From the 100th prime to 2^64, li exceeds pi, so this falls a little short.
    let start = if n < 100 { 0 } else { inverse_logarithmic_integral(n as f64) as u64 };
    let skipped = n - 1 - prime_count(start);
    primes_in(start + 1..).nth(skipped as usize).expect("the prime fits u64")
}

/// The x with li(x) = `count`, by Newton's method on li(x) = gamma + ln ln x + Σ(ln x)^k / (k·k!).
fn inverse_logarithmic_integral(count: f64) -> f64 {
    const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
    const NEWTON_STEPS: u32 = 20;
    const TERMS: u32 = 200;
    let mut x = count + 2.0;
    for _ in 0..NEWTON_STEPS {
        let log = x.ln();
        let mut li = EULER_GAMMA + log.ln();
        let mut power_over_factorial = 1.0;
        for k in (1..TERMS).map(f64::from) {
            power_over_factorial *= log / k;
            li += power_over_factorial / k;
        }
        x += (count - li) * log;
    }
    x
}
