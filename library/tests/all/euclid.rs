use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

fn check_exgcd(a: i64, b: i64) {
    let (g, x, y) = exgcd(a, b);
    assert_eq!(g as u64, slow_gcd(a.unsigned_abs(), b.unsigned_abs()));
    assert_eq!(a as i128 * x as i128 + b as i128 * y as i128, g as i128);
    let bound = |n: i64| (n.unsigned_abs() / 2 / g.max(1) as u64).max(1);
    assert!(x.unsigned_abs() <= bound(b) && y.unsigned_abs() <= bound(a));
}

#[test]
fn small_diophantine_equations() {
    for (a, b) in (-7..=7).flat_map(|a| (-7..=7).map(move |b| (a, b))).step_by(extent(4, 1)) {
        check_exgcd(a, b);
        for c in -12..=12 {
            let square = (-30..=30).flat_map(|x| (-30..=30).map(move |y| (x, y)));
            let all: Vec<(i64, i64)> = square.filter(|(x, y)| a * x + b * y == c).collect();
            let family = solve_diophantine(a, b, c);
            assert_eq!(family.is_some(), !all.is_empty());
            if let Some(family) = family.filter(|_| b != 0) {
                let mut from_zero =
                    all.iter().filter(|pair| pair.0 >= 0).map(|&(x, y)| (x as i128, y as i128));
                assert_eq!(from_zero.next(), Some((family.x, family.y)));
                assert_eq!(from_zero.next(), Some((family.x + family.dx, family.y + family.dy)));
            }
            for (x0, x1, y0, y1) in [(-30, 30, -30, 30), (0, 9, -4, 2), (3, 3, -9, 9), (2, 1, 0, 5)]
            {
                let inside =
                    all.iter().filter(|(x, y)| (x0..=x1).contains(x) && (y0..=y1).contains(y));
                assert_eq!(count_diophantine(a, b, c, x0..=x1, y0..=y1), inside.count() as u128);
            }
        }
    }
}

#[test]
fn small_congruences_and_systems() {
    for (m, a, b) in
        (1..20).flat_map(|m| (0..25).flat_map(move |a| (0..25).map(move |b| (m, a, b))))
    {
        let mut all = (0..3 * m).filter(|x| a * x % m == b % m);
        assert_eq!(solve_congruence(a, b, m), all.next().map(|x| (x, all.next().unwrap() - x)));
        for n in 1..13 {
            let system = [(a, m), (b, n), (a + b, 4)];
            let lcm = lcm_all(&[m, n, 4]);
            let least = (0..lcm).find(|x| system.iter().all(|(r, m)| x % m == r % m));
            assert_eq!(crt(&system), least.map(|x| (x, lcm)));
            assert_eq!(crt_mod(&system, 7), least.map(|x| x % 7));
        }
    }
    assert_eq!((crt(&[]), crt_mod(&[], 1)), (Some((0, 1)), Some(0)));
}

#[test]
fn results_that_do_not_fit() {
    let all = || i64::MIN..=i64::MAX;
    assert_eq!(count_diophantine(1, -1, 0, all(), all()), 1 << 64);
    assert_eq!(crt(&[(0, u64::MAX), (0, 2), (1, 4)]), None);
    assert_eq!(lcm_all(&[u64::MAX, 2, 0]), 0);
    assert_eq!(floor_sum(u64::MAX, 1, 2, 1 - u64::MAX as i128), 0, "the terms overflow and cancel");
    panics("u128", || count_diophantine(0, 0, 0, all(), all()));
    panics("a = ", || lcm(u64::MAX, 2));
    panics("values", || lcm_all(&[u64::MAX, 2]));
    panics("i64", || exgcd(i64::MIN, 0));
    panics("crt_mod", || crt(&[(0, u64::MAX), (0, 2)]));
    panics("system", || crt_mod(&[(0, 0)], 5));
    panics("i128", || floor_sum(u64::MAX, 1, 2, 0));
    panics("n must not", || min_of_linear_mod(0, 1, 1, 1));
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
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn gcds(a in edge(), b in edge(), c in modulus()) {
        assert_eq!(gcd(a, b), slow_gcd(a, b));
        assert_eq!(gcd_all(&[a, b, c]), slow_gcd(a, slow_gcd(b, c)));
        assert_eq!(checked_lcm(a, c), u64::try_from(a as u128 * c as u128 / slow_gcd(a, c) as u128).ok());
        if slow_gcd((a as i64).unsigned_abs(), (b as i64).unsigned_abs()) != 1 << 63 {
            check_exgcd(a as i64, b as i64);
        }
    }

    #[test]
    fn diophantine(a in signed(), b in signed(), c in signed()) {
        let g = slow_gcd(a.unsigned_abs(), b.unsigned_abs());
        let family = solve_diophantine(a, b, c);
        assert_eq!(family.is_some(), c == 0 || (g != 0 && c.unsigned_abs() % g == 0));
        if let Some(Diophantine { x, y, dx, dy }) = family {
            assert_eq!((a as i128 * x + b as i128 * y, a as i128 * dx + b as i128 * dy), (c as i128, 0));
            if let (Ok(x), Ok(y)) = (i64::try_from(x), i64::try_from(y)) {
                assert_eq!(count_diophantine(a, b, c, x..=x, y..=y), 1);
            }
        }
    }

    #[test]
    fn systems(x in any::<u128>(), p in modulus(), q in modulus(), m in modulus()) {
        let lcm = p as u128 * q as u128 / slow_gcd(p, q) as u128;
        let system = [p, q].map(|m| ((x % m as u128) as u64, m));
        assert_eq!(crt_mod(&system, m), Some((x % lcm % m as u128) as u64));
        if lcm >> 64 == 0 {
            assert_eq!(crt(&system), Some(((x % lcm) as u64, lcm as u64)));
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn gaussian_division(parts in any::<[i32; 6]>()) {
        let [a, b, c] = [0, 2, 4].map(|i| Gaussian::new(i64::from(parts[i] / 2), i64::from(parts[i + 1] / 2)));
        assert!(a / b * b + a % b == a && 2 * (a % b).norm() <= b.norm());
        let common = (a * c).gcd(b * c);
        assert_eq!([a * c % common, b * c % common, common % c], [Gaussian::default(); 3]);
        assert_eq!((a * c / common).gcd(b * c / common), Gaussian::new(1, 0));
    }
}
