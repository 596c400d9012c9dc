//! The rows of the race.

use fastrand::Rng;
use ntlib_bench::peers::*;
use ntlib_bench::{random_bits, random_prime};
use num_prime::nt_funcs;

use crate::track::Race;

pub fn primality() {
    let race = |inputs: &str| {
        Race::new(format!("`is_prime`, {inputs}"))
            .enter("ntlib", |n| ntlib::is_prime(n).into())
            .enter("machine-prime", |n| machine_prime::is_prime(n).into())
            .enter("num-prime", |n| nt_funcs::is_prime64(n).into())
            .enter("FLINT", |n| n_is_prime(n) as u64)
            .enter("PARI", |n| uisprime(n) as u64)
    };
    race("random 64-bit").run(400_000, |rng| rng.u64(..));
    race("64-bit primes").run(30_000, |rng| random_prime(rng, 64));
    race("32-bit primes").run(100_000, |rng| random_prime(rng, 32));
}

pub fn factoring() {
    fn sum(factors: impl IntoIterator<Item = (u64, u64)>) -> u64 {
        factors.into_iter().map(|(prime, exponent)| prime * exponent).sum()
    }
    let race = |inputs: &str| {
        Race::new(format!("`factorize`, {inputs}"))
            .enter("ntlib", |n| sum(ntlib::factorize(n).into_iter().map(|(p, e)| (p, e.into()))))
            .enter("machine-factor", |n| {
                let found = machine_factor::factorize(n);
                sum((0..found.len).map(|i| (found.factors[i], found.powers[i].into())))
            })
            .enter("num-prime", |n| {
                sum(nt_funcs::factorize64(n).into_iter().map(|(p, e)| (p, e as u64)))
            })
            .enter("FLINT", |n| flint_factor_sum(n))
            .enter("PARI", |n| pari_factor_sum(n))
    };
    let semiprime =
        |bits: u32| move |rng: &mut Rng| random_prime(rng, bits) * random_prime(rng, bits);
    race("two 32-bit primes").run(300, semiprime(32));
    race("two 30-bit primes").run(400, semiprime(30));
    race("random 64-bit").run(4000, |rng| rng.u64(2..));
    race("random 32-bit").run(40_000, |rng| rng.u64(2..1 << 32));
}

pub fn arithmetic() {
    Race::new("`gcd`, random 64-bit")
        .enter("ntlib", |(a, b)| ntlib::gcd(a, b))
        .enter("num-integer", |(a, b)| num_integer::gcd(a, b))
        .enter("FLINT", |(a, b)| n_gcd(a, b))
        .enter("PARI", |(a, b)| ugcd(a, b))
        .run(200_000, |rng| (rng.u64(..), rng.u64(..)));
    let with_prime = |rng: &mut Rng| {
        let p = random_prime(rng, 62);
        (rng.u64(1..p), random_bits(rng, 64), p)
    };
    Race::new("`inv_mod`, a new 62-bit prime")
        .enter("ntlib", |(a, _, p)| ntlib::inv_mod(a, p).unwrap())
        .enter("ac-library-rs", |(a, _, p)| ac_library::inv_mod(a as i64, p as i64) as u64)
        .enter("FLINT", |(a, _, p)| flint_inverse(a, p))
        .enter("PARI", |(a, _, p)| Fl_inv(a, p))
        .run(60_000, with_prime);
    Race::new("`pow_mod`, a new 62-bit prime")
        .enter("ntlib", |(a, e, p)| ntlib::pow_mod(a, e, p))
        .enter("FLINT", |(a, e, p)| flint_power(a, e, p))
        .enter("PARI", |(a, e, p)| Fl_powu(a, e, p))
        .run(60_000, with_prime);
}

pub fn square_roots() {
    let race = |moduli: &str, prime: fn(&mut Rng) -> u64| {
        let smaller = |root: u64, p: u64| root.min(p - root);
        Race::new(format!("`sqrt_mod_prime`, {moduli}"))
            .enter("ntlib", |(a, p)| ntlib::sqrt_mod_prime(a, p).unwrap())
            .enter("FLINT", move |(a, p)| smaller(n_sqrtmod(a, p), p))
            .enter("PARI", move |(a, p)| smaller(Fl_sqrt(a, p), p))
            .run(40_000, |rng| {
                let p = prime(rng);
                (ntlib::pow_mod(rng.u64(1..p), 2, p), p)
            });
    };
    race("random 30-bit p", |rng| random_prime(rng, 30));
    race("998244353", |_| 998_244_353);
    race("random 62-bit p", |rng| random_prime(rng, 62));
}

pub fn logarithms() {
    for (bits, count) in [(30, 30), (40, 10), (62, 3)] {
        let mut race = Race::new(format!("`discrete_log`, {bits}-bit safe primes"))
            .enter("ntlib", |(g, b, p)| ntlib::discrete_log(g, b, p).unwrap())
            .enter("PARI", |(g, b, p)| pari_log(g, b, p));
        // FLINT has only baby steps and giant steps, whose table would not fit for 62 bits.
        if bits <= 40 {
            race = race.enter("FLINT", |(g, b, p)| n_discrete_log_bsgs(b, g, p));
        }
        race.run(count, |rng| {
            let p = std::iter::repeat_with(|| random_prime(rng, bits))
                .find(|p| ntlib::is_prime(p / 2))
                .unwrap();
            (ntlib::primitive_root(p).unwrap(), rng.u64(2..p), p)
        });
    }
}

pub fn wide_numbers() {
    let halves = |n: u128| ((n >> 64) as u64, n as u64);
    Race::new("`is_prime_u128`, random odd 128-bit")
        .enter("ntlib", |n| ntlib::is_prime_u128(n).into())
        .enter("PARI", move |n| pari_is_wide_prime(halves(n).0, halves(n).1))
        .run(50_000, |rng| rng.u128(1 << 127..) | 1);
    for (bits, count) in [(33, 200), (40, 100), (50, 40), (64, 10)] {
        Race::new(format!("`factorize_u128`, two {bits}-bit primes"))
            .enter("ntlib", |n| ntlib::factorize_u128(n)[0].0 as u64)
            .enter("PARI", move |n| pari_least_wide_factor(halves(n).0, halves(n).1))
            .run(count, |rng| (0..2).map(|_| u128::from(random_prime(rng, bits))).product());
    }
}

pub fn sieves() {
    fn by_for((start, end): (u64, u64)) -> u64 {
        let mut sum = 0u64;
        for p in ntlib::primes_in(start..end) {
            sum = sum.wrapping_add(p);
        }
        sum
    }
    fn by_fold((start, end): (u64, u64)) -> u64 {
        ntlib::primes_in(start..end).fold(0, u64::wrapping_add)
    }
    let race = |call: &str, sum: fn((u64, u64)) -> u64, start: Option<u32>, width: u32| {
        let place =
            start.map_or(format!("below 10^{width}"), |e| format!("10^{width} from 10^{e}"));
        let start = start.map_or(0, |e| 10u64.pow(e));
        Race::new(format!("`{call}`, {place}"))
            .enter("ntlib", sum)
            .enter("primesieve", |(start, end)| primesieve_sum(start, end))
            .run(1, |_| (start, start + 10u64.pow(width)));
    };
    for (start, width) in [(None, 9), (Some(12), 8)] {
        race("primes_in(..).fold", by_fold, start, width);
    }
    for (start, width) in [(None, 8), (None, 9), (Some(15), 8), (Some(18), 9)] {
        race("for p in primes_in(..)", by_for, start, width);
    }
    for exponent in 11..=15 {
        Race::new(format!("`prime_count`, 10^{exponent}"))
            .enter("ntlib", ntlib::prime_count)
            .enter("primecount", |n| primecount_pi(n as i64) as u64)
            .run(1, |_| 10u64.pow(exponent));
    }
}
