//! The calls that a solution makes without thinking of types.

use crate::io::Trickle;
use crate::ntlib::prelude::*;
use crate::support::*;
use std::io::Read;

type Mint = ModInt998244353;

#[test]
fn choose_takes_any_integers() {
    DynModInt::set_modulus(7);
    let mut row = vec![1u64];
    for n in 0..30i32 {
        for k in -2..n + 3 {
            let wanted = usize::try_from(k).ok().and_then(|k| row.get(k)).map_or(0, |&c| c);
            assert_eq!(Mint::choose(n as usize, k as i8), Mint::new(wanted));
            assert_eq!(DynModInt::choose(n, i128::from(k)), DynModInt::new(wanted));
            assert!(Mint::choose(-1 - n, k).is_zero());
        }
        row = [vec![1], row.windows(2).map(|pair| pair[0] + pair[1]).collect(), vec![1]].concat();
    }
    for n in [u64::MAX.into(), 1 << 64, u128::MAX - 1] {
        assert_eq!(Mint::choose(n, n - 2), Mint::new(n) * (n - 1) / 2);
        assert_eq!(ModInt::<77>::choose(n, n - 3), ModInt::new(n) * (n - 1) * (n - 2) / 6);
        assert!(ModInt::<2>::choose(n, n & (n / 3)).is_one());
    }
    assert!(ModInt::<2>::choose(1u128 << 100, 1u128 << 99).is_zero());
}

#[test]
fn multinomials() {
    assert_eq!(Mint::multinomial(&[1, 4, 0, 4, 2]), Mint::new(34650));
    assert_eq!(ModInt::<13>::multinomial(&[13, 13]), ModInt::new(10400600));
    assert_eq!(Mint::multinomial(&[usize::MAX, 1]), Mint::new(usize::MAX) + 1);
    assert!(Mint::multinomial(&[]).is_one() && ModInt::<1>::new(0).is_one());
}

#[test]
fn integers_on_the_left_and_behind_references() {
    let (p, counts) = (Mint::new(3), [2usize, 5]);
    assert_eq!([(1 - p).pow(3), 2 * p, 1 + p, 6 / p], [-8, 6, 4, 2].map(Mint::new));
    assert_eq!(i64::MIN + p, p + i64::MIN);
    assert_eq!([p, p].iter().map(|p| 1 - p).product::<Mint>(), Mint::new(4));
    assert_eq!(counts.iter().map(Mint::new).sum::<Mint>(), counts.iter().sum());
    DynModInt::set_modulus(10);
    assert_eq!((1 / DynModInt::from(&-7i8)).value(), 7);
    assert_eq!(
        [DynModInt::new(u128::MAX), DynModInt::new(i128::MIN)].map(DynModInt::value),
        [5, 2]
    );
    panics("no inverse", || 1 / Mint::new(0));
}

#[test]
fn signed_remainders_and_wide_divisors() {
    for (a, b) in (0..400).map(|i| (i % 20 - 10, i / 20 - 10)) {
        let wanted = (0..12).find(|x| (x - a) % 4 == 0 && (x - b) % 6 == 0);
        assert_eq!(crt_i64(&[(a, 4), (b, 6)]), wanted.map(|x| (x, 12)));
        let (a, b) = (a.unsigned_abs(), b.unsigned_abs());
        for factor in [1, u128::MAX / 10, 1 << 120] {
            let product = |x: u64| u128::from(x) * factor;
            assert_eq!(gcd_u128(product(a), product(b)), product(slow_gcd(a, b)));
        }
    }
    assert_eq!(crt_i64(&[(i64::MIN, i64::MAX)]), Some((i64::MAX - 1, i64::MAX)));
    panics("not positive", || crt_i64(&[(0, -3)]));
    panics("does not fit i64", || crt_i64(&[(0, i64::MAX), (0, 2)]));
}

#[test]
fn raw_lines_are_the_same_however_the_input_arrives() {
    let text = "\u{FEFF} a \r\n12\n\n  two words \n34 the rest of a long line\nwhole \r\n\r\nlast";
    for pace in [1, 2, 3, 100] {
        let mut input = Scanner::new(Trickle(text.as_bytes(), pace).take(text.len() as u64));
        assert_eq!(input.raw_line().unwrap(), " a ");
        assert_eq!((input.read::<u8>(), input.has_next()), (12, true));
        assert_eq!([(); 3].map(|_| input.raw_line().unwrap()), ["", "", "  two words "]);
        assert_eq!(
            (input.read::<u8>(), &*input.raw_line().unwrap()),
            (34, " the rest of a long line")
        );
        assert_eq!(input.read_line(), "whole ");
        assert_eq!(Vec::from_iter(std::iter::from_fn(|| input.raw_line())), ["", "last"]);
    }
    assert_eq!(Scanner::new("\u{FEFF}".as_bytes()).raw_line(), None);
}

#[test]
fn a_missing_answer_has_a_stand_in() {
    let mut text = Vec::new();
    let mut out = Printer::new(&mut text);
    out.line_or(inv_mod(2, 4), -1);
    out.line_or(crt(&[(1, 2)]), "IMPOSSIBLE");
    drop(out);
    assert_eq!(text, b"-1\n1 2\n");
}
