//! The rows of the race for `BigInteger`. Each side prints its result, and the digits are compared.

use std::fmt::Display;
use std::ops::{AddAssign, MulAssign};

use ntlib::BigInteger;
use ntlib_bench::inputs::digits;
use num_bigint::BigInt;

use crate::track::Race;

fn digest(value: impl Display) -> u64 {
    value.to_string().bytes().fold(0, |sum: u64, digit| sum.rotate_left(5) ^ u64::from(digit))
}

fn factorial<T: From<u32> + MulAssign<u32> + Display>(n: u32) -> u64 {
    let mut product = T::from(1);
    (1..=n).for_each(|i| product *= i);
    digest(product)
}

fn fibonacci<T: From<u32> + for<'a> AddAssign<&'a T> + Display>(n: u32) -> u64 {
    let (mut a, mut b) = (T::from(0), T::from(1));
    for _ in 0..n {
        a += &b;
        std::mem::swap(&mut a, &mut b);
    }
    digest(a)
}

pub fn in_place() {
    Race::new("`BigInteger`, 10,000! by `*=`, printed")
        .enter("ntlib", factorial::<BigInteger>)
        .enter("num-bigint", factorial::<BigInt>)
        .run(5, |_| 10_000);
    Race::new("`BigInteger`, F(50,000) by `+=`, printed")
        .enter("ntlib", fibonacci::<BigInteger>)
        .enter("num-bigint", fibonacci::<BigInt>)
        .run(3, |_| 50_000);
}

pub fn of_words() {
    macro_rules! formula {
        ($big:ty) => {
            |words: [u64; 3]| {
                let [a, b, m] = words.map(<$big>::from);
                u64::try_from((&a * &b + &a) % &m).expect("it is below m")
            }
        };
    }
    Race::new("`BigInteger`, (ab + a) % m of 63-bit values")
        .enter("ntlib", formula!(BigInteger))
        .enter("num-bigint", formula!(BigInt))
        .run(200_000, |rng| [0; 3].map(|_| rng.u64(1..1 << 63)));
}

pub fn modular_powers() {
    fn parsed<T: std::str::FromStr<Err: std::fmt::Debug>>(texts: [&str; 3]) -> [T; 3] {
        texts.map(|text| text.parse().expect("it is a number"))
    }
    for (length, count) in [(18, 500), (30, 500), (60, 200), (100, 100), (600, 3)] {
        Race::new(format!("`BigInteger::pow_mod`, {length} digits"))
            .enter("ntlib", |texts| {
                let [a, e, m] = parsed::<BigInteger>(texts);
                digest(a.pow_mod(e, m))
            })
            .enter("num-bigint", |texts| {
                let [a, e, m] = parsed::<BigInt>(texts);
                digest(a.modpow(&e, &m))
            })
            // An odd modulus is num-bigint's best case.
            .run(count, |rng| [0; 3].map(|_| &*(digits(rng, length - 1) + "7").leak()));
    }
}
