use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

#[test]
fn small_prefix_sums() {
    let (mut primes, mut prime_total, mut mertens, mut totients, mut squarefree, mut sigma) =
        (0, 0, 0, 0, 0, 0);
    for n in 0..3000u64 {
        if n > 0 {
            (primes, prime_total) =
                (primes + u64::from(is_prime(n)), prime_total + n * u64::from(is_prime(n)));
            (mertens, squarefree) =
                (mertens + slow_mobius(n), squarefree + slow_mobius(n).unsigned_abs());
            (totients, sigma) = (totients + totient(n) as u128, sigma + divisor_sum(n) as u64);
        }
        assert_eq!(
            (prime_count(n), mobius_sum(n), totient_sum(n), squarefree_count(n)),
            (primes, mertens, totients, squarefree)
        );
        let (counts, sums) = (PrimeSums::new(n, |v| v), PrimeSums::new(n, |v| v * (v + 1) / 2));
        assert_eq!((counts.up_to(n), sums.up_to(n)), (primes, prime_total));
        assert_eq!(
            sums.combine(&counts, |a, b| a + b)
                .multiplicative_sum(|p, e| (p.pow(e + 1) - 1) / (p - 1)),
            sigma
        );
        assert!(quotient_blocks(n)
            .flat_map(|(q, block)| block.map(move |i| (q, i)))
            .eq((1..=n).map(|i| (n / i, i))));
        assert!(!is_prime(n) || nth_prime(primes) == n);
    }
}

#[test]
fn prime_counts_against_a_list() {
    let primes = primes_up_to(30_000_000);
    let powers =
        (2..5).flat_map(|k| (10..320u64).map(move |base| base.pow(k))).flat_map(|n| [n - 1, n]);
    for n in powers.chain((99_990..30_000_000).step_by(49_999)).filter(|&n| n < 30_000_000) {
        assert_eq!(prime_count(n), primes.partition_point(|&p| p <= n) as u64, "{n}");
    }
    (1..primes.len()).step_by(20_011).for_each(|n| assert_eq!(nth_prime(n as u64), primes[n - 1]));
}

#[test]
fn published_values() {
    assert_eq!(
        [11, 12, 13].map(|e| prime_count(10u64.pow(e))),
        [4118054813, 37607912018, 346065536839],
        "OEIS A006880"
    );
    assert_eq!(nth_prime(10_000_000_000), 252_097_800_623, "OEIS A006988");
    assert_eq!([9, 10].map(|e| mobius_sum(10u64.pow(e))), [-222, -33722], "OEIS A084237");
    assert_eq!(totient_sum(10_000_000_000), 30_396_355_092_886_216_366, "OEIS A064018");
    assert_eq!(squarefree_count(10u64.pow(18)), 607_927_101_854_022_750, "OEIS A071172");
    assert_eq!(quotient_blocks(u64::MAX).nth(1), Some((u64::MAX / 2, 2..=2)));
    panics("n = 0", || nth_prime(0));
    panics("v = 51", || PrimeSums::new(100, |v| v).up_to(51));
    panics("2^50", || totient_sum(u64::MAX));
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
    fn two_counting_methods_agree(n in any::<u64>(), bits in 20u32..33) {
        let n = n >> (64 - bits);
        assert_eq!(prime_count(n), PrimeSums::new(n, |v| v).up_to(n));
        let negated = PrimeSums::new(n, |v| v as i64);
        assert_eq!(mobius_sum(n), negated.combine(&negated, |a, _| -a).multiplicative_sum(|_, e| -i64::from(e == 1)));
        assert_eq!(squarefree_count(n) as i64, (1..=isqrt(n)).map(|d| i64::from(mobius(d)) * (n / (d * d)) as i64).sum::<i64>());
    }

    #[test]
    fn pascal_rule_at_the_edges(n in modulus(), k in modulus(), m in 1u64..1_000_000) {
        let table = Binomials::new(m);
        for k in [k, k % 5 + 1, (k & n).max(1)] {
            assert_eq!(table.binomial(n, k), (table.binomial(n - 1, k) + table.binomial(n - 1, k - 1)) % m);
        }
        assert_eq!(table.binomial(n, 2) as u128, n as u128 * (n as u128 - 1) / 2 % m as u128);
    }
}
