//! Searches, hashes and other small tools.

use ntlib::{ModInt64, Poly, RangeXorBasis, RollingHash};

use super::{Mint, P, calls_for, digest, drawn, duel, residues};

const MERSENNE: u64 = (1 << 61) - 1;

fn times_modulo_mersenne(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    let sum = (product >> 61) as u64 + (product as u64 & MERSENNE);
    if sum >= MERSENNE { sum - MERSENNE } else { sum }
}

pub fn hashes() {
    fn chain<const M: u64>(name: &str, times: impl Fn(u64, u64) -> u64 + 'static) {
        duel(
            format!("`ModInt64`, 100 products modulo {name}"),
            |x: u64| {
                (0..100)
                    .fold(ModInt64::<M>::new(x), |product, _| product * ModInt64::new(x))
                    .value()
            },
            move |x| (0..100).fold(x, |product, _| times(product, x)),
        )
        .run(5000, |rng| rng.u64(..M));
    }
    const LARGE: u64 = 1_000_000_000_000_000_003;
    chain::<MERSENNE>("2^61 − 1", times_modulo_mersenne);
    chain::<LARGE>("10^18 + 3", |a, b| (u128::from(a) * u128::from(b) % u128::from(LARGE)) as u64);
    duel(
        "`RollingHash`, of 100,000 bytes and their pairs",
        |text: &[u8]| {
            let hashes = RollingHash::new(text, 1);
            (2..text.len()).filter(|&i| hashes.hash(i - 2..i) == hashes.hash(..2)).count() as u64
        },
        |text| {
            let (mut prefixes, mut powers) = (vec![0], vec![1]);
            for (i, &byte) in text.iter().enumerate() {
                prefixes
                    .push((times_modulo_mersenne(prefixes[i], P * P) + u64::from(byte)) % MERSENNE);
                powers.push(times_modulo_mersenne(powers[i], P * P));
            }
            let hash = |i: usize, j: usize| {
                (prefixes[j] + MERSENNE - times_modulo_mersenne(prefixes[i], powers[j - i]))
                    % MERSENNE
            };
            (2..text.len()).filter(|&i| hash(i - 2, i) == hash(0, 2)).count() as u64
        },
    )
    .run(5, |rng| drawn(100_000, || rng.u8(b'a'..b'e')));
}

pub fn searches() {
    let valley = |at: f64, x: f64| (x - at).hypot(1.0) + x / 2.0;
    duel(
        "`minimize`, against 100 rounds of ternary search",
        move |at: f64| (ntlib::minimize(-1e4, 1e4, |x| valley(at, x)).1 * 100.0) as u64,
        move |at| {
            let (mut low, mut high) = (-1e4, 1e4);
            for _ in 0..100 {
                let (left, right) = ((2.0 * low + high) / 3.0, (low + 2.0 * high) / 3.0);
                (low, high) =
                    if valley(at, left) < valley(at, right) { (low, right) } else { (left, high) };
            }
            (valley(at, low) * 100.0) as u64
        },
    )
    .run(1000, |rng| rng.u32(1..1000).into());
    duel(
        "`bisect`, against 100 halvings",
        |n: f64| ntlib::bisect(0.0, 1e9, |x| x * x * x >= n) as u64,
        |n| {
            let (mut low, mut high) = (0.0, 1e9);
            for _ in 0..100 {
                let middle = (low + high) / 2.0;
                (low, high) =
                    if middle * middle * middle >= n { (low, middle) } else { (middle, high) };
            }
            high as u64
        },
    )
    .run(5000, |rng| f64::from(rng.u32(..)) + 0.5);
    for count in [4, 1000] {
        duel(
            format!("`mex` of {count} values"),
            |values: &[usize]| ntlib::mex(values.iter().copied()) as u64,
            |values| {
                let mut is_seen = vec![false; values.len() + 1];
                values.iter().filter(|&&x| x < values.len()).for_each(|&x| is_seen[x] = true);
                is_seen.iter().take_while(|&&it| it).count() as u64
            },
        )
        .run(calls_for(4 * count), |rng| drawn(count, || rng.usize(..count / 4 + 1)));
    }
}

pub fn algebra() {
    for terms in [4, 10_000] {
        duel(
            format!("`Poly` sum, {terms} terms"),
            |[f, g]: [&Poly<Mint>; 2]| digest(&(f + g)),
            |[f, g]| digest(&f.iter().zip(g).map(|(x, y)| x + y).collect::<Vec<_>>()),
        )
        .run(calls_for(4 * terms), |rng| {
            [0; 2].map(|_| &*Box::leak(Box::new(Poly::from(residues(rng, terms).to_vec()))))
        });
    }
    duel(
        "`RangeXorBasis`, 20,000 values and ranges",
        |values: &[u64]| {
            let bases = RangeXorBasis::new(values);
            (0..values.len()).map(|i| bases.basis(i / 2..=i).max_xor(0)).sum()
        },
        |values| {
            let mut prefixes = vec![[(0u64, 0usize); 20]];
            for (i, &value) in values.iter().enumerate() {
                let (mut basis, mut new) = (prefixes[i], (value, i + 1));
                for bit in (0..20).rev() {
                    if new.0 >> bit & 1 == 1 {
                        if basis[bit].1 < new.1 {
                            std::mem::swap(&mut basis[bit], &mut new);
                        }
                        new.0 ^= basis[bit].0;
                    }
                }
                prefixes.push(basis);
            }
            let best = |i: usize| {
                prefixes[i + 1]
                    .iter()
                    .filter(|it| it.1 > i / 2)
                    .rfold(0, |best, it| best.max(best ^ it.0))
            };
            (0..values.len()).map(best).sum()
        },
    )
    .run(1, |rng| drawn(20_000, || rng.u64(..1 << 20)));
}
