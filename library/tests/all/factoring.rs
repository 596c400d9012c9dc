use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

pub fn check_factors(n: u64) {
    let factors = factorize(n);
    assert_eq!(factorize_by_rho(n), factors);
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
    for n in 1..extent(20_000, 150_000) {
        let factors = slow_factorize(n);
        assert_eq!([&factorize(n), &factorize_by_rho(n)], [&factors; 2]);
        assert_eq!(
            [is_prime, is_prime_by_trial_division, is_prime_by_miller_rabin].map(|test| test(n)),
            [factors == [(n, 1)]; 3]
        );
        check_rho(n);
    }
    assert!(!is_prime(0) && !is_prime_by_trial_division(0) && pollard_rho(0).is_none());
    assert!(!is_prime_by_miller_rabin(0));
    panics("n must not be 0", || factorize_by_rho(0));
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
fn small_sums_of_two_squares() {
    for n in 0..5000 {
        let pairs =
            (0..=isqrt(n)).map(|a| (a, isqrt(n - a * a))).filter(|(a, b)| a * a + b * b == n);
        assert_eq!(two_squares(n), pairs.collect::<Vec<_>>());
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn products_of_like_primes(seeds in any::<[u64; 5]>(), count in 2usize..6, bits in 24u32..=64, repeats in 0usize..5) {
        let prime = |i: usize| prev_prime(3.max(seeds[i.max(repeats)] >> (64 - bits / count as u32))).unwrap();
        check_factors((0..count).map(prime).product());
        check_rho((0..count).map(prime).product());
    }

    #[test]
    fn any_number(n in modulus()) {
        assert_eq!([is_prime(n), is_prime_by_miller_rabin(n)], [slow_is_prime(n); 2]);
        assert!(next_prime(n).map_or(true, |p| slow_is_prime(p) && !(n + 1..p).any(slow_is_prime)));
        check_factors(n);
        check_rho(n);
        assert_eq!(divisors(n).iter().map(|&d| d as u128).sum::<u128>(), divisor_sum(n));
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn planted_squares(a in any::<u32>(), b in any::<u32>()) {
        let (a, b) = (u64::from(a), u64::from(b));
        prop_assume!((a * a).checked_add(b * b).is_some());
        let n = a * a + b * b;
        let pairs = two_squares(n);
        assert!(pairs.contains(&(a, b)) && pairs.iter().all(|(a, b)| a * a + b * b == n));
    }
}

#[test]
fn windows_of_factors() {
    for (first, last) in
        [(1, 70_000), (5, 5), (1_000_000_000_000, 1_000_000_040_000), (u64::MAX - 300, u64::MAX)]
    {
        assert!(factorize_in(first..=last).eq((first..=last).map(|n| (n, factorize(n)))));
    }
    let primorial = 614_889_782_588_491_410;
    assert_eq!(factorize_in(primorial..).next(), Some((primorial, slow_factorize(primorial))));
    assert_eq!(factorize_in(0..0).count() + factorize_in(7..7).count(), 0);
    panics("hold 0", || factorize_in(..5).count());
}

#[test]
fn cornacchia_finds_every_solution() {
    for (d, n) in (1..75).flat_map(|d| (0..700).map(move |n| (d, n))) {
        let pairs = (0..=isqrt(n)).map(|x| (x, isqrt((n - x * x) / d)));
        assert_eq!(
            cornacchia(d, n),
            Vec::from_iter(pairs.filter(|(x, y)| x * x + d * y * y == n)),
            "{d} {n}"
        );
    }
    assert_eq!(cornacchia(u64::MAX, u64::MAX), [(0, 1)]);
    assert_eq!(cornacchia(1 << 62, 1 << 63), [(1 << 31, 1)]);
    panics("d must not", || cornacchia(0, 4));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn cornacchia_finds_a_planted_solution(x in 0..3u64 << 30, d in modulus(), y in edge()) {
        let y = y % (isqrt((u64::MAX - x * x) / d) + 1);
        let pairs = cornacchia(d, x * x + d * y * y);
        assert!(pairs.contains(&(x, y)) && pairs.iter().all(|(a, b)| a * a + d * b * b == x * x + d * y * y));
    }
}
