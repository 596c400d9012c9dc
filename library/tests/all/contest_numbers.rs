//! The small tools that contest problems ask for, against brute force.

use crate::support::*;
use ntlib::prelude::*;
use num_bigint::BigInt;
use proptest::prelude::*;
use std::collections::BTreeSet;

type Mint = ModInt998244353;

#[test]
fn habits_from_other_libraries_compile() {
    const MINUS_THREE: Mint = Mint::constant(-3);
    assert_eq!(
        (MINUS_THREE + 3, Mint::new(true), Mint::new(5).val()),
        (Mint::zero(), Mint::one(), 5)
    );
    assert_eq!(ModInt::<10>::constant(i64::MIN).val(), 2);
    assert_eq!(ModInt64::<{ u64::MAX }>::constant(-1).val(), u64::MAX - 1);
    let sorted = BTreeSet::from_iter((0..99).rev().map(Mint::new));
    assert!(sorted.into_iter().map(Mint::val).eq(0..99));
    assert_eq!((Binomials::new(8).choose(6, 3), Factorials::new(6, 7).choose(6, 2)), (4, 1));
    assert_eq!(
        (BigInteger::zero() + 1, Fraction::zero() + 1),
        (BigInteger::one(), Fraction::one())
    );
    let shown = format!("{:?} {:?}", Scanner::new(&b""[..]), Printer::new(Vec::new()));
    assert!(shown.starts_with("Scanner") && shown.contains("Printer"));
}

fn check_wide<const M: u64>(a: u64, b: u64) {
    let (x, y, m) = (ModInt64::<M>::new(a), ModInt64::<M>::new(b), u128::from(M));
    assert_eq!((x * y).value(), slow_mul(a, b, M));
    assert_eq!(u128::from((x + y).value()), (u128::from(a) + u128::from(b)) % m);
    assert_eq!((x - y + b, x.pow(b).value()), (x, slow_pow(a, b, M)));
    assert_eq!(x.checked_inv().map(|it| (it * x).is_one()), (slow_gcd(a, M) == 1).then_some(true));
    assert_eq!(format!("-{a}000").parse(), Ok(-x * 1000));
    assert_eq!(ModInt64::<M>::new(-1) * -1, ModInt64::one());
}

fn slow_moments(n: u64, m: u64, a: u64, b: u64) -> [BigInt; 3] {
    let q = |i: u64| (BigInt::from(a) * i + b) / m;
    [(0..n).map(q).sum(), (0..n).map(|i| q(i) * i).sum(), (0..n).map(|i| q(i).pow(2)).sum()]
}

/// The same by the general form, whose elements are (i, q, Σi, Σq, Σi·q, Σq²).
fn moments_by_path(n: u64, m: u64, a: u64, b: u64) -> [BigInt; 3] {
    let [right, up, none] =
        [[1, 0, 0, 0, 0, 0], [0, 1, 0, 0, 0, 0], [0; 6]].map(|it| it.map(BigInt::from));
    let [.., sum, weighted, squares] = floor_product(n, m, a, b, right, up, none, |s, t| {
        [
            &s[0] + &t[0],
            &s[1] + &t[1],
            &s[2] + &t[2] + &s[0] * &t[0],
            &s[3] + &t[3] + &s[1] * &t[0],
            &s[4] + &t[4] + &s[0] * &t[3] + &s[1] * &t[2] + &s[0] * &s[1] * &t[0],
            &s[5] + &t[5] + &s[1] * &t[3] * 2 + &s[1] * &s[1] * &t[0],
        ]
    });
    [sum, weighted, squares]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn wide_residues(a in edge(), b in edge()) {
        check_wide::<1>(a, b);
        check_wide::<1000>(a, b);
        check_wide::<{ (1 << 61) - 1 }>(a, b);
        check_wide::<{ 1 << 63 }>(a, b);
        check_wide::<{ u64::MAX }>(a, b);
    }

    #[test]
    fn moments_fit_or_panic(n in edge(), m in modulus(), a in edge(), b in edge()) {
        assert_eq!(moments_by_path(n % 20, m, a, b), slow_moments(n % 20, m, a, b));
        let exact = moments_by_path(n, m, a, b);
        let residues = exact.clone().map(|sum| ModInt::<6000>::new(u64::try_from(sum % 6000).unwrap()));
        assert_eq!(residues, floor_moments::<ModInt<6000>>(n, m, a, b));
        match exact.map(i128::try_from) {
            [Ok(x), Ok(y), Ok(z)] => assert_eq!(floor_moments::<i128>(n, m, a, b), [x, y, z]),
            _ => panics("does not fit", || floor_moments::<i128>(n, m, a, b)),
        }
    }

    #[test]
    fn huge_lcms(values in prop::collection::vec(edge(), 0..5), m in modulus()) {
        let lcm = values.iter().fold(BigInteger::one(), |lcm, value| lcm.lcm(&value.into()));
        assert_eq!(lcm % m, lcm_mod(&values, m).into());
    }
}

#[test]
fn wide_residues_count_and_fill_matrices() {
    type Wide = ModInt64<{ u64::MAX - 58 }>;
    assert_eq!(Wide::choose(200, 70), Wide::new(big_binomial(200, 70)));
    let a = Matrix::from([[i64::MAX, 5], [7, i64::MIN]]);
    assert_eq!(a.clone().map(Wide::new).pow(2).det(), Wide::new(a.exact_det().pow(2)));
}

#[test]
fn all_small_lattice_paths() {
    for [n, m, a, b] in (0..9u64.pow(4)).map(|i| [i % 9, i / 9 % 9 + 1, i / 81 % 9, i / 729]) {
        let ups = |i: u64| (a * i + b) / m - if i == 0 { 0 } else { (a * (i - 1) + b) / m };
        let path: String = (0..n).map(|i| "U".repeat(ups(i) as usize) + "R").collect();
        let [right, up, none] = ["R", "U", ""].map(String::from);
        assert_eq!(floor_product(n, m, a, b, right, up, none, |s, t| s.clone() + t), path);
        assert_eq!(floor_moments::<i128>(n, m, a, b).map(BigInt::from), slow_moments(n, m, a, b));
    }
}

#[test]
fn hashes_and_bases_of_every_range() {
    let mut random = Random::new(1);
    let (text, n) = (random.vec(24, 0..2u8), 24);
    let values = Vec::from_iter(
        (0..n).map(|_| random.range(0..16u64).wrapping_mul(0xf00f << 48 | 3) >> random.range(0..2)),
    );
    let (hashes, bases) = (RollingHash::new(&text, 0), RangeXorBasis::new(&values));
    let ranges = Vec::from_iter((0..=n).flat_map(|end| (0..=end).map(move |start| start..end)));
    for a in &ranges {
        assert_eq!(bases.basis(a.clone()), values[a.clone()].iter().copied().collect());
        let agreeing = text[a.start..].iter().zip(&text[a.end..]).take_while(|(x, y)| x == y);
        assert_eq!(hashes.common_prefix(a.start, &hashes, a.end), agreeing.count());
        assert_eq!(hashes.hash(..a.start) + hashes.hash(a.clone()), hashes.hash(..a.end));
        for b in &ranges {
            assert_eq!(
                hashes.hash(a.clone()) == hashes.hash(b.clone()),
                text[a.clone()] == text[b.clone()]
            );
        }
    }
    assert!(RangeXorBasis::new(&[0]).basis(..).is_empty());
    panics("0..25 is not within 0..24", || bases.basis(..=n));
    panics("seeds differ", || hashes.common_prefix(0, &RollingHash::new([1], 1), 0));
}

#[test]
fn simplest_fractions() {
    let all = BTreeSet::from_iter((-7..=7).flat_map(|p| (1..6).map(move |q| Fraction::new(p, q))));
    for (&low, &high) in
        all.iter().flat_map(|low| all.range(low..).skip(1).map(move |high| (low, high)))
    {
        let candidates =
            (1..).flat_map(|q| (0..8 * q).flat_map(move |p| [p, -p].map(|p| Fraction::new(p, q))));
        assert_eq!(
            Some(simplest_between(low, high)),
            candidates.into_iter().find(|&x| low < x && x < high)
        );
    }
    assert_eq!(
        simplest_between(0.into(), Fraction::new(1, i128::MAX - 1)),
        Fraction::new(1, i128::MAX)
    );
    panics("does not fit", || simplest_between(0.into(), Fraction::new(1, i128::MAX)));
    panics("must be below", || simplest_between(1.into(), 1.into()));
}

#[test]
fn missing_values_and_permutations() {
    for missing in 0..200 {
        let values = (0..150).chain(70..90).chain([usize::MAX]).filter(|&x| x != missing);
        assert_eq!(mex(values.clone()), missing.min(150));
        // These know their lengths.
        assert_eq!(mex(Vec::from_iter(values)), missing.min(150));
        assert_eq!(mex((0..missing).rev()), missing);
    }
    for n in 0..7usize {
        let words = (0..n.pow(n as u32))
            .map(|code| Vec::from_iter((0..n as u32).rev().map(|i| code / n.pow(i) % n)));
        let mut next = Vec::from_iter(0..n);
        for (rank, p) in words.filter(|p| mex(p.clone()) == n).enumerate() {
            assert_eq!(
                (permutation_rank(&p), permutation_rank_mod(&p, 7)),
                (rank as u128, rank as u64 % 7)
            );
            assert_eq!([&nth_permutation(n, rank as u128), &next], [&p; 2]);
            assert_eq!(next_permutation(&mut next), p.windows(2).any(|pair| pair[0] < pair[1]));
        }
    }
    let mut last = nth_permutation(100, u128::MAX);
    assert_eq!(
        (permutation_rank(&last), permutation_rank_mod(&last, 1 << 63)),
        (u128::MAX, u64::MAX >> 1)
    );
    next_permutation(&mut last);
    panics("does not fit", || permutation_rank(&last));
    panics("p[1] is 1", || permutation_rank(&[1, 1]));
    panics("p[0] is 99", || permutation_rank(&[99]));
    panics("below 3!", || nth_permutation(3, 6));
}

#[test]
fn logarithms_in_monoids() {
    for m in 1..extent(34, 130u64) {
        for (a, b, limit) in (0..m * m).flat_map(|i| [0, 3, m].map(|limit| (i / m, i % m, limit))) {
            let expected = (0..limit).find(|&k| slow_pow(a, k, m) == b);
            assert_eq!(group_log(&a, &b, 1 % m, limit, |x, y| x * y % m), expected);
        }
    }
    let after = |p: &Vec<usize>, q: &Vec<usize>| Vec::from_iter(q.iter().map(|&i| p[i]));
    let (base, target) = (vec![1, 0, 3, 4, 2], vec![1, 0, 4, 2, 3]);
    assert_eq!(group_log(&base, &target, (0..5).collect(), 120, after), Some(5));
}

#[test]
fn fundamental_solutions_generate_all_small_ones() {
    const MOST_Y: i64 = 1500;
    let reach = extent(14, 70);
    for (d, n) in
        (1..reach).flat_map(|d| (-2 * reach..2 * reach).map(move |n| (d, n))).filter(|it| it.1 != 0)
    {
        let root = |y: i64| {
            u64::try_from(n + d * y * y).ok().map(isqrt).filter(|x| (x * x) as i64 == n + d * y * y)
        };
        let expected =
            Vec::from_iter((0..MOST_Y).filter_map(|y| Some((root(y)?.into(), y.into()))));
        let (mut found, unit) = (Vec::<(BigInteger, BigInteger)>::new(), big_pell(d as u64));
        for (mut x, mut y) in generalized_pell(d as u64, n) {
            assert_eq!(&x * &x - &y * &y * d, n.into());
            while y < MOST_Y.into() {
                found.push((x.clone(), y.clone()));
                let Some((u, v)) = &unit else { break };
                (x, y) = (&x * u + &y * v * d, x * v + y * u);
            }
        }
        found.sort();
        assert_eq!(found, expected, "{d} {n}");
    }
    for (d, n) in [(2, i64::MIN), (u64::MAX, 1), (1_000_003, 3_000_000_019i64.pow(2) - 1_000_003)] {
        let found = generalized_pell(d, n);
        assert!(!found.is_empty() && found.iter().all(|(x, y)| x * x - y * y * d == n.into()));
    }
    panics("must not be 0", || generalized_pell(2, 0));
}
