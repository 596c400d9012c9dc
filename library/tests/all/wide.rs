//! The 128-bit functions against doubling and adding, and against numbers built from their primes.

use crate::support::*;
use ntlib::prelude::*;
use proptest::prelude::*;

fn slow_wide_mul(a: u128, b: u128, m: u128) -> u128 {
    let add = |x: u128, y: u128| if x >= m - y { x - (m - y) } else { x + y };
    (0..128).rfold(0, |sum, bit| add(add(sum, sum), a % m * (b >> bit & 1)))
}

fn slow_wide_pow(a: u128, e: u128, m: u128) -> u128 {
    (0..128 - e.leading_zeros()).rfold(1 % m, |x, bit| {
        slow_wide_mul(slow_wide_mul(x, x, m), if e >> bit & 1 == 1 { a } else { 1 }, m)
    })
}

fn slow_wide_is_prime(n: u128) -> bool {
    let passes = |base: u128| {
        let twos = (n - 1).trailing_zeros();
        slow_wide_pow(base, (n - 1) >> twos, n) == 1
            || (1..=twos).any(|i| slow_wide_pow(base, (n - 1) >> i, n) == n - 1)
    };
    n > 1
        && (2..99).all(|d| n == d || n % d != 0)
        && (n < 99 || [2, 3, 43, 47, 53].into_iter().all(passes))
}

pub fn wide_edge() -> impl Strategy<Value = u128> {
    let joined = (edge(), edge()).prop_map(|(high, low)| u128::from(high) << 64 | u128::from(low));
    prop_oneof![3 => joined, 1 => edge().prop_map(u128::from)]
}

fn prime_of(random: &mut Random, bits: u32) -> u128 {
    let start = (random.next_u64() | 1 << 63) >> (64 - bits);
    (0..=start).rev().find(|&n| slow_is_prime(n)).unwrap().into()
}

#[track_caller]
fn splits_into(mut primes: Vec<u128>) {
    primes.sort_unstable();
    let n: u128 = primes.iter().product();
    let factors = factorize_u128(n);
    assert!(factors.windows(2).all(|pair| pair[0].0 < pair[1].0), "{n}");
    assert!(factors.iter().flat_map(|&(p, e)| vec![p; e as usize]).eq(primes.clone()), "{n}");
    assert_eq!(is_prime_u128(n), primes.len() == 1);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn products_and_powers(a in wide_edge(), b in wide_edge(), m in wide_edge(), twos in 0..128u32) {
        for m in [m.max(1), (m | 1) << twos] {
            assert_eq!(mul_mod_u128(a, b, m), slow_wide_mul(a, b, m));
            assert_eq!(mul_mod_u128(m - 1, m - 1, m), 1 % m);
            assert_eq!(pow_mod_u128(a, b, m), slow_wide_pow(a, b, m));
        }
    }
}

#[test]
fn every_number_near_the_edges() {
    for centre in [1 << 64, 3_317_044_064_679_887_385_961_981, 1 << 96, 1 << 127, u128::MAX - 200] {
        for n in (centre - 200..=centre + 200).step_by(extent(9, 1)) {
            assert_eq!(is_prime_u128(n), slow_wide_is_prime(n), "{n}");
        }
        for n in (centre - 8..centre + 8).chain(centre + 190..=centre + 200) {
            let factors = factorize_u128(n);
            assert!(factors.iter().all(|&(p, _)| slow_wide_is_prime(p)), "{n}");
            assert_eq!(factors.iter().map(|&(p, e)| p.pow(e)).product::<u128>(), n);
        }
    }
    assert_eq!((factorize_u128(1), factorize_u128(1 << 127)), (vec![], vec![(2, 127)]));
    panics("n must not be 0", || factorize_u128(0));
    panics("modulus m", || mul_mod_u128(1, 1, 0));
    panics("modulus m", || pow_mod_u128(1, 1, 0));
}

#[test]
fn pseudoprimes_are_split() {
    // The least strong pseudoprimes to the first 12 and 13 primes (OEIS A014233).
    splits_into(vec![399165290221, 798330580441]);
    splits_into(vec![1287836182261, 2575672364521]);
    // Chernick's Carmichael numbers.
    for bits in [19, 25, 32, 38] {
        let mut triples = (1u64 << bits..).map(|k| [6, 12, 18].map(|step| step * k + 1));
        let triple = triples.find(|triple| triple.iter().all(|&p| slow_is_prime(p))).unwrap();
        splits_into(triple.map(u128::from).to_vec());
    }
    // Each composite Mersenne number of a prime exponent passes base 2.
    let exponents = (64..128).filter(|&e| is_prime_u128((1 << e) - 1));
    assert!(exponents.eq([89, 107, 127]));
}

#[test]
fn every_shape_of_factors() {
    let mut random = Random::new(1);
    for total in (65..=by_form(128, 80)).step_by(extent(7, 1)) {
        let mut prime = |bits: u32| prime_of(&mut random, bits);
        splits_into(vec![prime(total / 2), prime(total - total / 2)]);
        splits_into(vec![prime(total / 3), prime(total / 3), prime(total / 3)]);
        splits_into(vec![prime(total / 4), prime(total / 4), prime(total / 2)]);
        let (p, third) = (prime(total / 2), prime(total / 3));
        splits_into(vec![p, prev_prime(p as u64).unwrap().into()]);
        splits_into(vec![third, third, prime(total / 3)]);
        (2..=12).for_each(|k| splits_into(vec![prime(total / k); k as usize]));
        splits_into((0..total / 12).map(|_| prime(12)).collect());
    }
    splits_into(vec![(u64::MAX - 58).into(); 2]);
    splits_into(vec![(u64::MAX - 58).into(), by_form(u64::MAX - 82, (1 << 40) - 87).into()]);
    splits_into(vec![1627, (1 << 107) - 1]);
}
