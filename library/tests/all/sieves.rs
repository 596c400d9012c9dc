use crate::support::*;
use ntlib::*;
use proptest::prelude::*;
use std::ops::Bound::{Excluded, Unbounded};

#[test]
fn every_small_window() {
    for (low, high) in (0..330).flat_map(|low| (0..330).map(move |high| (low, high))) {
        assert!(primes_in(low..high).eq((low..high).filter(|&n| is_prime(n))), "{low}..{high}");
    }
    assert!(primes_in((Excluded(7), Unbounded)).take(2).eq([11, 13]));
    assert_eq!(primes_in((Excluded(u64::MAX), Unbounded)).next(), None);
}

/// These cover patterns, stored primes, streamed primes and the testing of survivors.
#[test]
fn wide_windows() {
    for (low, width) in [
        (0, 12_000_000),
        (1 << 32, 9_000_000),
        (1 << 40, 18_000_000),
        (1 << 47, 12_000_000),
        (u64::MAX - 2_000_000, 2_000_000),
    ] {
        assert!(
            primes_in(low..=low + width).eq((low..=low + width).filter(|&n| is_prime(n))),
            "{low}"
        );
    }
    assert_eq!(primes_in(..1_000_000_000).count(), 50_847_534);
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

#[test]
fn transforms_agree_with_their_definitions() {
    for length in 0..70u64 {
        let [a, b]: [Vec<i64>; 2] =
            [7, 11].map(|seed| (0..length).map(|i| slow_pow(seed, i, 101) as i64 - 50).collect());
        let slow = |index: fn(u64, u64) -> u64| {
            let pairs = || (1..length).flat_map(|i| (1..length).map(move |j| (i, j)));
            let entry = |n| {
                pairs()
                    .filter(|&(i, j)| index(i, j) == n)
                    .map(|(i, j)| a[i as usize] * b[j as usize])
                    .sum()
            };
            (0..length).map(entry).collect::<Vec<i64>>()
        };
        assert_eq!(gcd_convolution(&a, &b), slow(slow_gcd));
        assert_eq!(lcm_convolution(&a, &b), slow(|i, j| i * j / slow_gcd(i, j)));
        assert_eq!(dirichlet_convolution(&a, &b), slow(|i, j| i * j));
        let (mut down, mut up) = (a.clone(), a.clone());
        divisor_zeta(&mut down);
        multiple_zeta(&mut up);
        for n in 1..a.len() {
            assert_eq!(down[n], (1..=n).filter(|d| n % d == 0).map(|d| a[d]).sum::<i64>());
            assert_eq!(up[n], a[n..].iter().step_by(n).sum::<i64>());
        }
        divisor_mobius(&mut down);
        multiple_mobius(&mut up);
        assert_eq!((&down, &up), (&a, &a));
    }
    panics("length", || gcd_convolution(&[0], &[0, 1]));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn windows_anywhere(low in edge(), width in 0u64..40_000) {
        let window = low..=low.saturating_add(width);
        assert!(primes_in(window.clone()).eq(window.filter(|&n| is_prime(n))));
    }
}
