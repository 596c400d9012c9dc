//! The counting toolkit against the schoolbook methods.

use crate::convolution::{random_ints, slow_product, value_at};
use crate::polynomials::{cut, for_moduli, sizes};
use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

#[test]
fn transforms_over_subsets() {
    for n in (0..6).map(|bits| 1usize << bits) {
        let values = Random::new(1).vec(n, -99..99i64);
        let after = |transform: fn(&mut [i64]), values: &[i64]| {
            let mut values = values.to_vec();
            transform(&mut values);
            values
        };
        let sums = |weight: fn(usize, usize) -> i64| {
            Vec::from_iter((0..n).map(|k| (0..n).map(|i| weight(i, k) * values[i]).sum::<i64>()))
        };
        let (below, above) = (sums(|i, k| (i & k == i).into()), sums(|i, k| (i & k == k).into()));
        assert_eq!(
            [after(subset_zeta, &values), after(subset_mobius, &below)],
            [below, values.clone()]
        );
        assert_eq!(
            [after(superset_zeta, &values), after(superset_mobius, &above)],
            [above, values.clone()]
        );
        assert_eq!(
            after(hadamard_transform, &values),
            sums(|i, k| (-1i64).pow((i & k).count_ones()))
        );
    }
}

#[test]
fn values_from_the_first_ones() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes().filter(|&n| n as u64 <= M.into()) {
            let f = random_ints::<M>(random, n);
            let run = |start: ModInt<M>, count| {
                Vec::from_iter((0..count).map(|i: usize| value_at(&f, start + i)))
            };
            let first = run(ModInt::new(0), n);
            for start in [0, 1, n as i64, -5, random.range(0..1 << 40)].map(ModInt::new) {
                let count = random.range(0..2 * n + 9);
                assert_eq!(lagrange_at(&first, start), value_at(&f, start));
                assert_eq!(lagrange_shift(&first, start, count), run(start, count));
            }
        }
    }
    for_moduli!(check 2 3 97 998244353 4294967291);
}

#[test]
fn values_at_a_geometric_sequence() {
    fn check<const M: u32>(random: &mut Random) {
        for (n, start, ratio) in
            sizes().flat_map(|n| [(n, 0, 7), (n, 5, 0), (n, 9, 1), (n, 4, -11)])
        {
            let (f, count) = (random_ints::<M>(random, n), random.range(0..2 * n + 3));
            let [start, ratio] = [start, ratio].map(ModInt::new);
            let wanted = (0..count).map(|i| value_at(&f, start * ratio.powu(i)));
            assert_eq!(poly_evaluate_geometric(&f, start, ratio, count), Vec::from_iter(wanted));
        }
    }
    for_moduli!(check 1 2 1000 998244353 1000000007);
}

#[test]
fn terms_that_arrive_one_by_one() {
    fn check<const M: u32>(random: &mut Random) {
        let n = extent(300, 2100);
        let (a, b, mut online) =
            (random_ints::<M>(random, n), random_ints(random, n), OnlineConvolution::new());
        assert_eq!(
            Vec::from_iter((0..n).map(|i| online.push(a[i], b[i]))),
            slow_product(&a, &b)[..n]
        );
    }
    for_moduli!(check 1 1000 998244353 4294967291);
}

#[test]
fn sparse_series_on_both_sides_of_the_limit() {
    fn check<const M: u32>(random: &mut Random) {
        for (n, count) in [(0, 0), (1, 0), (9, 1), (97, 0), (97, 3), (97, 31), (97, 32), (90, 33)] {
            let (n, mut f) = (n.min(M as usize), vec![ModInt::<M>::new(0); 120]);
            random
                .permutation(n.max(1) - 1)
                .iter()
                .take(count)
                .for_each(|i| f[i + 1] = ModInt::new(random.range(1..M)));
            let times = |a: &[ModInt<M>], b: &[ModInt<M>]| cut(slow_product(a, b), n);
            let slopes = |f: &[ModInt<M>]| Vec::from_iter(f.iter().enumerate().map(|(i, c)| c * i));
            let exp = series_exp(&f, n);
            assert_eq!(cut(slopes(&exp), n), times(&slopes(&f), &exp));
            assert!(exp.len() == n && exp.iter().take(1).all(|x| x.is_one()));
            f[0] = ModInt::new(1);
            assert_eq!(times(&slopes(&series_log(&f, n)), &f), cut(slopes(&f), n));
            f[0] = ModInt::new(25);
            assert_eq!(times(&series_inv(&f, n), &f), cut(vec![ModInt::new(1)], n));
            for f in [f.clone(), [vec![ModInt::new(0); 2], f].concat()] {
                let root = series_sqrt(&f, n).unwrap();
                assert_eq!(times(&root, &root), cut(f.clone(), n));
                for e in [0, 3, 9, u64::MAX].into_iter().take(extent(3, 4)) {
                    let one = cut(vec![ModInt::new(1)], n);
                    assert_eq!(
                        series_pow(&f, e, n),
                        binary_power(f.clone(), e, one, |a, b| times(a, b))
                    );
                }
            }
        }
    }
    for_moduli!(check 3 97 998244353 1000000007);
}

fn slow_composition<const M: u32>(f: &[ModInt<M>], g: &[ModInt<M>], n: usize) -> Vec<ModInt<M>> {
    f.iter().rfold(cut(vec![], n), |sum, &c| {
        let mut sum = cut(convolve(&sum, g), n);
        sum.iter_mut().take(1).for_each(|constant| *constant += c);
        sum
    })
}

#[test]
fn compositions_and_their_inverses() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes().chain([16, 17]).filter(|&n| extent(n < 100, true)) {
            let lengths = random.vec(2, 0..2 * n + 2);
            let (f, mut g) =
                (random_ints::<M>(random, lengths[0]), random_ints(random, lengths[1]));
            assert_eq!(series_compose(&f, &g, n), slow_composition(&f, &g, n));
            g.splice(..0, [0, -7].map(ModInt::new));
            assert_eq!(series_compose(&f, &g, n), slow_composition(&f, &g, n));
            let x = cut([0, 1].map(ModInt::new).to_vec(), n);
            assert_eq!(slow_composition(&g, &series_revert(&g, n), n), x);
        }
    }
    for_moduli!(check 1 2 1000 998244353 4294967291);
}

#[test]
fn roots() {
    fn by_trying_all<const M: u32>(random: &mut Random) {
        for n in sizes().chain(14..19).flat_map(|n| vec![n; extent(1, 9)]) {
            let f = [random_ints::<M>(random, n), [1, 0].map(ModInt::new).to_vec()].concat();
            let wanted = (0..M).map(ModInt::new).filter(|&x| value_at(&f, x).is_zero());
            assert_eq!(poly_roots(&f), Vec::from_iter(wanted));
        }
        let mut all = vec![ModInt::<M>::new(0); M as usize + 1];
        (all[1], all[M as usize]) = (ModInt::new(-1), ModInt::new(1));
        assert_eq!(poly_roots(&all), Vec::from_iter((0..M).map(ModInt::new)));
    }
    fn planted<const M: u32>(random: &mut Random) {
        for n in [0, 1, 15, 16, 17, 33, extent(40, 600)] {
            let mut roots = random_ints::<M>(random, n);
            let non_square = (2..).find(|&x| jacobi(x, M.into()) == -1).map(ModInt::new).unwrap();
            let mut factors = Vec::from_iter(
                roots.iter().chain(&roots[..n / 3]).map(|root| vec![-root, ModInt::new(1)]),
            );
            factors.push(vec![-non_square * 3, ModInt::new(0), ModInt::new(3)]);
            roots.sort_by_key(|root| root.value());
            assert_eq!(poly_roots(&poly_product(&factors)), roots);
        }
    }
    for_moduli!(by_trying_all 2 3 97);
    for_moduli!(planted 998244353 4294967291);
}

#[test]
fn rows_of_numbers() {
    fn check<const M: u32>(random: &mut Random) {
        let (mut bell, mut triangle) = (vec![], vec![ModInt::<M>::new(1)]);
        for n in 0..=110 {
            bell.push(triangle[0]);
            let sums = |i: usize| triangle[n] + triangle[..i].iter().sum::<ModInt<M>>();
            triangle = (0..n + 2).map(sums).collect();
        }
        for n in sizes().filter(|&n| n < 110).chain([110]) {
            assert_eq!(bell_numbers::<M>(n), bell[..=n]);
            let (limit, items) = (n.min(M as usize - 1), random.vec(2 * n, 0..n + 3));
            let mut counts = cut(vec![ModInt::<M>::new(1)], limit + 1);
            for &item in &items {
                (item..=limit).rev().for_each(|sum| counts[sum] = counts[sum] + counts[sum - item]);
            }
            assert_eq!(subset_sum_counts(&items, limit), counts);
        }
    }
    for_moduli!(check 2 97 998244353 1000000007);
    assert_eq!((derangement_numbers::<u8>(0), derangement_numbers::<u8>(1)), (vec![1], vec![1, 0]));
    assert_eq!(derangement_numbers::<u64>(20)[20], 895014631192902121);
}

#[test]
fn many_factorials() {
    fn every<const M: u32>(random: &mut Random) {
        let all = Vec::from_iter((0..M as usize + 2).map(ModInt::<M>::factorial));
        for count in [0, 1, 2, 30, 3000] {
            let numbers = random.vec(count, 0..all.len());
            assert_eq!(factorials_of(&numbers), Vec::from_iter(numbers.iter().map(|&n| all[n])));
        }
    }
    fn some<const M: u32>(random: &mut Random) {
        let half = M as usize / 2;
        let numbers =
            [vec![half, half + 1, 2 * half, usize::MAX], random.vec(extent(0, 9), 0..2 * half)]
                .concat();
        let wanted = numbers.iter().map(|&n| ModInt::<M>::new(factorial_mod(n as u64, M.into())));
        assert_eq!(factorials_of(&numbers), Vec::from_iter(wanted));
    }
    for_moduli!(every 2 3 97 65537);
    for_moduli!(some 20000003);
    if extent(false, true) {
        for_moduli!(some 998244353 4294967291);
    }
}

#[test]
fn broken_preconditions_are_named() {
    let (zero, one, six) = (Mint::new(0), Mint::new(1), ModInt::<6>::new);
    panics("power of two", || subset_zeta(&mut [0; 3]));
    panics("but b has 2", || subset_convolution(&[one], &[one; 2]));
    panics("must be prime", || lagrange_at(&[six(1)], six(1)));
    panics("more than the modulus", || lagrange_shift(&[ModInt::<2>::new(0); 3], 0.into(), 1));
    panics("no inverse", || poly_evaluate_geometric(&[six(1)], six(1), six(2), 1));
    panics("limit, 2^25", || series_compose(&[one], &[one], (1 << 25) + 1));
    panics("must be 0", || series_revert(&[one, one], 2));
    panics("no inverse", || series_revert(&[zero, zero, one], 2));
    panics("must not be 0", || poly_roots(&[zero]));
    panics("must be prime", || poly_roots(&[six(1)]));
    panics("must be prime", || bell_numbers::<6>(1));
    panics("must be prime", || factorials_of::<6>(&[1]));
    panics("below the modulus", || subset_sum_counts::<7>(&[1], 7));
}
