//! The library's everyday functions, as methods of every integer type.
//!
//! Needs: `factorize`, `gcd`, `integer_root`, `inverse`, `linear_sieve`, `modular`,
//! `multiplicative`, `primality`, `sieve`.

use super::factorize::factorize;
use super::gcd::{checked_lcm, gcd};
use super::integer_root::{iroot, isqrt};
use super::inverse::inv_mod;
use super::linear_sieve::LinearSieve;
use super::modular::{mul_mod, pow_mod, reduce_mod};
use super::multiplicative::{divisor_count, divisor_sum, divisors, mobius, totient};
use super::primality::{is_prime, next_prime, prev_prime};
use super::sieve::primes_up_to;
use std::any::type_name;
use std::convert::{TryFrom, TryInto};

/// Number theory on every integer type of up to 64 bits, with no casts. Each method costs what the
/// function of its name does.
///
/// Arguments and results have the receiver's type. A gcd or lcm is never negative, and a residue
/// lies in `0..m`.
///
/// # Panics
/// If a modulus is not positive, or a result does not fit the type.
///
/// # Examples
/// ```
/// use ntlib::prelude::*;
/// assert_eq!(12usize.gcd(18), 6);
/// assert_eq!((-2i64).pow_mod(3, 7), 6);
/// assert_eq!(360u32.factorize(), [(2, 3), (3, 2), (5, 1)]);
/// ```
#[doc(alias("integer_ext", "int_utils"))]
pub trait IntegerMethods: Copy + TryFrom<i128> + TryInto<i128> {
    /// The greatest common divisor.
    #[track_caller]
    fn gcd(self, other: Self) -> Self {
        narrowed(gcd(magnitude(self), magnitude(other)), "the gcd")
    }

    /// The least common multiple.
    #[track_caller]
    fn lcm(self, other: Self) -> Self {
        let (a, b) = (widened(self), widened(other));
        match IntegerMethods::checked_lcm(self, other) {
            Some(multiple) => multiple,
            None => panic!("the lcm of {} and {} does not fit {}", a, b, type_name::<Self>()),
        }
    }

    /// The least common multiple, if it fits.
    fn checked_lcm(self, other: Self) -> Option<Self> {
        Self::try_from(checked_lcm(magnitude(self), magnitude(other))?.into()).ok()
    }

    /// The sum modulo `m`.
    #[inline]
    #[track_caller]
    fn add_mod(self, other: Self, m: Self) -> Self {
        let m = positive(m, "the modulus m");
        narrowed(residue::<Self>(widened(self) + widened(other), m), "the sum")
    }

    /// The difference modulo `m`.
    #[inline]
    #[track_caller]
    fn sub_mod(self, other: Self, m: Self) -> Self {
        let m = positive(m, "the modulus m");
        narrowed(reduce_mod(widened(self) - widened(other), m), "the difference")
    }

    /// The product modulo `m`.
    #[inline]
    #[track_caller]
    fn mul_mod(self, other: Self, m: Self) -> Self {
        let m = positive(m, "the modulus m");
        let product = match (i64::try_from(widened(self)), i64::try_from(widened(other))) {
            (Ok(a), Ok(b)) if is_signed::<Self>() => reduce_mod(i128::from(a) * i128::from(b), m),
            _ => mul_mod(congruent(self, m), congruent(other, m), m),
        };
        narrowed(product, "the product")
    }

    /// The power modulo `m`. A negative `e` raises the inverse, and panics if there is none.
    #[inline]
    #[track_caller]
    fn pow_mod(self, e: Self, m: Self) -> Self {
        let m = positive(m, "the modulus m");
        let base = congruent(self, m);
        match if widened(e) < 0 { inv_mod(base, m) } else { Some(base) } {
            Some(base) => narrowed(pow_mod(base, magnitude(e), m), "the power"),
            None => panic!("e is negative, but {} has no inverse modulo {}", widened(self), m),
        }
    }

    /// The inverse modulo `m`, or `None` if they share a factor.
    #[track_caller]
    fn inv_mod(self, m: Self) -> Option<Self> {
        let m = positive(m, "the modulus m");
        Some(narrowed(inv_mod(congruent(self, m), m)?, "the inverse"))
    }

    /// The quotient, rounded down. It panics if `divisor` is 0.
    #[inline]
    #[doc(alias = "div_floor")]
    #[track_caller]
    fn floor_div(self, divisor: Self) -> Self {
        rounded_quotient(self, divisor, false)
    }

    /// The quotient, rounded up. It panics if `divisor` is 0.
    #[inline]
    #[track_caller]
    fn ceil_div(self, divisor: Self) -> Self {
        rounded_quotient(self, divisor, true)
    }

    /// The square root, rounded down, as `std` has it since Rust 1.84. It panics below 0.
    #[track_caller]
    fn isqrt(self) -> Self {
        narrowed(isqrt(not_negative(self)), "the root")
    }

    /// The `k`-th root, rounded down. It panics below 0, or if `k` is 0.
    #[track_caller]
    fn iroot(self, k: u32) -> Self {
        narrowed(iroot(not_negative(self), k), "the root")
    }

    /// Whether it is prime, which no negative number is.
    fn is_prime(self) -> bool {
        is_prime(at_least_zero(self))
    }

    /// The least prime above it.
    #[track_caller]
    fn next_prime(self) -> Self {
        let prime = next_prime(at_least_zero(self));
        narrowed(prime.expect("the next prime does not fit 64 bits"), "the next prime")
    }

    /// The greatest prime below it, if there is one.
    fn prev_prime(self) -> Option<Self> {
        prev_prime(at_least_zero(self)).map(|prime| narrowed(prime, "a prime"))
    }

    /// The primes up to and including it, in order.
    #[track_caller]
    fn primes_up_to(self) -> Vec<Self> {
        let primes = primes_up_to(at_least_zero(self));
        primes.into_iter().map(|prime| narrowed(prime, "a prime")).collect()
    }

    /// Its primes in order, each with its exponent. It panics below 1.
    #[track_caller]
    fn factorize(self) -> Vec<(Self, u32)> {
        let factors = factorize(positive(self, "n"));
        factors.into_iter().map(|(prime, e)| (narrowed(prime, "a prime"), e)).collect()
    }

    /// Its positive divisors, in order. It panics below 1.
    #[track_caller]
    fn divisors(self) -> Vec<Self> {
        divisors(positive(self, "n")).into_iter().map(|d| narrowed(d, "a divisor")).collect()
    }

    /// As `factorize`, in O(log n). It panics below 1, or beyond the sieve's limit.
    #[track_caller]
    fn factorize_with(self, sieve: &LinearSieve) -> Vec<(Self, u32)> {
        let factors = sieve.factorize(narrowed(positive(self, "n"), "n"));
        factors.into_iter().map(|(prime, e)| (narrowed(prime, "a prime"), e)).collect()
    }

    /// As `divisors`, from a sieve. It panics below 1, or beyond the sieve's limit.
    #[track_caller]
    fn divisors_with(self, sieve: &LinearSieve) -> Vec<Self> {
        let divisors = sieve.divisors(narrowed(positive(self, "n"), "n"));
        divisors.into_iter().map(|d| narrowed(d, "a divisor")).collect()
    }

    /// The number of its positive divisors. It panics below 1.
    #[track_caller]
    fn divisor_count(self) -> Self {
        narrowed(divisor_count(positive(self, "n")), "the count")
    }

    /// The sum of its positive divisors. It panics below 1.
    #[track_caller]
    fn divisor_sum(self) -> Self {
        narrowed(divisor_sum(positive(self, "n")) as i128, "the sum of the divisors")
    }

    /// Euler's φ. It panics below 1.
    #[track_caller]
    fn totient(self) -> Self {
        narrowed(totient(positive(self, "n")), "the totient")
    }

    /// Möbius's μ, which is signed whatever the receiver. It panics below 1.
    #[track_caller]
    fn mobius(self) -> i64 {
        mobius(positive(self, "n")).into()
    }
}

macro_rules! with_integer_methods {
    ($($integer:ty)+) => { $(impl IntegerMethods for $integer {})+ };
}

with_integer_methods!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

#[inline]
fn is_signed<T: IntegerMethods>() -> bool {
    T::try_from(-1).is_ok()
}

#[inline]
fn widened(n: impl IntegerMethods) -> i128 {
    let wide = n.try_into().ok().filter(|n: &i128| n.unsigned_abs() >> 64 == 0);
    wide.expect("these methods take at most 64 bits")
}

#[inline]
#[track_caller]
fn narrowed<T: IntegerMethods>(value: impl Into<i128>, what: &str) -> T {
    let value = value.into();
    match T::try_from(value) {
        Ok(value) => value,
        Err(_) => does_not_fit(what, value, type_name::<T>()),
    }
}

/// Apart, so that its arguments need no place in the caller's memory.
#[cold]
#[track_caller]
fn does_not_fit(what: &str, value: i128, kind: &str) -> ! {
    panic!("{} is {}, which does not fit {}", what, value, kind)
}

#[inline]
fn magnitude(n: impl IntegerMethods) -> u64 {
    widened(n).unsigned_abs() as u64
}

fn at_least_zero(n: impl IntegerMethods) -> u64 {
    widened(n).max(0) as u64
}

#[track_caller]
fn not_negative(n: impl IntegerMethods) -> u64 {
    assert!(widened(n) >= 0, "n must not be negative, but is {}", widened(n));
    magnitude(n)
}

#[inline]
#[track_caller]
fn positive(n: impl IntegerMethods, name: &str) -> u64 {
    assert!(widened(n) > 0, "{} must be positive, but is {}", name, widened(n));
    magnitude(n)
}

/// A number that is not negative, and equals `n` modulo `m`.
#[inline]
fn congruent(n: impl IntegerMethods, m: u64) -> u64 {
    if widened(n) < 0 {
        m - magnitude(n) % m
    } else {
        magnitude(n)
    }
}

/// Of a sum of two `T`s. It always divides, as a test for `0..m` is mispredicted on some data.
#[inline]
fn residue<T: IntegerMethods>(sum: i128, m: u64) -> u64 {
    match u64::try_from(sum) {
        Ok(word) if !is_signed::<T>() => word % m,
        _ => reduce_mod(sum, m),
    }
}

/// It divides in `i64` where a hand-written expression would, and else the magnitudes in `u64`.
#[inline]
#[track_caller]
fn rounded_quotient<T: IntegerMethods>(a: T, divisor: T, is_rounded_up: bool) -> T {
    assert!(widened(divisor) != 0, "the divisor must not be 0");
    let quotient = match (i64::try_from(widened(a)), i64::try_from(widened(divisor))) {
        (Ok(a), Ok(divisor)) if is_signed::<T>() && divisor > 0 => {
            // Rust rounds toward 0. To round away from it, take a step toward 0 first, and one back.
            let step = if is_rounded_up { i64::from(a > 0) } else { -i64::from(a < 0) };
            i128::from((a - step) / divisor + step)
        }
        _ => {
            let is_negative = (widened(a) < 0) != (widened(divisor) < 0);
            let (a, divisor) = (magnitude(a), magnitude(divisor));
            let step = u64::from((a % divisor != 0) & (is_negative != is_rounded_up));
            i128::from(a / divisor + step) * if is_negative { -1 } else { 1 }
        }
    };
    narrowed(quotient, "the quotient")
}
