//! The rows of the race for awkward sizes, each against a neighbouring size or the plain way.

use fastrand::Rng;
use ntlib::ModInt998244353 as Mint;
use ntlib::prelude::*;

use crate::track::Race;

const POWER: usize = 1 << 19;

fn series(rng: &mut Rng, count: usize) -> &'static [Mint] {
    Vec::leak((0..count).map(|i| Mint::new(if i == 0 { 0 } else { rng.u32(1..) })).collect())
}

pub fn past_a_power_of_two() {
    // One input serves every round: after a new one, whoever ran first would pay for fresh pages.
    let f = series(&mut Rng::with_seed(1), POWER + 2);
    // The results agree on their first terms.
    let race = |name: &str, call: fn(&[Mint], usize) -> Vec<Mint>| {
        let at = move |terms: usize| move |f: &[Mint]| call(f, terms)[POWER - 1].value().into();
        Race::new(format!("`{name}` at 2^19 + 1"))
            .enter("ntlib", at(POWER + 1))
            .enter("at 2^19", at(POWER))
            .run(1, |_| f);
    };
    race("convolve", |f, terms| convolve(&f[..terms], &f[1..=terms]));
    race("series_inv", |f, terms| series_inv(&f[1..], terms));
    race("series_exp", series_exp);
}

pub fn lopsided_calls() {
    let checksum = |values: Vec<Mint>| values.iter().sum::<Mint>().value().into();
    Race::new("`poly_evaluate`, 40 terms at 2^19 points")
        .enter("ntlib", move |(f, points)| checksum(poly_evaluate(f, points)))
        .enter("Horner's rule", move |(f, points): (&[Mint], &[Mint])| {
            let value = |&x: &Mint| f.iter().rfold(Mint::new(0), |sum, &c| sum * x + c);
            checksum(points.iter().map(value).collect())
        })
        .run(1, |rng| (series(rng, 40), series(rng, POWER)));
    Race::new("`primes_in(n..).next()`, near 10^18")
        .enter("ntlib", |n: u64| primes_in(n..).next().expect("there is one"))
        .enter("`next_prime`", |n| next_prime(n - 1).expect("there is one"))
        .run(2000, |rng| 10u64.pow(18) + rng.u64(..1 << 40));
}
