//! Series, polynomials and sequences against their definitions.

use crate::convolution::{random_ints, slow_product, value_at};
use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

/// Runs a check for primes with and without a transform, tiny ones too, and then for composites.
macro_rules! for_moduli {
    (primes $check:ident) => { for_moduli!($check 2 3 97 998244353 1000000007 4294967291) };
    (all $check:ident) => {{ for_moduli!(primes $check); for_moduli!($check 1 1000 4294967295) }};
    ($check:ident $($m:literal)+) => {{ $($check::<$m>(&mut Random::new($m));)+ }};
}

pub(crate) use for_moduli;

pub fn sizes() -> impl Iterator<Item = usize> {
    (0..70)
        .chain([96, 127, 128, 129, 160, 161, 300])
        .filter(|n| extent(*n < 4 || n % 32 <= 1, true))
}

pub fn cut<const M: u32>(mut f: Vec<ModInt<M>>, terms: usize) -> Vec<ModInt<M>> {
    f.resize(terms, ModInt::new(0));
    f
}

/// With this constant term, and shorter or longer than `terms`.
fn series<const M: u32>(random: &mut Random, constant: i32, terms: usize) -> Vec<ModInt<M>> {
    let length = random.range(0..=2 * terms);
    [vec![ModInt::new(constant)], random_ints(random, length)].concat()
}

#[test]
fn inverses() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes() {
            let f = series::<M>(random, -7, n);
            let inverse = series_inv(&f, n);
            assert_eq!(inverse.len(), n);
            assert_eq!(cut(slow_product(&f, &inverse), n), cut(vec![ModInt::new(1)], n));
        }
    }
    for_moduli!(all check);
}

#[test]
fn logarithms_and_exponentials() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes().chain([97]).filter(|&n| n <= M as usize) {
            // e′ = f′·e, term by term.
            let (f, mut e) = (series::<M>(random, 0, n), vec![ModInt::new(1)]);
            for i in 1..n {
                let terms =
                    f.iter().enumerate().take(i + 1).skip(1).map(|(j, &c)| c * j * e[i - j]);
                e.push(terms.sum::<ModInt<M>>() / i);
            }
            assert_eq!(series_exp(&f, n), e[..n]);
            assert_eq!(series_log(&e, n), cut(f, n));
        }
    }
    for_moduli!(primes check);
    assert_eq!(series_exp::<7>(&[], 2), [1, 0].map(ModInt::new));
}

#[test]
fn powers() {
    fn check<const M: u32>(random: &mut Random) {
        for n in (0..12).chain([33, 97, 98].into_iter().take(extent(1, 3))) {
            for e in [0, 1, 2, 8, 9, 97, M.into(), 1 << 63, u64::MAX] {
                let (zeros, constant) = (random.range(0..3), random.range(1..9));
                let f = [vec![ModInt::<M>::new(0); zeros], series(random, constant, n)].concat();
                let wanted =
                    (0..64 - e.leading_zeros()).rfold(cut(vec![ModInt::new(1)], n), |g, bit| {
                        let square = cut(slow_product(&g, &g), n);
                        if e >> bit & 1 == 1 {
                            cut(slow_product(&square, &f), n)
                        } else {
                            square
                        }
                    });
                assert_eq!(series_pow(&f, e, n), wanted, "{n} terms to the {e} modulo {M}");
            }
        }
    }
    for_moduli!(all check);
}

#[test]
fn square_roots() {
    fn of_squares<const M: u32>(random: &mut Random) {
        for n in sizes() {
            let g = [vec![ModInt::<M>::new(0); n % 3], series(random, 5, n)].concat();
            let f = cut(slow_product(&g, &g), n);
            let root = series_sqrt(&f, n).unwrap();
            assert_eq!((root.len(), cut(slow_product(&root, &root), n)), (n, f));
        }
    }
    fn of_all<const M: u32>(_: &mut Random) {
        let digits = |k: u32| (0..5).map(|i| ModInt::<M>::new(k / M.pow(i))).collect::<Vec<_>>();
        let all: Vec<_> = (0..M.pow(5)).map(digits).collect();
        let squares: Vec<_> = all.iter().map(|g| cut(slow_product(g, g), 5)).collect();
        all.iter().for_each(|f| assert_eq!(series_sqrt(f, 5).is_some(), squares.contains(f)));
    }
    for_moduli!(primes of_squares);
    for_moduli!(of_all 2 3);
}

#[test]
fn division_products_and_shifts() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes() {
            let (f, degree) = (random_ints::<M>(random, n), random.range(0..n + 3));
            let g = [random_ints(random, degree), vec![ModInt::new(-7), ModInt::new(0)]].concat();
            if M > 1 {
                let (whole, rest) = poly_div_rem(&f, &g);
                assert!(
                    rest.len() <= degree
                        && [&whole, &rest].iter().all(|p| p.last() != Some(&0.into()))
                );
                let parts = cut(slow_product(&whole, &g), n + 3).into_iter().zip(cut(rest, n + 3));
                assert!(parts.map(|(x, y)| x + y).eq(cut(f.clone(), n + 3)));
            }
            let factors: Vec<Vec<_>> =
                (0..n / 4).map(|i| random_ints::<M>(random, 1 + i % 5)).collect();
            let product = factors.iter().fold(vec![ModInt::new(1)], |f, g| slow_product(&f, g));
            assert_eq!(poly_product(&factors), product);
            let c = ModInt::new(random.next_u64());
            let shifted = f.iter().rfold(vec![ModInt::new(0)], |sum, &x| {
                let mut sum = slow_product(&sum, &[c, ModInt::new(1)]);
                sum[0] += x;
                sum
            });
            assert_eq!(taylor_shift(&f, c), shifted[..n]);
        }
    }
    for_moduli!(all check);
}

#[test]
fn evaluation_on_both_sides_of_horners_rule() {
    let mut random = Random::new(1);
    for (n, m) in [(400, 300), (401, 40), (401, 41), (401, 513), (600, 2100)] {
        let [f, points] = [n, m].map(|length| random_ints::<998244353>(&mut random, length));
        assert!(poly_evaluate(&f, &points).into_iter().eq(points.iter().map(|&x| value_at(&f, x))));
    }
}

#[test]
fn evaluation_and_interpolation() {
    fn evaluation<const M: u32>(random: &mut Random) {
        for (n, m) in sizes().flat_map(|n| [(n, n), (n, 40), (40, n)]) {
            let (f, points) = (random_ints::<M>(random, n), random_ints(random, m));
            assert!(poly_evaluate(&f, &points)
                .into_iter()
                .eq(points.iter().map(|&x| value_at(&f, x))));
        }
    }
    fn interpolation<const M: u32>(random: &mut Random) {
        for n in sizes().chain([97]).filter(|&n| n <= M as usize) {
            let f = random_ints::<M>(random, n);
            let points: Vec<_> =
                random.permutation(n).into_iter().map(|i| ModInt::new(i) * -7).collect();
            let values: Vec<_> = points.iter().map(|&x| value_at(&f, x)).collect();
            assert_eq!(poly_interpolate(&points, &values), f);
        }
    }
    for_moduli!(all evaluation);
    for_moduli!(primes interpolation);
}

fn continued<const M: u32>(
    first: &[ModInt<M>],
    recurrence: &[ModInt<M>],
    n: usize,
) -> Vec<ModInt<M>> {
    let mut terms = first.to_vec();
    while terms.len() < n {
        terms.push(recurrence.iter().zip(terms.iter().rev()).map(|(&c, &a)| c * a).sum());
    }
    terms
}

#[test]
fn recurrences() {
    fn far_terms<const M: u32>(random: &mut Random) {
        for d in (0..12).step_by(extent(3, 1)).chain([20, 21, extent(22, 40)]) {
            let (first, recurrence) = (random_ints::<M>(random, d + d % 3), random_ints(random, d));
            for (k, &term) in continued(&first, &recurrence, 90).iter().enumerate() {
                assert_eq!(recurrence_term(&first, &recurrence, k as u64), term);
            }
        }
    }
    fn found<const M: u32>(random: &mut Random) {
        for d in sizes() {
            let terms = continued(&random_ints::<M>(random, d), &random_ints(random, d), 3 * d);
            let found = berlekamp_massey(&terms[..2 * d]);
            assert!(found.len() <= d && continued(&terms[..found.len()], &found, 3 * d) == terms);
        }
    }
    for_moduli!(all far_terms);
    for_moduli!(primes found);
    let bits =
        |word: u32, n: usize| (0..n).map(|i| ModInt::<2>::new(word >> i)).collect::<Vec<_>>();
    for terms in (0..256).map(|word| bits(word, 8)) {
        let fits = |c: &[ModInt<2>]| continued(&terms[..c.len()], c, 8) == terms;
        let least = (0..=8).find(|&d| (0..1 << d).any(|word| fits(&bits(word, d))));
        let found = berlekamp_massey(&terms);
        assert!(fits(&found) && Some(found.len()) == least);
    }
    let three = [Mint::new(3)];
    assert_eq!(recurrence_term(&three, &three, u64::MAX), three[0].pow(u64::MAX) * 3);
}

#[test]
fn stirling_and_partition_numbers() {
    fn check<const M: u32>(_: &mut Random) {
        let one = vec![ModInt::<M>::new(1)];
        let (mut first, mut second, mut partitions) = (one.clone(), one.clone(), cut(one, 121));
        for part in 1..=120 {
            (part..=120).for_each(|i| partitions[i] = partitions[i] + partitions[i - part]);
        }
        for n in 0..=120 {
            assert_eq!((&stirling_first_row(n), &stirling_second_row(n)), (&first, &second));
            assert_eq!(partition_numbers(n), partitions[..=n]);
            first = slow_product(&first, &[-ModInt::new(n), ModInt::new(1)]);
            second.push(ModInt::new(0));
            (1..=n + 1).rev().for_each(|k| second[k] = second[k] * k + second[k - 1]);
            second[0] = ModInt::new(0);
        }
    }
    for_moduli!(all check);
}

#[test]
fn broken_preconditions_are_named() {
    let [zero, one, two] = [0, 1, 2].map(Mint::new);
    panics("constant term 0", || series_inv(&[zero, one], 2));
    panics("must be 1, but is 2", || series_log(&[two], 2));
    panics("must be 0, but is 1", || series_exp(&[one], 2));
    panics("2^26", || series_pow(&[one], 2, usize::MAX));
    panics("2^26", || partition_numbers::<7>(usize::MAX));
    panics("exceed the modulus 7", || series_exp::<7>(&[], 8));
    panics("must be prime", || series_exp::<9>(&[], 2));
    panics("must be prime", || series_sqrt::<1>(&[], 2));
    panics("must be prime", || berlekamp_massey::<{ 65521 * 65521 }>(&[]));
    panics("divisor", || poly_div_rem(&[one], &[zero]));
    panics("leading coefficient 2", || poly_div_rem(&[], &[ModInt::<4>::new(2)]));
    panics("point 2 is given twice", || poly_interpolate(&[two, one, two], &[one; 3]));
    panics("1 points, but 0 values", || poly_interpolate(&[one], &[]));
    panics("order 2", || recurrence_term(&[one], &[one, one], 0));
}
