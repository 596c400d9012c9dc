//! Weighted power sums, q-binomials, Stirling numbers and counts of sequences, against recurrences.

use crate::convolution::{random_ints, value_at};
use crate::convolution_kinds::all_lists;
use crate::polynomials::for_moduli;
use crate::support::*;
use ntlib::prelude::*;
use std::collections::HashSet;
use std::ops::Range;

type Mint = ModInt998244353;

#[test]
fn exponentials_times_polynomials() {
    fn check<const M: u32>(random: &mut Random) {
        for (m, ratio) in (0..13).flat_map(|m| (-1..12).map(move |r| (m, ModInt::<M>::new(r)))) {
            let f = random_ints(random, m);
            let values_from =
                |start: u64| Vec::from_iter((0..m).map(|i| value_at(&f, ModInt::new(start) + i)));
            let (values, mut sum) = (values_from(0), ModInt::zero());
            for n in 0..30 {
                assert_eq!(exponential_polynomial_sum(&values, ratio, n), sum);
                sum += ratio.pow(n) * value_at(&f, n.into());
            }
            if !ratio.is_one() {
                // What the first n terms leave is r^n times the limit for f(x + n).
                let limit =
                    |n: u64| ratio.pow(n) * exponential_polynomial_limit(&values_from(n), ratio);
                assert_eq!(limit(0) - limit(30), sum);
                assert_eq!(
                    limit(0) - limit(u64::MAX),
                    exponential_polynomial_sum(&values, ratio, u64::MAX)
                );
            }
        }
        for (k, last) in [(0, 0), (0, 5), (1, 0), (1, 1), (7, 100), (u64::MAX, 100)] {
            let powers = (0..=last).map(|i| ModInt::new(slow_pow(i as u64, k, M.into())));
            assert_eq!(kth_powers::<M>(k, last), Vec::from_iter(powers));
        }
    }
    for_moduli!(check 13 998244353);
    panics("must not be 1", || exponential_polynomial_limit(&[], Mint::one()));
    panics("fewer", || exponential_polynomial_sum(&[ModInt::<13>::one(); 13], 0.into(), 1));
}

/// Rows of `size` entries, in which (n + 1, k) is (n, k − 1) plus `weight(n, k)` times (n, k).
fn triangle(size: usize, m: u64, weight: impl Fn(u64, u64) -> u64) -> Vec<Vec<u64>> {
    let mut rows = vec![vec![0; size]; size];
    rows[0][0] = 1;
    for n in 0..size - 1 {
        for k in 0..size {
            let left = if k == 0 { 0 } else { rows[n][k - 1] };
            let above = slow_mul(weight(n as u64, k as u64), rows[n][k], m);
            rows[n + 1][k] = ((u128::from(left) + u128::from(above)) % u128::from(m)) as u64;
        }
    }
    rows
}

#[test]
fn gaussian_binomials() {
    for p in [2, 3, 5, 7, 13, u64::MAX - 58] {
        DynModInt::set_modulus(p);
        for q in (0..p.min(13)).chain([p - 1]) {
            let rows = triangle(60, p, |_, k| slow_pow(q, k, p));
            for limit in (0..extent(5, 59)).chain([59]) {
                let table = QBinomials::new(limit, DynModInt::new(q));
                for (n, row) in rows[..=limit].iter().enumerate() {
                    assert!((0..60).all(|k| table.binomial(n, k).value() == row[k]), "{p} {q} {n}");
                }
            }
        }
    }
    panics("limit 3", || QBinomials::new(3, Mint::one()).binomial(4, 9));
    panics("prime", || QBinomials::new(3, ModInt::<1000>::one()));
}

#[test]
fn stirling_columns() {
    fn check<const M: u32>(_: &mut Random) {
        let m = u64::from(M);
        let (first, second) = (triangle(99, m, |n, _| m - n % m), triangle(99, m, |_, k| k));
        for n in (0..13).chain([96]).filter(|&n| n < M as usize) {
            for k in 0..n + 3 {
                let column =
                    |rows: &[Vec<u64>]| Vec::from_iter(rows[..=n].iter().map(|row| row[k].into()));
                assert_eq!(stirling_first_column::<M>(n, k), column(&first));
                assert_eq!(stirling_second_column::<M>(n, k), column(&second));
            }
        }
    }
    for_moduli!(check 13 998244353);
    assert_eq!(stirling_second_column(1, usize::MAX), [Mint::zero(); 2]);
    panics("n = 13", || stirling_first_column::<13>(13, 1));
}

#[test]
fn stirling_numbers_modulo_small_primes() {
    let size = extent(130, 1000);
    for p in [2, 3, 5, 7, 11, 97] {
        let table = StirlingNumbers::new(p);
        let (first, second) = (triangle(size, p, |n, _| p - n % p), triangle(size, p, |_, k| k));
        for (n, k) in (0..size).flat_map(|n| (0..size).map(move |k| (n, k))) {
            let found = (table.first(n as u64, k as u64), table.second(n as u64, k as u64));
            assert_eq!(found, (first[n][k], second[n][k]), "{p} {n} {k}");
        }
        for n in u64::MAX - 200..=u64::MAX {
            let pairs = (u128::from(n) * u128::from(n - 1) / 2 % u128::from(p)) as u64;
            assert_eq!((table.first(n, n - 1), table.second(n, n - 1)), ((p - pairs) % p, pairs));
            assert_eq!(table.second(n, 2), (slow_pow(2, n - 1, p) + p - 1) % p);
            assert_eq!((table.first(5, n), table.second(5, n), table.first(n, n)), (0, 0, 1));
        }
    }
    panics("p = 4", || StirlingNumbers::new(4));
    panics("2^14", || StirlingNumbers::new(998_244_353));
}

fn check_monotone(bounds: &[Range<u64>]) {
    // By the last value.
    let mut counts =
        vec![Mint::zero(); bounds.iter().map(|it| it.end as usize).max().unwrap_or(0) + 1];
    counts[0] += 1;
    for range in bounds {
        let mut sum = Mint::zero();
        for (value, count) in (0..).zip(&mut counts) {
            sum += *count;
            *count = if range.contains(&value) { sum } else { Mint::zero() };
        }
    }
    let expected: Mint = counts.iter().sum();
    assert_eq!(count_monotone_sequences(bounds), expected, "{bounds:?}");
}

#[test]
fn monotone_sequences() {
    for ends in all_lists(6, extent(4, 6)).iter().filter(|ends| ends.len() % 2 == 0) {
        check_monotone(&Vec::from_iter(ends.chunks(2).map(|pair| pair[0] as u64..pair[1] as u64)));
    }
    let mut random = Random::new(1);
    for _ in 0..extent(60, 3000) {
        let (n, top, width) = (random.range(1..300), random.range(1..400), 1 << random.range(0..9));
        let mut path: Vec<u64> = random.vec(n, 0..top);
        path.sort();
        let around = |&x: &u64| {
            x.saturating_sub(random.range(width / 2..width))
                ..x + random.range(width / 2 + 1..=width)
        };
        check_monotone(&Vec::from_iter(path.iter().map(around)));
    }
    assert_eq!(count_monotone_sequences(&vec![u64::MAX - 3..u64::MAX; 2]), Mint::new(6));
    panics("2^26", || count_monotone_sequences::<7>(&[0..1, 0..u64::MAX]));
}

#[test]
fn distinct_subsequences() {
    for items in all_lists(extent(5, 7), 3) {
        let chosen = |set: usize| {
            Vec::from_iter((0..items.len()).filter(|i| set >> i & 1 == 1).map(|i| items[i]))
        };
        let all: HashSet<_> = (0..1 << items.len()).map(chosen).collect();
        assert_eq!(count_distinct_subsequences(&items), Mint::new(all.len()));
    }
}
