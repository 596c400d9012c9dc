use crate::support::*;
use ntlib::prelude::*;
use proptest::prelude::*;

#[test]
fn every_i8_against_the_definitions() {
    let fitted = |value: i32| i8::try_from(value).ok();
    for a in i8::MIN..=i8::MAX {
        let x = i32::from(a);
        let is_prime = |n: &i8| *n > 1 && (2..*n).all(|d| n % d != 0);
        let primes: Vec<i8> = (0..=127).filter(is_prime).collect();
        assert_eq!(a.is_prime(), primes.contains(&a));
        assert_eq!(a.prev_prime(), primes.iter().copied().rfind(|&p| p < a));
        assert_eq!(a.primes_up_to(), primes[..primes.partition_point(|&p| p <= a)]);
        if let Some(&next) = primes.iter().find(|&&p| p > a) {
            assert_eq!(a.next_prime(), next);
        }
        for b in i8::MIN..=i8::MAX {
            let y = i32::from(b);
            let common = (1..=128).rfind(|d| x % d == 0 && y % d == 0).filter(|_| x | y != 0);
            if let Some(common) = fitted(common.unwrap_or(0)) {
                assert_eq!(a.gcd(b), common);
            }
            assert_eq!(a.checked_lcm(b), fitted((x * y).abs() / common.unwrap_or(1)));
            let exact = f64::from(x) / f64::from(y);
            if b != 0 && exact < 128.0 {
                let rounded = (exact.floor() as i8, exact.ceil() as i8);
                assert_eq!((a.floor_div(b), a.ceil_div(b)), rounded);
            }
            if b > 0 {
                let inverse = (0..b).find(|&i| (x * i32::from(i) - 1) % y == 0);
                assert_eq!(a.inv_mod(b), inverse);
                for c in [i8::MIN, -1, 0, a, i8::MAX] {
                    assert_eq!(i32::from(a.mul_mod(c, b)), (x * i32::from(c)).rem_euclid(y));
                }
                assert_eq!(a.pow_mod(3, b), fitted((x * x * x).rem_euclid(y)).unwrap());
                if let Some(i) = inverse.map(i32::from) {
                    assert_eq!(a.pow_mod(-2, b), fitted(i * i % y).unwrap());
                }
            }
        }
    }
}

macro_rules! arithmetic_functions_of {
    ($($integer:ident)+) => {$(
        let sieve = LinearSieve::new(50);
        for n in 1..=50 as $integer {
            let divisors: Vec<$integer> = (1..=n).filter(|d| n % d == 0).collect();
            assert_eq!(n.divisors(), divisors);
            assert_eq!(n.divisor_count() as usize, divisors.len());
            assert_eq!(n.divisor_sum(), divisors.iter().sum::<$integer>());
            assert_eq!(n.totient() as usize, (1..=n).filter(|&i| i.gcd(n) == 1).count());
            assert_eq!(n.mobius(), slow_mobius(n as u64));
            let factors = slow_factorize(n as u64).into_iter().map(|(p, e)| (p as $integer, e));
            assert_eq!(n.factorize(), factors.collect::<Vec<_>>());
            assert_eq!(n.factorize_with(&sieve), n.factorize());
            assert_eq!(n.divisors_with(&sieve), divisors);
            assert_eq!(IntegerMethods::isqrt(n), (0..9).rfind(|r| r * r <= n).unwrap());
            assert_eq!(n.iroot(3), (0..5).rfind(|r| r * r * r <= n).unwrap());
        }
        let most = $integer::MAX;
        assert_eq!(most.factorize().iter().map(|&(p, e)| p.pow(e)).product::<$integer>(), most);
        assert_eq!((most.lcm(most), (most - 1).pow_mod(most, most)), (most, most - 1));
    )+};
}

#[test]
fn every_type_has_the_arithmetic_functions() {
    arithmetic_functions_of!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn signed_residues_at_the_edges(a in signed(), b in signed(), m in signed()) {
        let m = m.saturating_abs().max(1);
        let (x, y) = (i128::from(a), i128::from(b));
        let residue = |value: i128| value.rem_euclid(m.into()) as i64;
        assert_eq!(a.add_mod(b, m), residue(x + y));
        assert_eq!(a.sub_mod(b, m), residue(x - y));
        assert_eq!(a.mul_mod(b, m), residue(x * y));
        let base = if b < 0 { a.inv_mod(m) } else { Some(residue(x)) };
        if let Some(base) = base {
            assert_eq!(a.pow_mod(b, m) as u64, slow_pow(base as u64, b.unsigned_abs(), m as u64));
        }
        let is_unit = slow_gcd(a.unsigned_abs(), m as u64) == 1;
        assert_eq!(a.inv_mod(m).map(|i| residue(x * i128::from(i))), is_unit.then(|| 1 % m));
    }

    #[test]
    fn unsigned_at_the_edges(a in edge(), b in edge(), m in modulus()) {
        assert_eq!((a.gcd(b), a.is_prime()), (slow_gcd(a, b), slow_is_prime(a)));
        assert_eq!((a.mul_mod(b, m), a.pow_mod(b, m)), (slow_mul(a, b, m), slow_pow(a, b, m)));
        assert_eq!((a.floor_div(m), a.ceil_div(m)), (a / m, a / m + u64::from(a % m != 0)));
    }
}

#[test]
fn what_has_no_meaning_or_no_room_panics_at_the_caller() {
    panics("does not fit i64", || i64::MIN.gcd(0));
    panics("does not fit u32", || 65_536u32.lcm(65_537));
    panics("does not fit u64", || u64::MAX.lcm(2));
    panics("does not fit i8", || 127i8.next_prime());
    panics("does not fit", || u64::MAX.next_prime());
    panics("does not fit u8", || 240u8.divisor_sum());
    panics("does not fit i32", || i32::MIN.floor_div(-1));
    panics("divisor", || 1usize.ceil_div(0));
    panics("modulus m", || 2i64.pow_mod(3, -5));
    panics("modulus m", || 2usize.inv_mod(0));
    panics("no inverse", || 2i64.pow_mod(-1, 4));
    panics("positive, but is -6", || (-6i32).factorize());
    panics("positive, but is 0", || 0usize.divisors());
    panics("positive", || (-1isize).totient());
    panics("in 1..=9", || 10i64.factorize_with(&LinearSieve::new(9)));
    panics("negative", || (-8i64).iroot(3));
}
