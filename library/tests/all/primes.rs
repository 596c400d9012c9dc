use crate::factoring::check_factors;
use crate::support::*;
use ntlib::*;
use proptest::prelude::*;
use std::ops::Bound::{Excluded, Unbounded};

#[test]
fn published_pseudoprimes() {
    let liars = |test: fn(u64, u64) -> bool| {
        (0..4500).filter(|&n| test(n, 2) != is_prime(n)).collect::<Vec<_>>()
    };
    assert_eq!(liars(miller_rabin), [2047, 3277, 4033], "OEIS A001262");
    assert_eq!(liars(fermat_test)[..4], [341, 561, 645, 1105], "OEIS A001567");
    for n in [
        3215031751,
        4759123141,
        2152302898747,
        341550071728321,
        3825123056546413051,
        1093 * 1093,
        3511 * 3511,
    ] {
        assert!(miller_rabin(n, 2) && !is_prime(n) && !is_prime_by_miller_rabin(n));
        check_factors(n);
    }
}

/// Many p(2p − 1) pass base 2, so they reach the Lucas test.
#[test]
fn base_two_pseudoprimes_fail_the_lucas_test() {
    let products = (2_000_000_001..2_000_400_000u64).step_by(4).map(|p| p * (2 * p - 1));
    let liars: Vec<u64> = products.filter(|&n| miller_rabin(n, 2)).collect();
    assert!(
        liars.len() > 50 && !liars.into_iter().any(|n| is_prime(n) || is_prime_by_miller_rabin(n))
    );
}

/// Such an n skips that base, so the others must catch it.
#[test]
fn divisors_of_the_bases() {
    for n in [325, 9375, 28178, 450775, 9780504, 1795265022].into_iter().flat_map(divisors) {
        assert_eq!(is_prime_by_miller_rabin(n), is_prime_by_trial_division(n), "{n}");
        check_factors(n);
    }
}

#[test]
fn neighbours_at_the_ends() {
    assert_eq!(
        [0, 2, u64::MAX - 59, u64::MAX - 58, u64::MAX].map(next_prime),
        [Some(2), Some(3), Some(u64::MAX - 58), None, None]
    );
    assert_eq!([0, 2, 3, u64::MAX].map(prev_prime), [None, None, Some(2), Some(u64::MAX - 58)]);
}

#[test]
fn prime_counts_against_a_list() {
    let primes = primes_up_to(30_000_000);
    let powers =
        (2..5).flat_map(|k| (10..320u64).map(move |base| base.pow(k))).flat_map(|n| [n - 1, n]);
    for n in powers.chain((99_990..30_000_000).step_by(49_999)).filter(|&n| n < 30_000_000) {
        assert_eq!(prime_count(n), primes.partition_point(|&p| p <= n) as u64, "{n}");
    }
    (1..primes.len()).step_by(20_011).for_each(|n| assert_eq!(nth_prime(n as u64), primes[n - 1]));
}

/// If a base-2 pseudoprime has the prime p, it is p modulo p times the order of 2. Trial division
/// takes those with a prime below 29.
#[test]
fn no_pseudoprime_of_32_bits_passes() {
    for p in primes_in(29..1 << 16).step_by(extent(40, 1)) {
        let step = p * multiplicative_order(2, p).unwrap();
        assert_eq!((p + step..1 << 32).step_by(step as usize).find(|&n| is_prime(n)), None);
    }
}

#[test]
fn every_small_window() {
    for (low, high) in (0..330).flat_map(|low| (0..330).map(move |high| (low, high))) {
        assert!(primes_in(low..high).eq((low..high).filter(|&n| is_prime(n))), "{low}..{high}");
    }
    assert!(primes_in((Excluded(7), Unbounded)).take(2).eq([11, 13]));
    assert_eq!(primes_in((Excluded(u64::MAX), Unbounded)).next(), None);
}

/// From 2^20 on, a window starts with tiny blocks, which store only the least primes.
#[test]
fn the_first_blocks_of_a_window() {
    let lows = (0..300).map(|i| (1 << 20) - 10 + 9973 * i * i);
    for (low, width) in lows.zip([100, 1500, 12_000].into_iter().cycle()) {
        assert!(primes_in(low..low + width).eq((low..low + width).filter(|&n| is_prime(n))));
    }
}

/// These cover patterns, stored primes, streamed primes and the testing of survivors.
#[test]
fn wide_windows() {
    for (low, width) in [
        (0, 12_000_000),
        (1 << 32, 9_000_000),
        (1 << 40, 18_000_000),
        (1 << 47, 12_000_000),
        (1 << 52, 20_000_000),
        (u64::MAX - 2_000_000, 2_000_000),
    ] {
        let width = extent(width / 32, width);
        assert!(
            primes_in(low..=low + width).eq((low..=low + width).filter(|&n| is_prime(n))),
            "{low}"
        );
    }
    assert_eq!(
        primes_in(..by_form(1_000_000_000, 100_000_000)).count(),
        by_form(50_847_534, 5_761_455)
    );
    let low = by_form(1 << 43, 1 << 36);
    let high = low + by_form(150_000_000, 20_000_000);
    assert_eq!(primes_in(low..high).count() as u64, prime_count(high) - prime_count(low));
}

#[test]
#[ignore = "slow"]
fn the_widest_blocks() {
    for low in [1 << 59, u64::MAX - 2_100_000_000] {
        let is_sampled = |n: &u64| (n - low) % 100_000_000 < 50_000;
        let samples = (0..21).flat_map(|i| (0..50_000).map(move |j| low + 100_000_000 * i + j));
        let found = primes_in(low..=low + 2_100_000_000).filter(is_sampled);
        assert!(found.eq(samples.filter(|&n| is_prime(n))), "{low}");
    }
}

#[test]
fn the_linear_sieve_agrees_with_single_values() {
    for limit in (0..30).chain([70_000]) {
        let sieve = LinearSieve::new(limit);
        assert!(sieve.primes().iter().map(|&p| u64::from(p)).eq(primes_up_to(limit as u64)));
        let (phi, mu) = (sieve.totient_table(), sieve.mobius_table());
        let (count, sum) = (sieve.divisor_count_table(), sieve.divisor_sum_table());
        for (i, n) in (1..=limit).zip(1..) {
            assert_eq!(
                (sieve.factorize(i), sieve.divisors(i), sieve.is_prime(i)),
                (slow_factorize(n), divisors(n), is_prime(n))
            );
            assert_eq!(
                (phi[i].into(), mu[i], count[i].into(), sum[i].into()),
                (totient(n), mobius(n), divisor_count(n), divisor_sum(n))
            );
        }
    }
    panics("n = 11", || LinearSieve::new(10).factorize(11));
    panics("n = 0", || LinearSieve::new(10).divisors(0));
    panics("primes_in", || primes_up_to(u64::MAX));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn windows_anywhere(low in edge(), width in 0u64..40_000) {
        let window = low..=low.saturating_add(width);
        assert!(primes_in(window.clone()).eq(window.filter(|&n| is_prime(n))));
    }
}
