use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

#[test]
fn small_prefix_sums() {
    let (mut primes, mut prime_total, mut mertens, mut totients, mut squarefree, mut sigma) =
        (0, 0, 0, 0, 0, 0);
    for n in 0..extent(1000, 3000u64) {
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
fn small_floor_sums_and_minima() {
    for (m, a, b) in
        (1..14).flat_map(|m| (-20..20).flat_map(move |a| (-20..20).map(move |b| (m, a, b))))
    {
        for n in 0..16 {
            let values = || (0..n as i128).map(|i| a * i + b);
            assert_eq!(
                floor_sum(n, m, a, b),
                values().map(|v| v.div_euclid(m as i128)).sum::<i128>()
            );
            if n > 0 && a >= 0 && b >= 0 {
                assert_eq!(
                    Some(min_of_linear_mod(n, m, a as u64, b as u64) as i128),
                    values().map(|v| v % m as i128).min()
                );
            }
        }
    }
}

#[test]
fn transforms_agree_with_their_definitions() {
    for length in 0..extent(34, 70u64) {
        let [a, b]: [Vec<i64>; 2] =
            [7, 11].map(|seed| (0..length).map(|i| slow_pow(seed, i, 101) as i64 - 50).collect());
        let slow = |index: fn(u64, u64) -> u64| {
            let pairs = || (1..length).flat_map(|i| (1..length).map(move |j| (i, j)));
            let entry = |n| {
                pairs()
                    .filter(|&(i, j)| index(i, j) == n)
                    .map(|(i, j)| a[i as usize] * b[j as usize])
                    .sum()
            };
            (0..length).map(entry).collect::<Vec<i64>>()
        };
        assert_eq!(gcd_convolution(&a, &b), slow(slow_gcd));
        assert_eq!(lcm_convolution(&a, &b), slow(|i, j| i * j / slow_gcd(i, j)));
        assert_eq!(dirichlet_convolution(&a, &b), slow(|i, j| i * j));
        let (mut down, mut up) = (a.clone(), a.clone());
        divisor_zeta(&mut down);
        multiple_zeta(&mut up);
        for n in 1..a.len() {
            assert_eq!(down[n], (1..=n).filter(|d| n % d == 0).map(|d| a[d]).sum::<i64>());
            assert_eq!(up[n], a[n..].iter().step_by(n).sum::<i64>());
        }
        divisor_mobius(&mut down);
        multiple_mobius(&mut up);
        assert_eq!((&down, &up), (&a, &a));
    }
    panics("length", || gcd_convolution(&[0], &[0, 1]));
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
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn lines(n in 1u64..300, m in modulus(), a in edge(), b in edge(), long in edge()) {
        let values = |a: i128| (0..n as i128).map(move |i| a * i + b as i128);
        assert_eq!(floor_sum(n, m, a as i64, b), values((a as i64).into()).map(|v| v.div_euclid(m as i128)).sum::<i128>());
        assert_eq!(Some(min_of_linear_mod(n, m, a, b) as i128), values(a.into()).map(|v| v % m as i128).min());
        assert_eq!(min_of_linear_mod(m, m, a, b), b % slow_gcd(a, m));
        let (a, b, long) = (a % m, b % m, long.max(1));
        let last = (a as u128 * (long - 1) as u128 + b as u128) / m as u128;
        assert_eq!(floor_sum(long, m, a, b) - floor_sum(long - 1, m, a, b), last as i128);
    }
}

fn quotients(n: u64) -> Vec<u64> {
    let mut all: Vec<u64> = quotient_blocks(n).map(|(v, _)| v).collect();
    all.reverse();
    all
}

#[test]
fn prime_sums_at_every_quotient() {
    let sieve = LinearSieve::new(3_000_000);
    let below = |v: u64| &sieve.primes()[..sieve.primes().partition_point(|&p| u64::from(p) <= v)];
    let sigma = sieve.divisor_sum_table();
    for n in (0..160).map(|i| 3_000_000 / (1 + i * i)).chain([1 << 21, 117_649]) {
        let (counts, sums) = (PrimeSums::new(n, |v| v), PrimeSums::new(n, |v| v * (v + 1) / 2));
        for v in quotients(n) {
            assert_eq!(counts.up_to(v), below(v).len() as u64);
            assert_eq!(sums.up_to(v), below(v).iter().map(|&p| u64::from(p)).sum::<u64>());
        }
        let at_power = |p: u64, e: u32| sigma[..=n as usize][p.pow(e) as usize];
        let total = sums.combine(&counts, |a, b| a + b).multiplicative_sum(at_power);
        assert_eq!(total, sigma[..=n as usize].iter().sum::<u64>());
    }
}

/// Large enough for several segments.
#[test]
fn prime_sums_of_a_large_n() {
    // The values of the Mertens function are from OEIS A084237.
    let (n, mertens) = extent((10_000_000_000, -33722), (100_000_000_000, -87856));
    let counts = PrimeSums::new(n, |v| v as i64);
    for v in quotients(n).into_iter().rev().step_by(9973).chain([n / 2, n / 4641, n / 4642]) {
        assert_eq!(counts.up_to(v), prime_count(v) as i64);
    }
    assert_eq!(counts.multiplicative_sum(|_, _| 1), n as i64);
    let mobius = counts.combine(&counts, |a, _| -a);
    assert_eq!(mobius.multiplicative_sum(|_, e| -i64::from(e == 1)), mertens);
}

#[test]
fn dirichlet_sums_agree_with_the_values() {
    type Mint = ModInt998244353;
    let mut random = ntlib::prelude::Random::new(1);
    for n in (0..400).chain([999, 1000, 1001, 27_000, 65_535, 65_536, 65_792]) {
        let mut function = || {
            (0..=n).map(|i| Mint::new(i.min(1) * random.range(1..1u64 << 29))).collect::<Vec<_>>()
        };
        let (f, g) = (function(), function());
        let summed = |f: &[Mint]| DirichletSums::<Mint>::new(n, |v| f[..=v as usize].iter().sum());
        let (of_f, of_g, product) =
            (summed(&f), summed(&g), summed(&dirichlet_convolution(&f, &g)));
        assert!(quotients(n).into_iter().map(|v| of_f.up_to(v)).eq(of_f.to_vec()));
        assert_eq!(of_f.product(&of_g).to_vec(), product.to_vec());
        assert_eq!(product.quotient(&of_g).to_vec(), of_f.to_vec());
        assert_eq!(product.product(&of_f.inverse()).to_vec(), of_g.to_vec());
        assert_eq!(of_f.combine(&of_g, |a, b| a - b).up_to(n), of_f.up_to(n) - of_g.up_to(n));
    }
}

#[test]
fn dirichlet_sums_of_a_large_n() {
    // The sums of the divisor counts are from OEIS A057494.
    let (n, divisor_count_sum) =
        extent((100_000_000, 1_857_511_568), (10_000_000_000, 231_802_823_220));
    let ones = DirichletSums::new(n, i128::from);
    let identity = DirichletSums::new(n, |v| i128::from(v) * i128::from(v + 1) / 2);
    let (mobius, totients) = (ones.inverse(), identity.quotient(&ones));
    for v in [n, n / 7, n / 2154, n / 2155, n / 99_999] {
        assert_eq!(
            (mobius.up_to(v), totients.up_to(v)),
            (mobius_sum(v).into(), totient_sum(v) as i128)
        );
    }
    assert_eq!(ones.product(&ones).up_to(n), divisor_count_sum);
    panics("no inverse", || DirichletSums::new(9, |v| 2 * v as i64).inverse());
    panics("no inverse", || DirichletSums::new(9, |_| 0).inverse());
    panics("n = 9", || ones.product(&DirichletSums::new(9, i128::from)));
    panics("v = 6", || DirichletSums::new(9, i128::from).up_to(6));
    panics("2^50", || DirichletSums::new(u64::MAX, i128::from));
}
