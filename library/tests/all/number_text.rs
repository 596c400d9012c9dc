//! Big fractions, decimals and other radixes, against num-bigint and `Fraction`.

use crate::support::*;
use ntlib::prelude::*;
use num_bigint::BigInt;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn big_fractions_agree_with_small_ones(a in signed(), b in signed(), c in -9i64..9, d in 1i64..9) {
        prop_assume!(b != 0);
        let (x, y) = (Fraction::new(a, b), Fraction::new(c, d));
        let (big_x, big_y) = (BigFraction::new(a, b), BigFraction::new(c, -d) * -1);
        let big = [&big_x + &big_y, &big_x - y, 2 * &big_x * &big_y, big_x.abs() / d, big_y.pow(3)];
        assert_eq!(big, [x + y, x - y, 2 * x * y, x.abs() / d, y.pow(3)].map(BigFraction::from));
        assert_eq!((big_x.floor(), big_x.ceil()), (x.floor().into(), x.ceil().into()));
        assert_eq!((big_x.cmp(&big_y), x.to_string().parse()), (x.cmp(&y), Ok(big_x.clone())));
        assert!((big_x.to_f64() - x.to_f64()).abs() <= 1e-15 * x.to_f64().abs());
        for places in [0, 1, 9, 60] {
            let text = format!("{x:.places$}");
            assert_eq!(format!("{big_x:.places$}"), text);
            let error = (text.parse::<BigFraction>().unwrap() - x).abs();
            assert!(error * BigInteger::new(10).pow(places as u32) * 2 <= 1.into());
        }
    }
}

#[test]
fn decimals_are_read_and_rounded() {
    for (text, above, below) in
        [("0.25", 1, 4), ("-.5", -1, 2), ("+7.", 7, 1), ("-0.0", 0, 1), ("012.50", 25, 2)]
    {
        assert_eq!(text.parse(), Ok(Fraction::new(above, below)));
        assert_eq!(
            Scanner::new(text.as_bytes()).read::<BigFraction>(),
            BigFraction::new(above, below)
        );
    }
    for text in [".", "-.", "1.2.3", "1.-2", "--1.0", "1e3", "1.5/2", "1/0", ""] {
        assert!(
            text.parse::<Fraction>().is_err() && text.parse::<BigFraction>().is_err(),
            "{text}"
        );
    }
    let tiny = Fraction::new(1, 1i128 << 60);
    assert_eq!(format!("{tiny:.200}").parse(), Ok(tiny));
    assert!(format!("0.{}", "3".repeat(40))
        .parse::<Fraction>()
        .unwrap_err()
        .to_string()
        .contains("does not fit"));
    let shown = [(1, 8), (-1, 8), (-1, 1000), (9999, 1000), (i128::MAX - 1, i128::MAX)]
        .map(|(p, q)| format!("{:6.2}", Fraction::new(p, q)));
    assert_eq!(shown, ["  0.13", " -0.13", "  0.00", " 10.00", "  1.00"]);
    let huge = BigFraction::new(10, 3).pow(2000);
    assert_eq!(((&huge + 1) / &huge).to_f64(), 1.0);
    assert_eq!((huge.to_f64(), huge.inv().to_f64()), (f64::INFINITY, 0.0));
    panics("divided by zero", || huge / 0);
}

#[test]
fn other_radixes() {
    let mut random = Random::new(1);
    for radix in [2, 3, 10, 16, 36] {
        for length in [1, 2, 13, 14, 15, 60, 447, 448, 449, 900, 2000, extent(4000, 200_000)] {
            let drawn = random.vec(length, 0..radix);
            for digits in [drawn, vec![radix - 1; length], [vec![1], vec![0; length]].concat()] {
                let text =
                    String::from_iter(digits.iter().map(|&d| char::from_digit(d, radix).unwrap()));
                let peer = -BigInt::parse_bytes(text.as_bytes(), radix).unwrap();
                let own = BigInteger::from_str_radix(&format!("-{}", text.to_uppercase()), radix)
                    .unwrap();
                assert_eq!(
                    (own.to_string(), own.to_str_radix(radix)),
                    (peer.to_string(), peer.to_str_radix(radix))
                );
            }
        }
    }
    let x = BigInteger::new(-171);
    assert_eq!(format!("{x:x} {x:#X} {x:010b} {:o}", BigInteger::zero()), "-ab -0xAB -010101011 0");
    let error = |text| BigInteger::from_str_radix(text, 2).unwrap_err().to_string();
    assert_eq!(
        [error("-102"), error("+")],
        ["character 4 is '2', not a digit in radix 2", "there are no digits"]
    );
    panics("radix = 37", || BigInteger::from_str_radix("1", 37));
}

/// Past 576 decimal digits a number is halved, and a power of ten has halves that are 0.
#[test]
fn digits_in_radixes_up_to_the_largest() {
    for radix in [2, 7, 65_536, 65_537, u32::MAX] {
        for length in [0, 575, 576, 577, 1152, 1153, extent(2500, 20_000)] {
            for step in [-1, 0, 1] {
                let own = BigInteger::new(10).pow(length as u32) + step;
                let digits = own.digits_in(radix);
                let peer = digits.iter().fold(BigInt::from(0), |high, &digit| high * radix + digit);
                assert_eq!(peer, BigInt::from(10).pow(length as u32) + step);
                assert!(digits.iter().all(|&digit| digit < radix));
                assert!(digits[0] != 0 || digits == [0]);
            }
        }
    }
}
