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
