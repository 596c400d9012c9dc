//! `Fraction` against pairs of num-bigint's integers.

use crate::support::*;
use crate::wide::wide_edge;
use ntlib::*;
use num_bigint::BigInt;
use proptest::prelude::*;

/// In lowest terms, if that fits.
fn slow_fraction(numerator: BigInt, denominator: BigInt) -> Option<(i128, i128)> {
    let (mut common, mut rest) = (numerator.clone(), denominator.clone());
    while rest.bits() != 0 {
        (common, rest) = (rest.clone(), common % rest);
    }
    let common = if common.sign() == denominator.sign() { common } else { -common };
    let fitted = |part: BigInt| i128::try_from(part / &common).ok().filter(|&x| x != i128::MIN);
    fitted(numerator).zip(fitted(denominator))
}

fn check_operations(x: Fraction, y: Fraction) {
    let [a, b, c, d] =
        &[x.numerator(), x.denominator(), y.numerator(), y.denominator()].map(BigInt::from);
    let check = |expected: Option<(i128, i128)>, operation: fn(Fraction, Fraction) -> Fraction| {
        let Some(parts) = expected else { return panics("does not fit", || operation(x, y)) };
        let result = operation(x, y);
        assert_eq!((result.numerator(), result.denominator()), parts, "{x} {y}");
    };
    check(slow_fraction(a * d + c * b, b * d), |x, y| x + y);
    check(slow_fraction(a * d - c * b, b * d), |x, y| x - y);
    check(slow_fraction(a * c, b * d), |x, y| x * y);
    if c.bits() != 0 {
        check(slow_fraction(a * d, b * c), |x, y| x / y);
    }
    assert_eq!(x.cmp(&y), (a * d).cmp(&(c * b)));
    assert!(b * x.floor() <= *a && *a < b * x.floor() + b);
    assert!(b * x.ceil() >= *a && *a > b * x.ceil() - b);
    assert_eq!(x.to_string().parse(), Ok(x));
}

#[test]
fn all_small_fractions() {
    let parts = (-4..=4).flat_map(|n| [-4, -1, 1, 2, 3, 6].map(|d| (n, d)));
    for (n, d) in parts.clone() {
        let x = Fraction::new(n, d);
        assert_eq!(Some((x.numerator(), x.denominator())), slow_fraction(n.into(), d.into()));
        parts.clone().for_each(|(n, d)| check_operations(x, Fraction::new(n, d)));
    }
}

fn part() -> impl Strategy<Value = i128> {
    prop_oneof![
        wide_edge().prop_map(|n| (n as i128).max(-i128::MAX)),
        signed().prop_map(i128::from)
    ]
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_result_is_exact_or_a_panic(a in part(), b in part(), c in part(), d in part()) {
        prop_assume!(b != 0 && d != 0);
        check_operations(Fraction::new(a, b), Fraction::new(c, d));
        check_operations(Fraction::new(a, b), Fraction::new(c, b));
    }

    /// The sum's numerator overflows before a large factor of the denominators cancels.
    #[test]
    fn sums_fit_after_their_steps_overflow(a in part(), shared in 2..i64::MAX, twos in 0..50u32) {
        let g: i128 = i128::from(shared) << twos;
        let c = -(a % g * 3).rem_euclid(g);
        let c = (0..5).map(|k| c - k * g).find(|c| c % 5 == 0).map_or(c, |c| c / 5);
        check_operations(Fraction::new(a, 5 * g), Fraction::new(c, 3 * g));
    }
}

#[test]
fn it_is_written_as_users_would() {
    let (half, n) = (Fraction::new(-3i64, -6i8), 3usize);
    let mut x = 1 - half * n + &half / 2;
    x *= &half;
    assert_eq!(format!("{x} {:?} {x:>6}", x.abs().pow(-2)), "-1/8 64   -1/8");
    assert_eq!((1..=4).map(|i| Fraction::new(1, i)).sum::<Fraction>(), Fraction::new(25, 12));
    assert_eq!([half; 3].iter().product::<Fraction>().to_f64(), 0.125);
    assert_eq!(Fraction::new(i128::MIN, -2), Fraction::from(1u128 << 126));
    let mut text = Vec::new();
    Printer::new(&mut text).line(Scanner::new(&b"4/-6 +3 0/5"[..]).vec::<Fraction>(3));
    assert_eq!(text, b"-2/3 3 0\n");
}

#[test]
fn a_hilbert_matrix_is_inverted_exactly() {
    let hilbert = Matrix::from_fn(8, 8, |i, j| Fraction::new(1, i + j + 1));
    // OEIS A005249.
    assert_eq!(hilbert.det(), Fraction::new(1, 365356847125734485878112256000000i128));
    assert_eq!(hilbert.inverse().unwrap() * &hilbert, Matrix::identity(8));
    assert_eq!(Matrix::from([[1, 2], [2, 4]]).map(Fraction::from).rank(), 1);
}

#[test]
fn faults_are_named() {
    panics("denominator must not be 0", || Fraction::new(1, 0));
    panics("numerator does not fit", || Fraction::new(u128::MAX, 1));
    panics("does not fit", || Fraction::from(i128::MIN));
    panics("does not fit", || Fraction::new(-2, 1).pow(127));
    panics("divided by zero", || Fraction::new(1, 2) / 0);
    panics("\"1/0\"", || Scanner::new(&b"1/0"[..]).read::<Fraction>());
    for (text, word) in [("1/0", "denominator 0"), ("1.5.", "n/d"), ("1/", "n/d"), ("1/2/3", "n/d")]
    {
        assert!(text.parse::<Fraction>().unwrap_err().to_string().contains(word), "{text}");
    }
}
