//! `BigInteger` against num-bigint, at the edges of limbs and on both sides of each change of method.

use crate::io::Trickle;
use crate::support::*;
use ntlib::prelude::*;
use num_bigint::BigInt;
use proptest::prelude::*;
use std::collections::HashSet;

const LIMB: u64 = 10u64.pow(18);

fn big(text: &str) -> BigInteger {
    text.parse().unwrap()
}

fn ours(value: &BigInt) -> BigInteger {
    big(&value.to_string())
}

fn from_limbs(limbs: &[u64]) -> BigInt {
    limbs.iter().fold(BigInt::ZERO, |high, &limb| high * LIMB + limb)
}

fn limb() -> impl Strategy<Value = u64> {
    let edges = vec![0, 1, 2, LIMB / 8 - 1, LIMB / 8, LIMB / 2 - 1, LIMB / 2, LIMB - 2, LIMB - 1];
    prop_oneof![proptest::sample::select(edges), 0..LIMB]
}

fn number(most_limbs: usize) -> impl Strategy<Value = BigInt> {
    let near_a_type = (proptest::sample::select(vec![0, 63, 64, 127, 128]), -2..3)
        .prop_map(|(bits, step)| (BigInt::from(1) << bits) + step);
    let of_limbs = proptest::collection::vec(limb(), 0..=most_limbs).prop_map(|l| from_limbs(&l));
    (prop_oneof![1 => near_a_type, 3 => of_limbs], any::<bool>()).prop_map(|(size, is_negative)| {
        if is_negative {
            -size
        } else {
            size
        }
    })
}

/// Random limbs, all nines, and a power of the base.
fn of_length(limbs: usize) -> [BigInt; 3] {
    let power = BigInt::from(LIMB).pow(limbs as u32 - 1);
    [from_limbs(&Random::new(limbs as u64).vec(limbs, 1..LIMB)), &power * LIMB - 1, power]
}

fn slow_big_gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = (a.magnitude().clone(), b.magnitude().clone());
    while b.bits() != 0 {
        (a, b) = (b.clone(), a % b);
    }
    a.into()
}

fn check_arithmetic(a: &BigInt, b: &BigInt) {
    let (x, y) = (ours(a), ours(b));
    assert_eq!((&x + &y, &x - &y, -&x), (ours(&(a + b)), ours(&(a - b)), ours(&-a)));
    assert_eq!((&x * &y, x.cmp(&y)), (ours(&(a * b)), a.cmp(b)));
    if b.bits() != 0 {
        assert_eq!((&x / &y, &x % &y), (ours(&(a / b)), ours(&(a % b))));
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn short_numbers(a in number(5), b in number(4)) {
        check_arithmetic(&a, &b);
        let (x, y) = (ours(&a), ours(&b));
        prop_assert_eq!(format!("{x} {x:+045} {x:>50?}"), format!("{a} {a:+045} {a:>50?}"));
        prop_assert_eq!(x.gcd(&y), ours(&slow_big_gcd(&a, &b)));
        prop_assert_eq!(x.abs().isqrt(), ours(&a.magnitude().sqrt().into()));
        prop_assert_eq!(x.pow(5), ours(&a.pow(5)));
        prop_assert_eq!(i128::try_from(&x).ok(), i128::try_from(&a).ok());
        prop_assert_eq!(u128::try_from(&x).ok(), u128::try_from(&a).ok());
        prop_assert_eq!(i64::try_from(&x).ok(), i64::try_from(&a).ok());
        prop_assert_eq!(x.digits(), a.to_radix_be(10).1);
        prop_assert_eq!(x.digit_count(), x.digits().len());
        prop_assert_eq!(HashSet::from([x.clone(), &x + &y - &y, -(-&x)]).len(), 1);
    }

    #[test]
    fn words_on_the_right(a in number(6), word in edge(), radix in 2..=256u32) {
        let (x, signed) = (ours(&a), word as i64);
        prop_assert_eq!((&x * word, &x * signed), (ours(&(&a * word)), ours(&(&a * signed))));
        prop_assert_eq!((&x + word, signed - &x), (ours(&(&a + word)), ours(&(signed - &a))));
        let m = word.max(1);
        let residue = u64::try_from((&a % m + m) % m).unwrap();
        DynModInt::set_modulus(m);
        prop_assert_eq!((DynModInt::new(&x).value(), x.rem_euclid(m)), (residue, residue.into()));
        prop_assert_eq!(ModInt::<1000>::new(&x), ModInt::new(i64::try_from(&a % 1000).unwrap()));
        let digits: Vec<u32> = a.to_radix_be(radix).1.into_iter().map(u32::from).collect();
        prop_assert_eq!(x.digits_in(radix), digits);
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn quotients_that_are_nearly_whole(quotient in number(70), b in number(70), step in -1..2) {
        check_arithmetic(&(quotient * &b + step), &b);
    }

    #[test]
    fn roots_gcds_and_powers(a in number(30), b in number(12), common in number(6), e in number(2)) {
        let (x, square) = (ours(&a).abs(), ours(&(&a * &a)));
        prop_assert_eq!((square.isqrt(), (&square + &x * 2).isqrt()), (x.clone(), x.clone()));
        prop_assert!(x.is_zero() || (square - 1).isqrt() == x - 1);
        let (first, second) = (&a * &common, &b * &common);
        prop_assert_eq!(ours(&first).gcd(&ours(&second)), ours(&slow_big_gcd(&first, &second)));
        let (e, m) = (BigInt::from(e.magnitude().clone()), &common * &common + 1);
        prop_assert_eq!(ours(&a).pow_mod(ours(&e), ours(&m)), ours(&a.modpow(&e, &m)));
    }
}

#[test]
fn all_small_pairs_act_as_integers_do() {
    let ends = [i128::MIN, i128::MIN + 1, i128::MAX];
    for a in (-12..=12).chain(ends) {
        (-12..=12).chain(ends).for_each(|b| check_arithmetic(&a.into(), &b.into()));
    }
    for n in 0..3000u64 {
        assert_eq!(
            BigInteger::new(n).isqrt(),
            (0..).find(|r| r * r > n).map(|r| r - 1).unwrap().into()
        );
    }
}

#[test]
fn both_sides_of_each_change_of_method() {
    let lengths =
        extent(&[1, 2, 16, 17, 128, 129][..], &[1, 2, 3, 15, 16, 17, 18, 29, 128, 129, 257, 700]);
    for (i, &short) in lengths.iter().enumerate() {
        for &long in &lengths[i..] {
            for (a, b) in of_length(long).iter().zip(of_length(short).iter().cycle().skip(long % 2))
            {
                let (x, y, product) = (ours(a), ours(b), ours(&(a * b)));
                assert_eq!(&x * &y, product);
                assert_eq!(product.div_rem(&x), (y.clone(), 0.into()));
                assert_eq!((product - 1).div_rem(&y), (x - 1, y - 1));
            }
        }
    }
}

#[test]
#[ignore = "slow"]
fn a_million_nines() {
    let nines = BigInteger::new(10).pow(1_000_000) - 1;
    let square = &nines * &nines;
    assert!(square.to_string() == format!("{}8{}1", "9".repeat(999_999), "0".repeat(999_999)));
    assert!(square.isqrt() == nines && (square - 1).div_rem(&nines) == (&nines - 1, nines - 1));
}

#[test]
fn operators_take_what_users_write() {
    let (mut x, n) = (BigInteger::from(u128::MAX), 3usize);
    x += &x.clone();
    x -= u128::MAX;
    x *= n;
    x /= &n;
    x %= 1000;
    assert_eq!(((2 * &x + 1).pow(2) - 1, 1000 % x), (829_920.into(), 90.into()));
    let all: BigInteger = (1..=30).product();
    assert_eq!([&all, &all].into_iter().sum::<BigInteger>(), big_factorial(30) * 2);
    let fibonacci = Matrix::from([[1, 1], [1, 0]]).map(BigInteger::new).pow(200);
    assert_eq!(fibonacci[0][1], big("280571172992510140037611932413038677189525"));
    assert_eq!((big("-1").pow(u32::MAX), big("0").pow(0)), ((-1).into(), 1.into()));
    assert_eq!(BigInteger::new(2).pow(200).to_f64(), 2f64.powi(200));
}

#[test]
fn text_is_read_and_printed() {
    let long = format!("-1{}7", "0".repeat(100_000));
    let text = format!("+0012 -0 {long} -{}5 {}\n", "0".repeat(50), u128::MAX);
    let values: Vec<BigInteger> = Scanner::new(Trickle(text.as_bytes(), 999)).vec(5);
    let mut printed = Vec::new();
    Printer::new(&mut printed).line(&values);
    assert!(printed == format!("12 0 {long} -5 {}\n", u128::MAX).as_bytes());
}

#[test]
fn faults_are_named() {
    let error = |text: &str| text.parse::<BigInteger>().unwrap_err().to_string();
    assert_eq!([error(""), error("-")], ["there are no digits"; 2]);
    assert_eq!(error(&format!("-{}é", "1".repeat(50))), "character 52 is 'é', not a digit");
    assert!(["--1", "1 ", "1_0", "1.0", "0x1"].iter().all(|text| error(text).contains("digit")));
    assert_eq!(u8::try_from(big("256")).unwrap_err().to_string(), "the number does not fit u8");
    let x = big(&"9".repeat(50));
    panics("\"1x\" as BigInteger: character 2", || Scanner::new(&b"1x"[..]).read::<BigInteger>());
    panics("divided by zero", || &x / 0);
    panics("divided by zero", || 5 % big("0"));
    panics("divided by zero", || x.div_rem(0));
    panics("negative", || (-&x).isqrt());
    panics("exponent e", || x.pow_mod(-1, 5));
    panics("modulus m", || x.pow_mod(1, 0));
    panics("radix", || x.digits_in(1));
    panics("10^9 digits", || x.pow(u32::MAX));
    panics("10^9 digits", || big_factorial(u64::MAX));
    panics("10^9 digits", || big_binomial(u64::MAX, 1 << 40));
    panics("modulus", || big_crt(&[(0, 0)]));
}

#[test]
fn factorials_and_binomials_follow_their_recurrences() {
    let (mut factorial, mut row) = (BigInt::from(1), vec![BigInt::from(1)]);
    for n in 0..extent(60, 200) {
        assert_eq!((big_factorial(n), big_binomial(n, n + 1)), (ours(&factorial), 0.into()));
        assert!((0..=n).map(|k| big_binomial(n, k)).eq(row.iter().map(ours)));
        factorial *= n + 1;
        let inner = row.windows(2).map(|pair| &pair[0] + &pair[1]);
        row = [1.into()].into_iter().chain(inner).chain([1.into()]).collect();
    }
    let top = (0..40).fold(BigInt::from(1), |c, i| c * (u64::MAX - i) / (i + 1));
    assert_eq!(big_binomial(u64::MAX, u64::MAX - 40), ours(&top));
    // OEIS A244060 and A061010.
    let digits = big_factorial(10_000).digits();
    assert_eq!(
        (digits.iter().map(|&d| u32::from(d)).sum::<u32>(), digits.len()),
        (149_346, 35_660)
    );
}

#[test]
fn pell_solutions_solve_and_are_the_least() {
    for d in (0..extent(200, 2000)).chain([1621, 1_000_099, u64::MAX]) {
        let Some((x, y)) = big_pell(d) else {
            assert_eq!(isqrt(d).pow(2), d);
            continue;
        };
        assert_eq!(&x * &x - &y * &y * d, 1.into());
        assert_eq!(u128::try_from(x).ok().zip(u128::try_from(y).ok()), checked_pell(d));
    }
    let x = "6298101812493732343034974500091457815529942308667051412857352310169665125001";
    assert_eq!(big_pell(1621).unwrap().0, big(x));
}

#[test]
#[ignore = "slow"]
fn a_pell_solution_out_of_reach_is_no_hang() {
    panics("d = 1000000000000000003", || big_pell(1_000_000_000_000_000_003));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn remainders_give_the_number_back(
        moduli in proptest::collection::vec(modulus(), 0..8), a in number(9), error in 0..2u64
    ) {
        let a = &a * &a;
        let mut system: Vec<_> = moduli.iter().map(|&m| (u64::try_from(&a % m).unwrap(), m)).collect();
        let lcm = moduli.iter().fold(BigInt::from(1), |l, &m| &l / slow_big_gcd(&l, &m.into()) * m);
        prop_assert_eq!(big_crt(&system), Some((ours(&(&a % &lcm)), ours(&lcm))));
        system.extend(system.first().map(|&(residue, m)| (residue + error, m)));
        let is_broken = error == 1 && moduli.first().is_some_and(|&m| m > 1);
        prop_assert_eq!(big_crt(&system).is_none(), is_broken);
    }
}
