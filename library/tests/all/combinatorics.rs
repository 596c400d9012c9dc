use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

#[test]
fn bulk_inverses_and_factorials() {
    for (m, n) in [(1, 5), (2, 1), (101, 100), (35, 4), (u64::MAX - 58, 60)] {
        let values: Vec<u64> = (1..=n as u64).collect();
        let inverses: Vec<u64> = values.iter().map(|&a| inv_mod(a, m).unwrap()).collect();
        assert_eq!(inverses_up_to(n, m)[1..], inverses);
        assert_eq!(inv_mod_all(&values, m), Some(inverses));
        let (table, mut row) = (Factorials::new(n, m), vec![1 % m, 0]);
        for i in 0..=n {
            for (k, &expected) in row.iter().enumerate() {
                assert_eq!(table.binomial(i, k), expected);
                assert_eq!(
                    table.permutations(i, k),
                    slow_mul(expected, table.factorial(k.min(i)), m)
                );
            }
            assert_eq!(slow_mul(table.factorial(i), table.inverse_factorial(i), m), 1 % m);
            row = (0..=row.len())
                .map(|k| {
                    add_mod(*row.get(k).unwrap_or(&0), *row.get(k.wrapping_sub(1)).unwrap_or(&0), m)
                })
                .collect();
        }
    }
    assert_eq!(inv_mod_all(&[3, 4], 10), None);
}

#[test]
fn binomials_against_pascal() {
    for m in (1..130).chain([720, 1024, 3125]) {
        let (table, mut row) = (Binomials::new(m), vec![0; 140]);
        row[0] = 1 % m;
        for n in 0..138 {
            for (k, &expected) in (0..).zip(&row) {
                assert_eq!(table.binomial(n, k), expected, "{n} {k} {m}");
                assert!(!is_prime(m) || binomial_lucas(n, k, m) == expected);
            }
            (1..140).rev().for_each(|k| row[k] = (row[k] + row[k - 1]) % m);
        }
    }
    panics("m = 0", || Binomials::new(0));
    panics("p = 4", || binomial_lucas(1, 1, 4));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn pascal_rule_at_the_edges(n in modulus(), k in modulus(), m in 1u64..1_000_000) {
        let table = Binomials::new(m);
        for k in [k, k % 5 + 1, (k & n).max(1)] {
            assert_eq!(table.binomial(n, k), (table.binomial(n - 1, k) + table.binomial(n - 1, k - 1)) % m);
        }
        assert_eq!(table.binomial(n, 2) as u128, n as u128 * (n as u128 - 1) / 2 % m as u128);
    }
}

/// Pascal's triangle modulo `m`.
fn triangle(rows: usize, m: u64) -> Vec<Vec<u64>> {
    let mut triangle = vec![vec![0; rows + 1]; rows];
    for n in 0..rows {
        triangle[n][0] = 1 % m;
        for k in 1..=n {
            let sum = u128::from(triangle[n - 1][k - 1]) + u128::from(triangle[n - 1][k]);
            triangle[n][k] = (sum % u128::from(m)) as u64;
        }
    }
    triangle
}

macro_rules! assert_counts {
    ($mint:ty) => {{
        let m = u64::from(<$mint>::modulus());
        let least_factor = (2..100).find(|d| m % d == 0 && *d < m).unwrap_or(100) as usize;
        let triangle = triangle(70, m);
        for n in (0..70).map(|i| i * 37 % 70) {
            let mut falling = 1 % m;
            for k in 0..=70 {
                assert_eq!(u64::from(<$mint>::permutations(n, k).value()), falling, "{n} {k} {m}");
                if k == n {
                    assert_eq!(u64::from(<$mint>::factorial(n).value()), falling);
                }
                falling = slow_mul(falling, n.saturating_sub(k) as u64, m);
                if k.min(n.saturating_sub(k)) < least_factor {
                    let found = <$mint>::binomial(n, k);
                    assert_eq!(u64::from(found.value()), triangle[n][k], "{n} {k} {m}");
                    assert_eq!(found.is_zero(), triangle[n][k] == 0);
                }
            }
        }
    }};
}

#[test]
fn modular_integers_count_for_every_modulus_in_turn() {
    for m in (1..90).chain([7, 1 << 63, u64::MAX, u64::MAX - 58, 998_244_353, 7]) {
        DynModInt::set_modulus(m);
        assert_counts!(DynModInt);
    }
    assert_counts!(ModInt<1>);
    assert_counts!(ModInt<2>);
    assert_counts!(ModInt<13>);
    assert_counts!(ModInt<{ 11 * 17 }>);
    assert_counts!(ModInt998244353);
    assert_counts!(ModInt<4_294_967_291>);
}

#[test]
fn modular_integers_count_far_past_any_table() {
    type Mint = ModInt1000000007;
    let n = usize::MAX - 1;
    assert_eq!(Mint::binomial(n, n - 2), Mint::new(n) * (n - 1) / 2);
    assert_eq!(
        Mint::binomial(900_000_000, 3),
        Mint::new(900_000_000) * 899_999_999 * 899_999_998 / 6
    );
    assert_eq!((Mint::factorial(n).value(), Mint::factorial(1_000_000).value()), (0, 641_102_369));
    assert_eq!(Mint::factorial(2_000_000) * Mint::inverse_factorial(2_000_000), Mint::new(1));
    let k = n / 3 - 1;
    assert_eq!(
        u64::from(ModInt::<3>::binomial(n, k).value()),
        binomial_lucas(n as u64, k as u64, 3)
    );
    let catalans = [1, 1, 2, 5, 14, 42, 132, 429].map(Mint::new);
    assert_eq!([0, 1, 2, 3, 4, 5, 6, 7].map(Mint::catalan), catalans);
    assert_eq!(ModInt::<5>::catalan(7).value(), 429 % 5);
    let multisets = [(0, 0), (0, 2), (3, 0), (3, 4)].map(|(n, k)| Mint::multisets(n, k).value());
    assert_eq!(multisets, [1, 0, 1, 15]);
    assert_eq!(Mint::new(2).powu(10), Mint::new(1024));
    panics("prime factor up to 5", || ModInt::<12>::binomial(10, 5));
    panics("prime factor", || ModInt::<4>::binomial(100, 50));
    panics("prime factor up to 7", || ModInt::<7>::inverse_factorial(7));
    panics("too long", || ModInt::<4_294_967_291>::factorial(4_000_000_000));
    panics("set_modulus", || DynModInt::factorial(3));
}

/// A walk up to the modulus, or up to k, would take too long or panic.
#[test]
fn binomials_past_a_large_prime_follow_its_digits() {
    const P: usize = 4_294_967_291;
    type Mint = ModInt<{ P as u32 }>;
    DynModInt::set_modulus(P as u64);
    for (n, k, wanted) in
        [(2 * P + 5, P + 2, 20), (3 * P + 5, P - 9, 0), (2 * P - 1, P - 2, P - 1), (P, P, 1)]
    {
        assert_eq!(Mint::binomial(n, k).value() as usize, wanted);
        assert_eq!(DynModInt::binomial(n, k).value() as usize, wanted);
    }
    DynModInt::set_modulus(65_537 * 65_539);
    assert_eq!(
        DynModInt::binomial(1 << 40, 2) * 2,
        DynModInt::new(1u64 << 40) * ((1u64 << 40) - 1)
    );
    panics("prime factor", || DynModInt::binomial(1 << 40, 1 << 39));
}

#[test]
fn bernoulli_numbers_and_power_sums() {
    fn check<const M: u32>() {
        let last = (M as usize - 2).min(80);
        let numbers = bernoulli_numbers::<M>(last);
        for n in 0..=last {
            let terms = (0..=n).map(|k| ModInt::<M>::binomial(n + 1, k) * numbers[k]);
            assert_eq!(terms.sum::<ModInt<M>>(), u8::from(n == 0).into());
            assert_eq!(bernoulli_numbers(n), numbers[..=n]);
        }
        for k in (0..40).chain([M as u64 - 1, M.into(), u64::MAX]) {
            let mut sum = ModInt::<M>::new(0);
            for n in 0..120 {
                assert_eq!(power_sum(n, k), sum, "{n} {k} {M}");
                sum += slow_pow(n + 1, k, M.into());
            }
        }
    }
    check::<2>();
    check::<3>();
    check::<37>();
    check::<998244353>();
    type Mint = ModInt1000000007;
    assert_eq!(bernoulli_numbers(12)[12], Mint::new(-691) / 2730);
    let triangle = Mint::new(u64::MAX) * (Mint::new(u64::MAX) + 1) / 2;
    assert_eq!(power_sum(u64::MAX, 3), triangle * triangle);
    let [before, after]: [Mint; 2] = [0, 1].map(|step| power_sum((1 << 60) + step, 100_000));
    assert_eq!(after - before, Mint::new((1u64 << 60) + 1).pow(100_000));
    panics("below the modulus 7", || bernoulli_numbers::<7>(6));
    panics("must be prime", || power_sum::<9>(5, 2));
    panics("2^26", || power_sum::<1000000007>(1 << 29, 1 << 29));
}

#[test]
fn large_factorials() {
    for p in [2, 3, 7, 8209, 40009, 998244353, u64::MAX - 58] {
        let mut product = 1;
        for n in 0..70_000.min(p + 3) {
            if n < 50 || n % 601 == 0 || n.is_power_of_two() || n % 4096 < 2 || n + 9 > p {
                assert_eq!(factorial_mod(n, p), product, "{n} {p}");
            }
            product = slow_mul(product, n + 1, p);
        }
        assert_eq!(factorial_mod(p - 1, p), p - 1);
    }
    // For p = 3 (mod 4), the middle factorial squares to 1.
    assert_eq!(slow_pow(factorial_mod(500_000_003, 1_000_000_007), 2, 1_000_000_007), 1);
    panics("p = 9", || factorial_mod(2, 9));
    panics("2^40", || factorial_mod(1 << 50, u64::MAX - 58));
}

#[test]
fn fibonacci_and_lucas_numbers() {
    for m in (1..30).chain([1 << 32, 1 << 63, u64::MAX]) {
        let next = |(a, b): (u64, u64)| (b, ((a as u128 + b as u128) % m as u128) as u64);
        let (mut fibonacci, mut lucas) = ((0, 1 % m), (2 % m, 1 % m));
        for n in 0..300 {
            assert_eq!((fibonacci_mod(n, m), lucas_mod(n, m)), (fibonacci.0, lucas.0));
            (fibonacci, lucas) = (next(fibonacci), next(lucas));
        }
    }
    // The period modulo 1000 is 1500.
    assert_eq!(fibonacci_mod(u64::MAX, 1000), fibonacci_mod(u64::MAX % 1500, 1000));
    assert_eq!(lucas_mod(u64::MAX - 58, u64::MAX - 58), 1);
    panics("modulus m", || lucas_mod(1, 0));
}

#[test]
fn nimbers_follow_the_least_excluded_value() {
    let mut table = [[0u16; 40]; 40];
    for (a, b) in (0..40).flat_map(|a| (0..40).map(move |b| (a, b))) {
        let moves = (0..a * b).map(|k| table[k / b][b] ^ table[a][k % b] ^ table[k / b][k % b]);
        let moves: Vec<u16> = moves.collect();
        table[a][b] = (0..).find(|x| !moves.contains(x)).unwrap();
        assert_eq!(nim_product(a as u64, b as u64), table[a][b].into());
    }
    for fermat in [2, 4, 16, 1 << 8, 1 << 16, 1 << 32] {
        assert_eq!(nim_product(fermat, fermat), fermat / 2 * 3);
        assert_eq!(nim_product(fermat, fermat - 1), fermat * (fermat - 1));
    }
    assert_eq!((nim_inv(0), nim_pow(0, 0)), (None, 1));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn nimbers_are_a_field(a in edge(), b in edge(), c in edge()) {
        assert_eq!(nim_product(a, b ^ c), nim_product(b, a) ^ nim_product(c, a));
        assert_eq!(nim_product(nim_product(a, b), c), nim_product(a, nim_product(b, c)));
        assert_eq!(nim_pow(a, 3), nim_product(a, nim_product(a, a)));
        assert_eq!(nim_inv(a).map(|x| nim_product(x, a)), (a != 0).then_some(1));
    }
}

#[test]
fn binomials_take_any_modulus_whose_prime_powers_are_small() {
    assert_eq!(Binomials::new(999_911_658).binomial(100, 50), 493258998);
    for m in
        [999_911_658, 1_000_000_000, 2 * 65_521 * 65_519 * 65_497 * 32_749, 614_889_782_588_491_410]
    {
        let (table, mut row) = (Binomials::new(m), vec![1]);
        for n in 0..150 {
            assert!((0..=n).all(|k| table.binomial(n, k) == row[k as usize]), "{m} {n}");
            let sums =
                row.windows(2).map(|pair| ((pair[0] as u128 + pair[1] as u128) % m as u128) as u64);
            row = [1].into_iter().chain(sums).chain([1]).collect();
        }
    }
    panics("prime power 33554432", || Binomials::new(3 << 25));
}
