use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

#[test]
fn small_logs_and_orders() {
    for m in 1..extent(66, 130u64) {
        let order = |a: u64| (1..=m).find(|&k| slow_pow(a, k, m) == 1 % m);
        for a in 0..m + 2 {
            let powers: Vec<u64> = (0..2 * m).map(|x| slow_pow(a, x, m)).collect();
            for b in 0..m + 2 {
                let least = powers.iter().position(|&power| power == b % m).map(|x| x as u64);
                assert_eq!([discrete_log(a, b, m), bsgs(a, b, m)], [least; 2], "{a} {b} {m}");
            }
            assert_eq!(multiplicative_order(a, m), order(a));
        }
        assert_eq!(primitive_root(m), (0..m).find(|&g| order(g) == Some(totient(m))));
    }
}

#[test]
fn safe_primes_of_every_size() {
    for bits in (20..=by_form(64, 48)).step_by(extent(4, 1)) {
        let p =
            (0..=u64::MAX >> (64 - bits)).rev().find(|&p| is_prime(p) && is_prime(p / 2)).unwrap();
        let g = primitive_root(p).unwrap();
        for x in [1, p / 3, p - 2] {
            assert_eq!(discrete_log(g, slow_pow(g, x, p), p), Some(x), "{p}");
        }
        assert_eq!(discrete_log(g * g, g, p), None);
    }
}

#[test]
fn tables_of_logs() {
    for p in primes_in(..extent(500, 2000)).chain([65_537, 1_030_307]) {
        let g = primitive_root(p).unwrap();
        let table = LogTable::new(g + p, p);
        (0..p - 1).for_each(|x| assert_eq!(table.log(slow_pow(g, x, p)), Some(x), "{p}"));
        assert_eq!(table.log(p), None);
    }
    for p in [998_244_353, 4_294_967_291] {
        let g = primitive_root(p).unwrap();
        let table = LogTable::new(g, p);
        (1..p)
            .step_by(40_009)
            .chain(p - 99..p)
            .for_each(|x| assert_eq!(slow_pow(g, table.log(x).unwrap(), p), x));
    }
    panics("g = 2", || LogTable::new(2, 7));
    panics("p = 9", || LogTable::new(2, 9));
    panics("discrete_log", || bsgs(2, 3, u64::MAX));
    panics("m must not be 0", || discrete_log(2, 3, 0));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn planted_logs(a in edge(), x in edge(), m in prop_oneof![modulus(), prime()], other in edge()) {
        let largest_order = factorize(totient(m)).last().map_or(1, |factor| factor.0);
        prop_assume!(largest_order <= by_form(u64::MAX, 1 << 40));
        let b = slow_pow(a, x, m);
        let found = discrete_log(a, b, m).unwrap();
        assert!(found <= x && slow_pow(a, found, m) == b);
        if let Some(order) = multiplicative_order(a, m) {
            assert_eq!(found, x % order);
            assert!(factorize(order).iter().all(|&(q, _)| slow_pow(a, order / q, m) != 1));
        }
        let log = discrete_log(a, other, m);
        assert!(log.map_or(true, |x| slow_pow(a, x, m) == other % m));
        if m < 1 << 36 {
            assert_eq!([bsgs(a, b, m), bsgs(a, other, m)], [Some(found), log]);
        }
    }
}
