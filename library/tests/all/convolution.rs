//! Convolutions against the schoolbook method, and against evaluation at a point where that is slow.

use crate::ntlib::prelude::*;
use crate::support::*;

pub fn random_ints<const M: u32>(random: &mut Random, length: usize) -> Vec<ModInt<M>> {
    (0..length).map(|_| ModInt::new(random.next_u64())).collect()
}

pub fn slow_product<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    let plain = |f: &[ModInt<M>]| f.iter().map(|x| x.value().into()).collect::<Vec<_>>();
    slow_product_mod(&plain(a), &plain(b), M.into()).into_iter().map(ModInt::new).collect()
}

fn slow_product_mod(a: &[u64], b: &[u64], m: u128) -> Vec<u64> {
    let mut sums = vec![0; if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 }];
    for (i, &x) in a.iter().enumerate() {
        for (j, &y) in b.iter().enumerate() {
            sums[i + j] = ((sums[i + j] as u128 + x as u128 * y as u128) % m) as u64;
        }
    }
    sums
}

pub fn value_at<const M: u32>(f: &[ModInt<M>], x: ModInt<M>) -> ModInt<M> {
    f.iter().rfold(ModInt::new(0), |sum, &c| sum * x + c)
}

/// Every pair of small lengths, then lopsided ones and those around powers of two.
fn lengths() -> Vec<(usize, usize)> {
    let small = (0..70).flat_map(|n| (0..70).map(move |m| (n, m))).step_by(extent(23, 1));
    let larger =
        [(9, 3000), (2500, 49), (100, 2049), (128, 129), (129, 129), (513, 512), (700, 1400)];
    // The most terms that may wrap around, and one more; a factor that fills the transform.
    let wrapping = [(160, 161), (161, 161), (65, 256), (64, 257), (112, 200), (113, 200)];
    small.chain(larger).chain(wrapping).collect()
}

fn matches_schoolbook<const M: u32>() {
    let mut random = Random::new(M.into());
    for (n, m) in lengths() {
        let (a, b) = (random_ints::<M>(&mut random, n), random_ints(&mut random, m));
        assert_eq!(convolve(&a, &b), slow_product(&a, &b), "{n} by {m} modulo {M}");
    }
}

/// Also moduli whose transform is short (17, 7681), composite (289 = 17², 24929 = 97·257) or too wide.
#[test]
fn any_modulus_and_any_lengths() {
    macro_rules! each {
        ($($m:expr),+) => { $(matches_schoolbook::<{ $m }>();)+ };
    }
    each!(
        1,
        2,
        17,
        289,
        7681,
        24929,
        998244353,
        1000000007,
        1073479681,
        3221225473,
        u32::MAX,
        1 << 31
    );
}

#[test]
fn the_classic_transform_matches_schoolbook() {
    let mut random = Random::new(1);
    let mut words = |length| (0..length).map(|_| random.next_u64()).collect::<Vec<_>>();
    for (n, m) in lengths() {
        let (a, b) = (words(n), words(m));
        assert_eq!(convolve_by_ntt(&a, &b), slow_product_mod(&a, &b, 998244353), "{n} by {m}");
    }
    panics("over 2^23", || convolve_by_ntt(&vec![1; 1 << 23], &[1, 1]));
}

#[test]
#[ignore = "slow"]
fn the_classic_transform_at_its_longest() {
    let (n, m) = (1 << 22, (1 << 22) + 1);
    let product = convolve_by_ntt(&vec![998244352; n], &vec![998244352; m]);
    assert!(product.into_iter().eq((1..=n as u64).chain((1..=n as u64).rev())));
}

fn largest_coefficients<const M: u32>(n: usize) {
    // What the transform sees is the stored form, which is largest for one of these.
    for x in [ModInt::<M>::new(-1), ModInt::new(2).checked_inv().unwrap().pow(64)] {
        let product = convolve(&vec![x; n], &vec![x; n]);
        assert!((0..2 * n - 1).all(|i| product[i] == x * x * (i + 1).min(2 * n - 1 - i)), "{M}");
    }
    let mut random = Random::new(1);
    let (a, b) = (random_ints::<M>(&mut random, n), random_ints(&mut random, n / 2));
    for x in random_ints(&mut random, 3) {
        assert_eq!(value_at(&convolve(&a, &b), x), value_at(&a, x) * value_at(&b, x));
    }
}

#[test]
fn long_products() {
    let shrink = extent(8, 1);
    largest_coefficients::<998244353>((1 << 17) / shrink);
    largest_coefficients::<1073479681>((1 << 16) / shrink);
    largest_coefficients::<65537>(300_000 / shrink);
    largest_coefficients::<4294967291>((1 << 16) / shrink);
}

#[test]
#[ignore = "needs 2 GiB"]
fn past_the_longest_transform() {
    largest_coefficients::<998244353>((1 << 25) + 99);
}

#[test]
fn words_modulo_anything() {
    let mut random = Random::new(2);
    let moduli =
        [1, 2, 998244353, (1 << 31) - 1, 1 << 30, 1 << 32, (1 << 63) + 1, u64::MAX - 58, u64::MAX];
    for (i, (n, m)) in lengths().into_iter().enumerate() {
        let shift = random.range(0..64) * (i % 2);
        let mut words = |n| (0..n).map(|_| random.next_u64() >> shift).collect::<Vec<_>>();
        let (a, b, modulus) = (words(n), words(m), moduli[i % moduli.len()]);
        assert_eq!(convolve_mod(&a, &b, modulus), slow_product_mod(&a, &b, modulus.into()));
        assert_eq!(convolve_wrapping(&a, &b), slow_product_mod(&a, &b, 1 << 64));
    }
    // Each size of coefficient, so that each number of primes is used up to its bound.
    for (n, x) in
        (0..=64).map(|bits| (100, ((1u128 << bits) - 1) as u64)).chain([(70_000, u64::MAX)])
    {
        let (f, m) = (vec![x; n], u64::MAX - 58);
        let wanted = |i: usize| slow_mul(slow_mul(x, x, m), (i + 1).min(2 * n - 1 - i) as u64, m);
        assert!(convolve_mod(&f, &f, m).into_iter().eq((0..2 * n - 1).map(wanted)), "{x}");
    }
    panics("modulus m", || convolve_mod(&[1], &[1], 0));
}

#[test]
fn exact_products() {
    let mut random = Random::new(3);
    for (n, m) in lengths() {
        let bits = random.range(0..52);
        let (a, b) =
            (random.vec(n, -1i64 << bits..=1 << bits), random.vec(m, -1i64 << (52 - bits)..1));
        let unsigned = |f: &[i64]| f.iter().map(|&x| x as u64).collect::<Vec<_>>();
        let wanted = slow_product_mod(&unsigned(&a), &unsigned(&b), 1 << 64);
        assert_eq!(unsigned(&convolve_i64(&a, &b)), wanted);
    }
    for length in [2, 200] {
        let padded = |start: [i64; 2]| [&start[..], &vec![0; length - 2]].concat();
        let ends = padded([i64::MIN, i64::MAX]);
        assert_eq!(convolve_i64(&ends, &padded([1, 0]))[..length], ends);
        assert_eq!(convolve_i64(&ends, &padded([1, 1]))[..3], [i64::MIN, -1, i64::MAX]);
        panics("coefficient 0", || convolve_i64(&ends, &padded([-1, 0])));
        panics("coefficient 1", || convolve_i64(&padded([1, i64::MAX]), &padded([1, 1])));
        panics("coefficient 0", || convolve_i64(&padded([1 << 32, 0]), &padded([1 << 32, 0])));
    }
    // (1 + x)^60 (1 − x)^60 = (1 − x²)^60, though its terms have over 110 bits.
    let row = |sign: i64| (0..60).fold(vec![1], |f, _| convolve_i64(&f, &[1, sign]));
    assert!(convolve_i64(&row(1), &row(-1)).into_iter().step_by(2).eq(row(-1)));
}

#[test]
fn over_the_bits_of_the_indices() {
    let mut random = Random::new(4);
    for n in [1, 2, 4, 8, 64] {
        let (a, b) = (random.vec(n, -99i64..99), random.vec(n, -99i64..99));
        let slow = |join: fn(usize, usize) -> usize| {
            let mut sums = vec![0; n];
            (0..n * n).for_each(|k| sums[join(k / n, k % n)] += a[k / n] * b[k % n]);
            sums
        };
        assert_eq!(and_convolution(&a, &b), slow(|i, j| i & j));
        assert_eq!(or_convolution(&a, &b), slow(|i, j| i | j));
        assert_eq!(xor_convolution(&a, &b), slow(|i, j| i ^ j));
        let modular = |f: &[i64]| f.iter().map(|&x| ModInt::<15>::new(x)).collect::<Vec<_>>();
        assert_eq!(xor_convolution(&modular(&a), &modular(&b)), modular(&slow(|i, j| i ^ j)));
    }
    panics("power of two", || and_convolution(&[1, 2, 3], &[1, 2, 3]));
    panics("length", || or_convolution(&[1, 2], &[1]));
    panics("no inverse", || xor_convolution(&[ModInt::<4>::new(1); 2], &[ModInt::new(1); 2]));
}

#[test]
fn hadamard_past_one_cached_block() {
    let values = Random::new(1).vec(1 << 14, -99..99i64);
    let mut transformed = values.clone();
    hadamard_transform(&mut transformed);
    for k in (0..values.len()).step_by(1001) {
        let signed = |(i, x): (usize, &i64)| if (i & k).count_ones() % 2 == 0 { *x } else { -x };
        assert_eq!(transformed[k], values.iter().enumerate().map(signed).sum::<i64>());
    }
}

#[test]
fn disjoint_subsets() {
    fn check<const M: u32>(random: &mut Random) {
        for n in (0..extent(8, 12)).map(|bits| 1usize << bits) {
            let (a, b) = (random_ints::<M>(random, n), random_ints(random, n));
            let entry = |k: usize| (0..=k).filter(|i| i & k == *i).map(|i| a[i] * b[k - i]).sum();
            assert_eq!(subset_convolution(&a, &b), Vec::from_iter((0..n).map(entry)));
        }
        // Past 18 bits, even 998244353 needs two sums for a term.
        let ones = vec![ModInt::<M>::new(-1); 1 << extent(9, 20)];
        let counts = (0..ones.len()).map(|k| ModInt::new(1u32 << k.count_ones()));
        assert!(subset_convolution(&ones, &ones).into_iter().eq(counts));
    }
    let mut random = Random::new(9);
    check::<1>(&mut random);
    check::<1000>(&mut random);
    check::<998244353>(&mut random);
    check::<{ u32::MAX }>(&mut random);
}
