use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

const PRIME_METHODS: [fn(u64, u64) -> Option<u64>; 3] = [sqrt_mod_prime, tonelli_shanks, cipolla];

#[test]
fn small_square_roots() {
    for m in 1..extent(520, 1300u64) {
        let mut roots = vec![Vec::new(); m as usize];
        (0..m).for_each(|x| roots[(x * x % m) as usize].push(x));
        for (a, roots) in (m..).zip(roots) {
            assert_eq!(sqrt_mod_all(a, m).collect::<Vec<_>>(), roots, "{a} {m}");
            assert!(sqrt_mod(a, m).map_or(roots.is_empty(), |root| roots.contains(&root)));
            if let [(p, k)] = factorize(m)[..] {
                assert_eq!(sqrt_mod_prime_power(a, p, k), roots.first().copied());
                assert!(
                    k > 1
                        || PRIME_METHODS
                            .iter()
                            .all(|method| method(a, p) == roots.first().copied())
                );
            }
        }
    }
}

/// An answer for a composite modulus is a true one; else the call says why there is none.
#[test]
fn moduli_that_are_not_prime() {
    for method in PRIME_METHODS {
        for (a, m) in (0..70).flat_map(|m| (0..m.max(1)).map(move |a| (a, m))) {
            match std::panic::catch_unwind(|| method(a, m)) {
                Ok(Some(root)) => assert_eq!(root * root % m, a),
                Ok(None) => assert!((0..m).all(|x| x * x % m != a), "{a} {m}"),
                Err(_) => assert!(!is_prime(m)),
            }
        }
    }
    // The searches for a non-square would run to its least factor.
    let carmichael = 1_452_961 * 2_905_921 * 4_358_881;
    panics("must be prime", || tonelli_shanks(3, carmichael));
    panics("must be prime", || cipolla(3, carmichael));
    panics("p = 15", || cipolla(2, 15));
    panics("p = 1 ", || tonelli_shanks(0, 1));
    panics("p = 4", || sqrt_mod_prime_power(1, 4, 1));
    panics("k must not", || iroot(1, 0));
}

#[test]
fn small_kth_roots() {
    for (m, k) in (1..extent(130, 260u64)).flat_map(|m| (0..26).map(move |k| (m, k))) {
        let powers: Vec<u64> = (0..m).map(|x| slow_pow(x, k, m)).collect();
        for a in 0..=m {
            let power = kth_root_mod(a, k, m).map(|root| powers[root as usize]);
            assert_eq!(power, powers.contains(&(a % m)).then_some(a % m), "{a} {k} {m}");
        }
    }
}

#[test]
fn small_symbols() {
    for (a, n) in (0..120).flat_map(|a| (1..120).step_by(2).map(move |n| (a, n))) {
        let slow = |p: u64| {
            if a % p == 0 {
                0
            } else if (1..p).any(|x| x * x % p == a % p) {
                1
            } else {
                -1i32
            }
        };
        assert_eq!(
            jacobi(a, n),
            slow_factorize(n).iter().map(|&(p, e)| slow(p).pow(e)).product::<i32>()
        );
    }
    panics("n = 4", || jacobi(1, 4));
    panics("p = 9", || legendre(1, 9));
    panics("n must not be 0", || totient(0));
    panics("n must not be 0", || divisors(0));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn roots_modulo_primes(x in edge(), p in prop_oneof![3 => prime(), 1 => Just(998_244_353), 1 => Just(0xFFFF_FFFF_0000_0001)]) {
        for method in PRIME_METHODS {
            assert_eq!(method(slow_mul(x, x, p), p), Some((x % p).min(p - x % p)));
            assert_eq!(method(x, p).is_none(), slow_pow(x, p / 2, p) > 1);
        }
    }

    #[test]
    fn roots_modulo_anything(x in edge(), k in edge(), m in prop_oneof![modulus(), prime()]) {
        let square = slow_mul(x, x, m);
        assert!(sqrt_mod_all(square, m).take(9).chain([sqrt_mod(square, m).unwrap()]).all(|r| slow_mul(r, r, m) == square));
        assert_eq!(kth_root_mod(x, 2, m).is_some(), sqrt_mod(x, m).is_some());
        for k in [k, k % 64, factorize(totient(m)).last().map_or(1, |factor| factor.0)] {
            let power = slow_pow(x, k, m);
            assert_eq!(slow_pow(kth_root_mod(power, k, m).unwrap(), k, m), power);
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn integer_roots(n in edge(), k in 1u32..70) {
        for k in [2, 3, k] {
            let root = iroot(n, k);
            assert!(root.pow(k) <= n && (root as u128 + 1).checked_pow(k).map_or(true, |power| power > n as u128));
            assert_eq!(iroot(root.pow(k), k), root);
            assert_eq!(iroot(root.pow(k).saturating_sub(1), k), root.saturating_sub(1));
        }
        let root = iroot(n, 2);
        assert_eq!([n, root * root, (root * root).saturating_sub(1)].map(isqrt), [root, root, root.saturating_sub(1)]);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn euler_criterion(a in edge(), p in prime()) {
        prop_assume!(p > 2);
        assert_eq!(reduce_mod(legendre(a, p), p), slow_pow(a, p / 2, p));
        assert!(miller_rabin(p, a) && fermat_test(p, a));
    }
}

#[test]
fn perfect_powers() {
    let mut powers = std::collections::BTreeMap::new();
    for (base, k) in (2..70_000u64).flat_map(|base| (2..64).map(move |k| (base, k))) {
        base.checked_pow(k).map(|n| powers.entry(n).or_insert((base, k)));
    }
    (0..100_000).for_each(|n| assert_eq!(perfect_power(n), powers.get(&n).copied()));
    for (&n, &power) in powers.iter().filter(|(_, power)| power.0 < 3000) {
        assert_eq!((perfect_power(n), perfect_power(n + 1).is_some()), (Some(power), n == 8));
    }
    assert_eq!(perfect_power(u64::from(u32::MAX).pow(2)), Some((u32::MAX.into(), 2)));
    assert_eq!(perfect_power(u64::MAX), None);
}
