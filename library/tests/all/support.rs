//! Seeded edge values, and references that share no code with the library.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::cell::RefCell;
use std::panic::{self, UnwindSafe};
use std::sync::Once;

/// How far a sweep goes: `full` where `NTLIB_THOROUGH` is set, as in `.ci/run`, and else `quick`.
pub fn extent<T>(quick: T, full: T) -> T {
    if std::env::var_os("NTLIB_THOROUGH").is_some() {
        full
    } else {
        quick
    }
}

pub fn seeded(cases: u32) -> Config {
    let cases = extent(1 + cases / 16, cases);
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Near 0, 2^32, 2^63 and 2^64, and of every size between.
pub fn edge() -> impl Strategy<Value = u64> {
    let centres = proptest::sample::select(vec![0u64, 1 << 32, 1 << 63]);
    prop_oneof![
        (centres, -200i64..200).prop_map(|(centre, step)| centre.wrapping_add(step as u64)),
        (any::<u64>(), 0..64).prop_map(|(n, shift)| n >> shift),
        any::<u64>(),
    ]
}

pub fn modulus() -> impl Strategy<Value = u64> {
    let power = (2u64..70_000, 1u32..64, 1u64..50).prop_map(|(base, e, factor)| {
        let power = (1..=e).rev().find_map(|e| base.checked_pow(e)).unwrap();
        power.checked_mul(factor).unwrap_or(power)
    });
    prop_oneof![3 => edge().prop_map(|m| m.max(1)), 1 => power]
}

pub fn signed() -> impl Strategy<Value = i64> {
    edge().prop_map(|n| n as i64)
}

pub fn prime() -> impl Strategy<Value = u64> {
    edge().prop_map(|n| (2..=n.max(2)).rev().find(|&n| slow_is_prime(n)).unwrap())
}

pub fn slow_gcd(a: u64, b: u64) -> u64 {
    if b == 0 {
        a
    } else {
        slow_gcd(b, a % b)
    }
}

pub fn slow_mul(a: u64, b: u64, m: u64) -> u64 {
    (a as u128 * b as u128 % m as u128) as u64
}

pub fn slow_pow(a: u64, e: u64, m: u64) -> u64 {
    (0..64 - e.leading_zeros())
        .rev()
        .fold(1 % m, |x, bit| slow_mul(slow_mul(x, x, m), if e >> bit & 1 == 1 { a } else { 1 }, m))
}

/// Miller–Rabin to the first twelve primes, which is exact far beyond 2^64.
pub fn slow_is_prime(n: u64) -> bool {
    let passes = |base: u64| {
        let twos = (n - 1).trailing_zeros();
        slow_pow(base, (n - 1) >> twos, n) == 1
            || (1..=twos).any(|i| slow_pow(base, (n - 1) >> i, n) == n - 1)
    };
    n > 1
        && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]
            .iter()
            .all(|&b| n == b || (n % b != 0 && passes(b)))
}

pub fn slow_factorize(mut n: u64) -> Vec<(u64, u32)> {
    let mut factors = Vec::new();
    let mut d = 2;
    while n > 1 {
        d = if d * d > n { n } else { d };
        let mut exponent = 0;
        while n % d == 0 {
            (n, exponent) = (n / d, exponent + 1);
        }
        factors.extend((exponent > 0).then_some((d, exponent)));
        d += 1;
    }
    factors
}

pub fn slow_mobius(n: u64) -> i64 {
    slow_factorize(n).iter().map(|&(_, e)| if e > 1 { 0 } else { -1 }).product()
}

/// The call must panic in the calling file, with `word` in the message.
#[track_caller]
pub fn panics<T>(word: &str, call: impl FnOnce() -> T + UnwindSafe) {
    call_panics(word, Box::new(|| drop(call())));
}

/// Not generic, so that it is compiled once.
#[track_caller]
fn call_panics(word: &str, call: Box<dyn FnOnce() + UnwindSafe + '_>) {
    thread_local!(static LAST: RefCell<(String, String)> = RefCell::default());
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let default = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            LAST.with(|last| {
                last.replace((info.to_string(), info.location().unwrap().file().into()))
            });
            default(info);
        }));
    });
    assert!(panic::catch_unwind(call).is_err(), "no panic");
    let (message, file) = LAST.with(RefCell::take);
    assert!(message.contains(word), "{message}");
    assert_eq!(file, panic::Location::caller().file());
}

/// Some plain forms are slower by more than a constant, and are tested on smaller input.
pub fn by_form<T>(fast: T, plain: T) -> T {
    if cfg!(feature = "default") {
        fast
    } else {
        plain
    }
}
