//! The methods of integers, and the small functions beside them.

use std::hint::black_box;
use std::ops::Range;

use ntlib::prelude::*;

use super::{Mint, P, calls_for, drawn, duel, euclid_gcd, power, sampled};

const M: i64 = P as i64;
const E18: i64 = 1_000_000_000_000_000_000;

fn on_pairs(
    name: &str,
    (first, second): (Range<i64>, Range<i64>),
    ours: impl Fn(i64, i64) -> i64 + 'static,
    by_hand: impl Fn(i64, i64) -> i64 + 'static,
) {
    duel(name, move |(a, b)| ours(a, b) as u64, move |(a, b)| by_hand(a, b) as u64)
        .run(100_000, |rng| (rng.i64(first.clone()), rng.i64(second.clone())));
}

pub fn quotients_and_residues() {
    on_pairs("`floor_div`", (-M..M, 1..M), |a, b| a.floor_div(b), i64::div_euclid);
    on_pairs("`ceil_div`", (0..M, 1..M), |a, b| a.ceil_div(b), |a, b| (a + b - 1) / b);
    on_pairs("`ceil_div` by 7", (0..M, 0..1), |a, _| a.ceil_div(7), |a, _| (a + 6) / 7);
    let m = black_box(M);
    for (kind, range) in [("residues", 0..M), ("either sign", -M..M), ("up to 10^18", -E18..E18)] {
        let ranges = || (range.clone(), range.clone());
        let name = |method: &str| format!("`{method}`, {kind}");
        on_pairs(&name("add_mod"), ranges(), |a, b| a.add_mod(b, M), |a, b| (a + b).rem_euclid(M));
        on_pairs(&name("sub_mod"), ranges(), |a, b| a.sub_mod(b, M), |a, b| (a - b).rem_euclid(M));
    }
    on_pairs(
        "`add_mod`, either sign, m from the input",
        (-M..M, -M..M),
        move |a, b| a.add_mod(b, m),
        move |a, b| (a + b).rem_euclid(m),
    );
    on_pairs(
        "`add_mod` on `usize`s up to 2m",
        (0..2 * M, 0..2 * M),
        |a, b| (a as usize).add_mod(b as usize, M as usize) as i64,
        |a, b| ((a as usize + b as usize) % M as usize) as i64,
    );
    on_pairs("`mul_mod`", (-M..M, -M..M), |a, b| a.mul_mod(b, M), |a, b| (a * b).rem_euclid(M));
    let by_squaring = |a: i64, e: i64| power(a as u64, e as u64, P) as i64;
    on_pairs("`pow_mod`, to the third", (0..M, 3..4), |a, e| a.pow_mod(e, M), by_squaring);
    on_pairs("`pow_mod`, up to the 100th", (0..M, 0..100), |a, e| a.pow_mod(e, M), by_squaring);
    on_pairs("`pow_mod`, 30 bits", (0..M, 0..M), |a, e| a.pow_mod(e, M), by_squaring);
    on_pairs("`inv_mod`", (1..M, M - 2..M - 1), |a, _| a.inv_mod(M).unwrap_or(0), by_squaring);
    on_pairs(
        "`isqrt`",
        (0..E18, 0..1),
        |n, _| IntegerMethods::isqrt(n),
        |n, _| {
            let mut root = (n as f64).sqrt() as i64;
            while root * root > n {
                root -= 1;
            }
            root
        },
    );
}

fn recursive_exgcd(a: i64, b: i64) -> (i64, i64, i64) {
    if b == 0 {
        return (a, 1, 0);
    }
    let (g, x, y) = recursive_exgcd(b, a % b);
    (g, y, x - a / b * y)
}

fn unsigned_floor_sum(mut n: u64, mut m: u64, mut a: u64, mut b: u64) -> u64 {
    let mut sum = 0;
    loop {
        sum += n * (n - 1) / 2 * (a / m) + n * (b / m);
        let end = a % m * n + b % m;
        if end < m {
            return sum;
        }
        (n, b, a, m) = (end / m, end % m, m, a % m);
    }
}

pub fn euclid() {
    on_pairs("`gcd`, up to 100", (1..100, 1..100), |a, b| a.gcd(b), euclid_gcd);
    on_pairs("`gcd`, 10^5 with 10", (1..100_000, 1..10), |a, b| a.gcd(b), euclid_gcd);
    on_pairs("`gcd`, 10^9 with 10^9", (1..M, 1..M), |a, b| a.gcd(b), euclid_gcd);
    duel(
        "`gcd`, folded over 1000 values",
        |values: &[i64]| values.iter().fold(0, |all: i64, &x| all.gcd(x)) as u64,
        |values| values.iter().fold(0, |all, &x| euclid_gcd(x, all)) as u64,
    )
    .run(100, |rng| drawn(1000, || 3 * rng.i64(1..50_000)));
    on_pairs("`lcm`", (1..1000, 1..1000), |a, b| a.lcm(b), |a, b| a / euclid_gcd(a, b) * b);
    on_pairs("`exgcd`", (1..M, 1..M), |a, b| exgcd(a, b).1, |a, b| recursive_exgcd(a, b).1);
    on_pairs(
        "`crt` of two",
        (0..M, 1..M),
        |r, m| crt(&[(0, m as u64), (r as u64, P)]).map_or(0, |found| found.0 as i64),
        |r, m| m * (r * recursive_exgcd(m, M).1).rem_euclid(M),
    );
    on_pairs(
        "`floor_sum`",
        (1..M, 1..M),
        |n, a| floor_sum(n as u64, P, a, 7) as i64,
        |n, a| unsigned_floor_sum(n as u64, P, a as u64, 7) as i64,
    );
}

fn trial_factors(mut n: i64) -> Vec<(i64, u32)> {
    let (mut factors, mut d) = (Vec::new(), 2);
    while d * d <= n {
        let mut exponent = 0;
        while n % d == 0 {
            (n, exponent) = (n / d, exponent + 1);
        }
        factors.extend((exponent > 0).then_some((d, exponent)));
        d += 1;
    }
    factors.extend((n > 1).then_some((n, 1)));
    factors
}

fn trial_totient(mut n: i64) -> i64 {
    let (mut count, mut d) = (n, 2);
    while d * d <= n {
        if n % d == 0 {
            count -= count / d;
            while n % d == 0 {
                n /= d;
            }
        }
        d += 1;
    }
    if n > 1 { count - count / n } else { count }
}

pub fn primes_and_factors() {
    let up_to_root = |n: i64| (1..).take_while(move |d| d * d <= n);
    for limit in [100, 10_000] {
        let ranges = || (2..limit, 0..1);
        let name = |method: &str| format!("`{method}`, below {limit}");
        on_pairs(
            &name("is_prime"),
            ranges(),
            |n, _| n.is_prime().into(),
            move |n, _| up_to_root(n).skip(1).all(|d| n % d != 0).into(),
        );
        let last = |factors: Vec<(i64, u32)>| black_box(factors).last().map_or(0, |last| last.0);
        on_pairs(
            &name("factorize"),
            ranges(),
            move |n, _| last(n.factorize()),
            move |n, _| last(trial_factors(n)),
        );
        on_pairs(&name("totient"), ranges(), |n, _| n.totient(), |n, _| trial_totient(n));
        on_pairs(
            &name("divisors"),
            ranges(),
            |n, _| n.divisors()[1],
            move |n, _| {
                let mut all = Vec::new();
                for d in up_to_root(n).filter(|d| n % d == 0) {
                    all.push(d);
                    all.extend((d * d != n).then_some(n / d));
                }
                all.sort_unstable();
                all[1]
            },
        );
    }
}

fn least_factors(limit: usize) -> (Vec<u32>, Vec<u32>) {
    let (mut least, mut primes) = (vec![0; limit + 1], Vec::new());
    for n in 2..=limit {
        if least[n] == 0 {
            least[n] = n as u32;
            primes.push(n as u32);
        }
        for &p in &primes {
            if p > least[n] || n * p as usize > limit {
                break;
            }
            least[n * p as usize] = p;
        }
    }
    (least, primes)
}

pub fn sieves() {
    const LIMIT: usize = 1_000_000;
    for limit in [30, 200, 1000, 10_000, LIMIT] {
        let by_hand = |limit: usize| {
            let (mut is_composite, mut primes) = (vec![false; limit + 1], Vec::new());
            for n in 2..=limit {
                if !is_composite[n] {
                    primes.push(n);
                    (n * n..limit + 1)
                        .step_by(n)
                        .for_each(|multiple| is_composite[multiple] = true);
                }
            }
            sampled(&primes, |p| p as u64)
        };
        let ours = |limit: usize| sampled(&limit.primes_up_to(), |p| p as u64);
        duel(format!("`primes_up_to({limit})`"), ours, by_hand).run(calls_for(limit), |_| limit);
    }
    duel(
        "`LinearSieve::new(10^6)`",
        |limit| LinearSieve::new(limit).primes().len() as u64,
        |limit| least_factors(limit).1.len() as u64,
    )
    .run(2, |_| LIMIT);
    duel(
        "`LinearSieve::totient_table`, with its sieve",
        |limit| sampled(&LinearSieve::new(limit).totient_table(), u64::from),
        |limit: usize| {
            let mut totients: Vec<u32> = (0..=limit as u32).collect();
            for p in 2..=limit {
                if totients[p] == p as u32 {
                    (p..limit + 1).step_by(p).for_each(|n| totients[n] -= totients[n] / p as u32);
                }
            }
            sampled(&totients, u64::from)
        },
    )
    .run(1, |_| LIMIT);
    let (sieve, (least, _)) = (LinearSieve::new(LIMIT), least_factors(LIMIT));
    let by_hand = move |mut n: usize| {
        let mut factors: Vec<(usize, u32)> = Vec::new();
        while n > 1 {
            let p = least[n] as usize;
            match factors.last_mut() {
                Some((last, exponent)) if *last == p => *exponent += 1,
                _ => factors.push((p, 1)),
            }
            n /= p;
        }
        sampled(&factors, |(p, _)| p as u64)
    };
    let ours = move |n: usize| sampled(&n.factorize_with(&sieve), |(p, _)| p as u64);
    duel("`factorize_with`", ours, by_hand).run(100_000, |rng| rng.usize(1..LIMIT));
    duel(
        "`inverses_up_to(10^6)`",
        |limit| sampled(&inverses_up_to(limit, P), |x| x),
        |limit: usize| {
            let mut inverses = vec![0; limit + 1];
            inverses[1] = 1;
            for i in 2..=limit {
                inverses[i] = (P - P / i as u64) * inverses[P as usize % i] % P;
            }
            sampled(&inverses, |x| x)
        },
    )
    .run(1, |_| LIMIT);
}

pub fn modular_integers() {
    fn on_slices(
        name: &str,
        ours: impl Fn(&[i64]) -> Mint + 'static,
        by_hand: impl Fn(&[i64]) -> i64 + 'static,
    ) {
        const LENGTH: usize = 100_000;
        let mut race = duel(name, move |v| ours(v).value().into(), move |v| by_hand(v) as u64);
        race.operations = LENGTH;
        race.run(1, |rng| drawn(LENGTH, || rng.i64(-M..M)));
    }
    on_slices(
        "`Mint`, adding `i64`s of either sign",
        |values| values.iter().fold(Mint::new(0), |sum, &x| sum + x),
        |values| values.iter().fold(0, |sum, &x| (sum + x).rem_euclid(M)),
    );
    on_slices(
        "`Mint`, Horner's rule on `i64`s",
        |values| values.iter().fold(Mint::new(0), |sum, &x| sum * 131 + x),
        |values| values.iter().fold(0, |sum, &x| (sum * 131 + x).rem_euclid(M)),
    );
    on_slices(
        "`Mint`, dividing by 2",
        |values| values.iter().map(|&x| Mint::new(x) / 2).sum(),
        |values| values.iter().fold(0, |sum, &x| (sum + x * (M / 2 + 1)).rem_euclid(M)),
    );
    let by_squaring = |a: i64, e: i64| power(a as u64, e as u64, P) as i64;
    let ours = |a: i64, e: i64| Mint::new(a).pow(e as u64).value().into();
    on_pairs("`Mint::pow`, 30 bits", (0..M, 0..M), ours, by_squaring);
    on_pairs(
        "`Mint::inv`",
        (1..M, M - 2..M - 1),
        |a, _| Mint::new(a).inv().value().into(),
        by_squaring,
    );
}
