use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

fn check_factors(n: u64) {
    let factors = factorize(n);
    assert!(factors.windows(2).all(|pair| pair[0].0 < pair[1].0), "{n}");
    assert!(factors.iter().all(|&(p, e)| e > 0 && slow_is_prime(p)), "{n}");
    assert_eq!(factors.iter().map(|&(p, e)| p.pow(e)).product::<u64>(), n);
}

fn check_rho(n: u64) {
    match pollard_rho(n) {
        Some(factor) => assert!(1 < factor && factor < n && n % factor == 0, "{n}"),
        None => assert!(n < 2 || slow_is_prime(n), "{n}"),
    }
}

#[test]
fn small_numbers() {
    for n in 1..150_000 {
        let factors = slow_factorize(n);
        assert_eq!(factorize(n), factors);
        assert_eq!([is_prime(n), is_prime_by_trial_division(n)], [factors == [(n, 1)]; 2]);
        check_rho(n);
    }
    assert!(!is_prime(0) && !is_prime_by_trial_division(0) && pollard_rho(0).is_none());
}

#[test]
fn functions_of_a_factorisation() {
    for n in 1..600u64 {
        let all: Vec<u64> = (1..=n).filter(|d| n % d == 0).collect();
        let units: Vec<u64> = (1..=n).filter(|&a| slow_gcd(a, n) == 1).collect();
        assert_eq!(
            (divisor_count(n), divisor_sum(n)),
            (all.len() as u64, all.iter().sum::<u64>().into())
        );
        assert_eq!(
            (divisors(n), totient(n), mobius(n).into()),
            (all, units.len() as u64, slow_mobius(n))
        );
        assert_eq!(
            Some(carmichael(n)),
            (1..).find(|&k| units.iter().all(|&a| slow_pow(a, k, n) == 1 % n))
        );
    }
}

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
        assert!(miller_rabin(n, 2) && !is_prime(n));
        check_factors(n);
    }
}

/// Many p(2p − 1) pass base 2, so they reach the Lucas test.
#[test]
fn base_two_pseudoprimes_fail_the_lucas_test() {
    let products = (2_000_000_001..2_000_400_000u64).step_by(4).map(|p| p * (2 * p - 1));
    let liars: Vec<u64> = products.filter(|&n| miller_rabin(n, 2)).collect();
    assert!(liars.len() > 50 && !liars.into_iter().any(is_prime));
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
fn small_symbols() {
    for (a, n) in (0..120).flat_map(|a| (1..120).step_by(2).map(move |n| (a, n))) {
        let slow = |p: u64| {
            if a % p == 0 {
                0
            } else if (1..p).any(|x| x * x % p == a % p) {
                1
            } else {
                -1i32
            }
        };
        assert_eq!(
            jacobi(a, n),
            slow_factorize(n).iter().map(|&(p, e)| slow(p).pow(e)).product::<i32>()
        );
    }
    panics("n = 4", || jacobi(1, 4));
    panics("p = 9", || legendre(1, 9));
    panics("n must not be 0", || totient(0));
    panics("n must not be 0", || divisors(0));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_number(n in modulus()) {
        assert_eq!(is_prime(n), slow_is_prime(n));
        assert!(next_prime(n).map_or(true, |p| slow_is_prime(p) && !(n + 1..p).any(slow_is_prime)));
        check_factors(n);
        check_rho(n);
        assert_eq!(divisors(n).iter().map(|&d| d as u128).sum::<u128>(), divisor_sum(n));
    }

    #[test]
    fn products_of_like_primes(seeds in any::<[u64; 5]>(), count in 2usize..6, bits in 24u32..=64, repeats in 0usize..5) {
        let prime = |i: usize| prev_prime(3.max(seeds[i.max(repeats)] >> (64 - bits / count as u32))).unwrap();
        check_factors((0..count).map(prime).product());
        check_rho((0..count).map(prime).product());
    }

    #[test]
    fn euler_criterion(a in edge(), p in prime()) {
        prop_assume!(p > 2);
        assert_eq!(reduce_mod(legendre(a, p), p), slow_pow(a, p / 2, p));
        assert!(miller_rabin(p, a) && fermat_test(p, a));
    }
}
