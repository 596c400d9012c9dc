//! The rows of the race whose peer is the few lines that a contestant would type instead.

mod counting;
mod fractions;
mod integers;
mod matrices;
mod products;
mod series;
mod text;
mod tools;

use fastrand::Rng;
use ntlib::ModInt998244353 as Mint;

use crate::track::Race;

const P: u64 = 998_244_353;

pub fn all() {
    counting::tables();
    integers::quotients_and_residues();
    integers::euclid();
    integers::primes_and_factors();
    integers::sieves();
    integers::modular_integers();
    products::of_modular_integers();
    products::of_integers();
    products::over_bits();
    series::short_series();
    series::short_arguments();
    series::polynomials();
    matrices::products();
    matrices::other_operations();
    matrices::in_a_segment_tree();
    fractions::everyday();
    text::printing();
    text::reading();
    tools::hashes();
    tools::searches();
    tools::algebra();
}

fn duel<T: Copy>(
    name: impl Into<String>,
    ours: impl Fn(T) -> u64 + 'static,
    by_hand: impl Fn(T) -> u64 + 'static,
) -> Race<T> {
    Race::new(name).enter("ntlib", ours).enter("by hand", by_hand)
}

/// How many calls of so many steps make a round of a few milliseconds.
fn calls_for(steps: usize) -> usize {
    (4_000_000 / (steps + 50)).max(1)
}

/// Leaked, as a race's inputs are `Copy`.
fn drawn<T>(count: usize, mut draw: impl FnMut() -> T) -> &'static [T] {
    Vec::leak((0..count).map(|_| draw()).collect())
}

fn residues(rng: &mut Rng, count: usize) -> &'static [Mint] {
    drawn(count, || Mint::new(rng.u64(1..P)))
}

/// Of a sample, so that it costs little. The tests compare whole results.
fn sampled<T: Copy>(values: &[T], word: impl Fn(T) -> u64) -> u64 {
    let sample = std::hint::black_box(values).iter().step_by(values.len() / 3 + 1);
    sample.fold(0, |sum: u64, &x| sum.rotate_left(5) ^ word(x))
}

fn digest<const M: u32>(values: &[ntlib::ModInt<M>]) -> u64 {
    sampled(values, |x| x.value().into())
}

fn power(mut base: u64, mut e: u64, m: u64) -> u64 {
    let mut power = 1;
    while e > 0 {
        if e % 2 == 1 {
            power = power * base % m;
        }
        base = base * base % m;
        e /= 2;
    }
    power
}

fn euclid_gcd(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a.abs()
}
