//! Inputs that broke other libraries, and common slips of lecture notes.

use crate::support::*;
use ntlib::*;

#[test]
fn factoring() {
    for (p, q) in [
        (2351473519, 5567019097),
        (10000537, 10002007),
        (352523, 352817),
        (2441, 4271),
        (2, 500000003),
    ] {
        assert_eq!([factorize(p * q), factorize_by_rho(p * q)], [[(p, 1), (q, 1)]; 2]);
        assert!([Some(p), Some(q)].contains(&pollard_rho(p * q)));
    }
    assert_eq!((factorize(1), pollard_rho(1)), (vec![], None));
    panics("n must not be 0", || factorize(0));
}

#[test]
fn composites_once_called_prime() {
    for n in
        [2007193456621, 2744715551581, 327490017037567, 1411807385341, 443538368977861, 1050535501]
    {
        assert!(!is_prime(n) && !is_prime_by_miller_rabin(n), "{n}");
    }
}

#[test]
fn shared_factors() {
    assert_eq!(crt(&[(899, 935), (66, 867), (15, 61)]).unwrap().0, 883539);
    let logs = [(2, 4, 6), (2, 16, 10), (29, 29, 1073), (5, 3, 1), (31, 7, 11)]
        .map(|(a, b, m)| discrete_log(a, b, m));
    assert_eq!(logs, [Some(2), Some(4), Some(1), Some(0), None]);
    assert_eq!(power_tower(&[2, 16], 48), 16);
}

#[test]
fn square_roots() {
    assert!(matches!(sqrt_mod(4, 8), Some(2 | 6)));
    assert!(sqrt_mod_all(1, 8).eq([1, 3, 5, 7]));
    assert!(sqrt_mod_all(17, 32).eq([7, 9, 23, 25]));
    assert!(sqrt_mod_all(9, 27).eq([3, 6, 12, 15, 21, 24]));
    for (a, m) in (0..9).flat_map(|a| [(a, 1), (a, 9), (a, 1009 * 1009)]) {
        let outcome = std::panic::catch_unwind(|| sqrt_mod_prime(a, m));
        assert!(outcome.map_or(true, |root| root.map(|root| root * root % m) == Some(a % m)));
    }
}

#[test]
fn extreme_moduli() {
    assert_eq!(ModInt::<1>::new(0).pow(0).value(), 0);
    assert_eq!(std::iter::empty::<ModInt<1>>().product::<ModInt<1>>().value(), 0);
    let minus_one = ModInt::<4294967291>::from(-1);
    assert_eq!(((minus_one * minus_one).value(), (minus_one + minus_one).value()), (1, 4294967289));
}

#[test]
fn worked_examples() {
    assert_eq!((gcd(2465473782, 12542367456), lcm(12, 30)), (6, 60));
    assert_eq!((exgcd(116, 44), exgcd(3, 5)), ((4, -3, 8), (1, 2, -1)));
    assert_eq!((sub_mod(30, 50, 71), inv_mod(9, 31)), (51, Some(7)));
    assert_eq!(
        [83160, 735134400, 897612484786617600].map(|n| divisors(n).len()),
        [128, 1344, 103680]
    );
    assert_eq!(LinearSieve::new(100_000).divisor_count_table().into_iter().max(), Some(128));
    assert_eq!([4, 9, 25].map(|n| LinearSieve::new(25).least_prime_factor(n)), [2, 3, 5].map(Some));
    assert_eq!((pow_float(2.0, i32::MIN), pow_float(2.0, -2)), (0.0, 0.25));
}
