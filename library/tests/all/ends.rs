//! Each tuned path at the very ends of its range, and on both sides of where it takes over.

use crate::factoring::check_factors;
use crate::support::*;
use ntlib::*;

/// The two numbers on each side of every power of two at which some path changes.
fn ends() -> impl Iterator<Item = u64> + Clone {
    let powers = [0u64, 1 << 16, 1 << 30, 1 << 31, 1 << 32, 1 << 62, 1 << 63];
    powers.into_iter().flat_map(|power| (0..5).map(move |i| power.wrapping_add(i).wrapping_sub(2)))
}

#[test]
fn modular_arithmetic() {
    for m in ends().filter(|&m| m != 0) {
        DynModInt::set_modulus(m);
        for (a, b) in ends().flat_map(|a| ends().map(move |b| (a, b))) {
            let (x, y) = (DynModInt::new(a), DynModInt::new(b));
            let sum = ((a as u128 + b as u128) % m as u128) as u64;
            assert_eq!([add_mod(a, b, m), (x + y).value()], [sum; 2], "{a} {b} {m}");
            assert_eq!([sub_mod(sum, b, m), (x + y - y).value()], [a % m; 2], "{a} {b} {m}");
            assert_eq!([mul_mod(a, b, m), (x * y).value()], [slow_mul(a, b, m); 2], "{a} {b} {m}");
            assert_eq!(pow_mod(a, b, m), slow_pow(a, b, m), "{a} {b} {m}");
            assert_eq!(gcd(a, b), slow_gcd(a, b));
            if m % 2 == 1 {
                let ring = Montgomery::new(m);
                assert_eq!(ring.decode(ring.pow(ring.encode(a), b)), slow_pow(a, b, m));
            }
        }
        for a in ends() {
            let product = inv_mod(a, m).map(|inverse| slow_mul(a, inverse, m));
            assert_eq!(product, (slow_gcd(a, m) == 1).then_some(1 % m), "{a} {m}");
        }
    }
}

#[test]
fn primality_and_factoring() {
    // Trial division ends at 29², and at the square of the last small prime.
    for centre in [29 * 29, 1621 * 1621, 1627 * 1627, 1 << 32, 1 << 63, u64::MAX - 300] {
        for n in centre - 300..=centre + 300 {
            assert_eq!(is_prime(n), slow_is_prime(n), "{n}");
            check_factors(n);
        }
    }
    check_factors(4_294_967_291 * 4_294_967_291);
    check_factors(4_294_967_291 * 4_294_967_279);
}

#[test]
fn roots_and_logarithms() {
    let neighbours = |n: u64| [prev_prime(n), next_prime(n)].into_iter().flatten();
    for p in [1 << 32, 1 << 63, u64::MAX].into_iter().flat_map(neighbours) {
        for x in ends() {
            let smaller = (x % p).min(p - x % p);
            assert_eq!(sqrt_mod_prime(slow_mul(x, x, p), p), Some(smaller), "{x} {p}");
        }
        let g = primitive_root(p).unwrap();
        assert_eq!(discrete_log(g, slow_pow(g, p - 2, p), p), Some(p - 2));
    }
    for (n, k) in ends().flat_map(|n| (1..=65).map(move |k| (n, k))) {
        let fits = |root: u128| root.checked_pow(k).map_or(false, |power| power <= n.into());
        let root = u128::from(iroot(n, k));
        assert!(fits(root) && !fits(root + 1), "{n} {k}");
        assert!(k != 2 || root == isqrt(n).into());
    }
}

/// It is wide enough to be sieved to its square root, so that no test stands behind the sieve.
#[test]
#[ignore = "slow"]
fn a_wide_window_of_primes_ends_with_the_greatest() {
    let (first, tested_from) = (u64::MAX - 300_000_000, u64::MAX - 100_000);
    let (mut previous, mut last_ones) = (first, Vec::new());
    for prime in primes_in(first..) {
        assert!(prime > previous, "{prime} follows {previous}");
        last_ones.extend((prime >= tested_from).then_some(prime));
        previous = prime;
    }
    assert!((tested_from..=u64::MAX).filter(|&n| slow_is_prime(n)).eq(last_ones));
}

#[test]
fn narrow_windows_end_anywhere_near_the_top() {
    for last in u64::MAX - 100..=u64::MAX {
        for window in [last..=last, last - 300..=last] {
            let primes = window.clone().filter(|&n| slow_is_prime(n));
            assert!(primes_in(window.clone()).eq(primes), "{last}");
            assert!(factorize_in(window.clone()).map(|(n, _)| n).eq(window));
        }
    }
}

#[test]
fn tables_of_binomials() {
    for m in [(1 << 24) - 3, 3u64.pow(15), 1 << 24] {
        let (table, n) = (Binomials::new(m), u64::MAX);
        let pairs = (u128::from(n) * u128::from(n - 1) / 2 % u128::from(m)) as u64;
        assert_eq!([2, n - 2, n].map(|k| table.binomial(n, k)), [pairs, pairs, 1]);
    }
    for p in [4_294_967_291, 4_294_967_311, u64::MAX - 58] {
        let factorial = (1..=1000).fold(1, |product, i| slow_mul(product, i, p));
        let table = Factorials::new(1000, p);
        assert_eq!(table.factorial(1000), factorial);
        assert_eq!(slow_mul(table.inverse_factorial(1000), factorial, p), 1);
    }
}

/// All entries have the largest stored form for one of these, so the sums are as large as can be.
#[test]
fn dot_products_of_the_largest_residues() {
    fn check<const M: u32>() {
        for x in [ModInt::<M>::new(-1), ModInt::new(2).inv().pow(64)] {
            for n in [7, 8, 9, 8191, 8192, 8193, 20_000] {
                let product = matrix_product(&[vec![x; n]], &vec![[x]; n]);
                assert_eq!(product, [[x * x * n]], "{n} {M}");
            }
        }
    }
    check::<998_244_353>();
    check::<{ u32::MAX }>();
}

#[test]
#[ignore = "slow"]
fn the_last_squarefree_numbers() {
    let last = (u64::MAX - 9..=u64::MAX).filter(|&n| mobius(n) != 0).count() as u64;
    assert_eq!(squarefree_count(u64::MAX) - squarefree_count(u64::MAX - 10), last);
}
