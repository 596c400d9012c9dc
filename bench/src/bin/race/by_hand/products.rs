//! Convolutions, on both sides of each length at which the library changes its method.

use std::hint::black_box;

use fastrand::Rng;
use ntlib::*;

use super::{Mint, P, calls_for, digest, drawn, duel, residues, sampled};

const LONG: usize = 100_000;

pub fn schoolbook<T: Copy + Default>(a: &[T], b: &[T], add: impl Fn(T, T, T) -> T) -> Vec<T> {
    let mut product = vec![T::default(); a.len() + b.len() - 1];
    for (i, &x) in a.iter().enumerate() {
        for (sum, &y) in product[i..].iter_mut().zip(b) {
            *sum = add(*sum, x, y);
        }
    }
    product
}

/// One pair of factors serves every call, as the time does not depend on their terms.
fn at_lengths<T: Copy + 'static>(
    name: &str,
    lengths: &[(usize, usize)],
    draw: impl Fn(&mut Rng) -> T,
    ours: impl Fn(&[T], &[T]) -> u64 + Copy + 'static,
    by_hand: impl Fn(&[T], &[T]) -> u64 + Copy + 'static,
) {
    let mut rng = Rng::with_seed(1);
    for &(n, m) in lengths {
        let factors = (drawn(n, || draw(&mut rng)), drawn(m, || draw(&mut rng)));
        duel(format!("{name}, {n} by {m}"), move |(a, b)| ours(a, b), move |(a, b)| by_hand(a, b))
            .run(calls_for(n * m), |_| factors);
    }
}

pub fn of_modular_integers() {
    fn modulo<const M: u32>(lengths: &[(usize, usize)]) {
        at_lengths(
            &format!("`convolve` modulo {M}"),
            lengths,
            |rng| ModInt::<M>::new(rng.u32(..)),
            |a, b| digest(&convolve(a, b)),
            |a, b| digest(&schoolbook(a, b, |sum, x, y| sum + x * y)),
        );
    }
    modulo::<998_244_353>(&[(2, 2), (19, 19), (20, 20), (4, LONG), (5, LONG)]);
    modulo::<1_000_000_007>(&[(42, 42), (43, 43), (13, LONG), (14, LONG)]);
}

pub fn of_integers() {
    let words = |values: Vec<u64>| sampled(&values, |x| x);
    let lengths = [(2, 2), (17, 17), (36, 36), (2, LONG), (15, LONG), (16, LONG), (48, LONG)];
    let m = black_box(1_000_000_007);
    at_lengths(
        "`convolve_mod` by 10^9 + 7",
        &lengths,
        |rng| rng.u64(..m),
        move |a, b| words(convolve_mod(a, b, m)),
        move |a, b| words(schoolbook(a, b, |sum, x, y| (sum + x * y) % m)),
    );
    let converted = |f: &[u64]| f.iter().map(Mint::new).collect::<Vec<_>>();
    at_lengths(
        "`convolve_mod` by 998244353, against `convolve`",
        &[(5, LONG), (6, LONG), (100, 100), (LONG, LONG)],
        |rng| rng.u64(..P),
        move |a, b| words(convolve_mod(a, b, black_box(P))),
        move |a, b| {
            let product = convolve(&converted(a), &converted(b));
            words(product.iter().map(|x| x.value().into()).collect())
        },
    );
    let signed = |values: Vec<i64>| sampled(&values, |x| x as u64);
    at_lengths(
        "`convolve_i64`",
        &[(2, 2), (94, 94), (2, LONG), (36, LONG), (37, LONG)],
        |rng| rng.i64(-1_000_000..1_000_000),
        move |a, b| signed(convolve_i64(a, b)),
        move |a, b| signed(schoolbook(a, b, |sum, x, y| sum + x * y)),
    );
    at_lengths(
        "`convolve_wrapping`",
        &[(119, 119), (48, LONG), (49, LONG)],
        |rng| rng.u64(..),
        move |a, b| words(convolve_wrapping(a, b)),
        move |a, b| words(schoolbook(a, b, |sum, x, y| sum.wrapping_add(x.wrapping_mul(y)))),
    );
}

pub fn over_bits() {
    let mut rng = Rng::with_seed(1);
    for n in [4, 16, 64, 256] {
        let factors = (residues(&mut rng, n), residues(&mut rng, n));
        let over_subsets = |(a, b): (&[Mint], &[Mint])| {
            let entry = |set: usize| {
                let subsets = std::iter::successors(Some(set), |&s| (s > 0).then(|| (s - 1) & set));
                subsets.map(|subset| a[subset] * b[set ^ subset]).sum::<Mint>()
            };
            digest(&(0..a.len()).map(entry).collect::<Vec<_>>())
        };
        let ours = |(a, b): (&[Mint], &[Mint])| digest(&subset_convolution(a, b));
        duel(format!("`subset_convolution` of {n}"), ours, over_subsets)
            .run(calls_for(n * n), |_| factors);
        let over_pairs = |(a, b): (&[Mint], &[Mint])| {
            let mut product = vec![Mint::new(0); a.len()];
            for (i, &x) in a.iter().enumerate() {
                b.iter().enumerate().for_each(|(j, &y)| product[i ^ j] += x * y);
            }
            digest(&product)
        };
        if n <= 16 {
            let ours = |(a, b): (&[Mint], &[Mint])| digest(&xor_convolution(a, b));
            duel(format!("`xor_convolution` of {n}"), ours, over_pairs)
                .run(calls_for(n * n), |_| factors);
        }
    }
}
