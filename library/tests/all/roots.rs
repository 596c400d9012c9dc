use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

const PRIME_METHODS: [fn(u64, u64) -> Option<u64>; 3] = [sqrt_mod_prime, tonelli_shanks, cipolla];

#[test]
fn small_square_roots() {
    for m in 1..1300u64 {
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

#[test]
fn small_kth_roots() {
    for (m, k) in (1..260u64).flat_map(|m| (0..26).map(move |k| (m, k))) {
        let powers: Vec<u64> = (0..m).map(|x| slow_pow(x, k, m)).collect();
        for a in 0..=m {
            let power = kth_root_mod(a, k, m).map(|root| powers[root as usize]);
            assert_eq!(power, powers.contains(&(a % m)).then_some(a % m), "{a} {k} {m}");
        }
    }
}

#[test]
fn small_sums_of_two_squares() {
    for n in 0..5000 {
        let pairs =
            (0..=isqrt(n)).map(|a| (a, isqrt(n - a * a))).filter(|(a, b)| a * a + b * b == n);
        assert_eq!(two_squares(n), pairs.collect::<Vec<_>>());
    }
}

#[test]
fn gaussian_extremes() {
    let corners = [i64::MIN, i64::MIN + 1, -1, 0, 1, i64::MAX];
    let least = Gaussian::new(i64::MIN, i64::MIN);
    assert_eq!(
        (least / least, least % least, least.norm()),
        (Gaussian::new(1, 0), Gaussian::default(), 1 << 127)
    );
    for (re, im) in corners.iter().flat_map(|&re| corners.map(|im| (re, im))) {
        assert!(Gaussian::new(re, im).gcd(Gaussian::new(2, 0)).norm() <= 4);
    }
    panics("does not fit", || least * least);
    panics("does not fit", || -least);
    panics("divisor", || least / Gaussian::default());
    panics("p = 4", || sqrt_mod_prime_power(1, 4, 1));
    panics("p = 15", || cipolla(2, 15));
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

    #[test]
    fn planted_squares(a in any::<u32>(), b in any::<u32>()) {
        let (a, b) = (u64::from(a), u64::from(b));
        prop_assume!((a * a).checked_add(b * b).is_some());
        let n = a * a + b * b;
        let pairs = two_squares(n);
        assert!(pairs.contains(&(a, b)) && pairs.iter().all(|(a, b)| a * a + b * b == n));
    }

    #[test]
    fn gaussian_division(parts in any::<[i32; 6]>()) {
        let [a, b, c] = [0, 2, 4].map(|i| Gaussian::new(i64::from(parts[i] / 2), i64::from(parts[i + 1] / 2)));
        assert!(a / b * b + a % b == a && 2 * (a % b).norm() <= b.norm());
        let common = (a * c).gcd(b * c);
        assert_eq!([a * c % common, b * c % common, common % c], [Gaussian::default(); 3]);
        assert_eq!((a * c / common).gcd(b * c / common), Gaussian::new(1, 0));
    }
}
