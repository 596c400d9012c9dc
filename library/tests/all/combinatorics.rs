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
