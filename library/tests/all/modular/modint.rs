use crate::support::*;
use ntlib::*;
use proptest::prelude::*;
use std::collections::HashSet;

macro_rules! check {
    ($kind:ty, $m:expr, $a:expr, $b:expr) => {{
        let (m, a, b): (u64, u64, u64) = ($m, $a, $b);
        let (x, y) = (<$kind>::from(a), <$kind>::new(b));
        let value = |x: $kind| x.to_string().parse::<u64>().unwrap();
        assert_eq!(
            [x + y, x - y, x * y, -x, x.pow(b)].map(value),
            [
                add_mod(a, b, m),
                sub_mod(a, b, m),
                slow_mul(a, b, m),
                sub_mod(0, a, m),
                slow_pow(a, b, m)
            ]
        );
        let (by_x, by_y) = (&x, &y);
        assert_eq!([by_x + by_y, x - by_y, by_x * b, -by_x], [x + y, x - y, x * y, -x]);
        assert_eq!([[x, y].iter().sum::<$kind>(), [a, b].into_iter().product()], [x + y, x * y]);
        assert_eq!(
            [<$kind>::new(a as i64), <$kind>::new(a as i8)].map(value),
            [reduce_mod(a as i64, m), reduce_mod(a as i8, m)]
        );
        let wide = a as u128 * b as u128;
        assert_eq!(
            [
                <$kind>::new(wide),
                wide.to_string().parse().unwrap(),
                -format!("-{wide}").parse::<$kind>().unwrap()
            ],
            [x * y; 3]
        );
        assert_eq!(HashSet::from([x - x, <$kind>::default(), <$kind>::new(m)]).len(), 1);
        assert_eq!(y.checked_inv().map(value), inv_mod_euclid(b, m));
        if slow_gcd(b, m) == 1 {
            let mut z = x;
            z /= y;
            z += 1;
            z *= by_y;
            z -= y;
            assert_eq!((z, y.powi(-3) * y * y), (x, y.inv()));
        }
    }};
}

macro_rules! check_constants {
    ($a:expr, $b:expr, $($m:literal)*) => { $(check!(ModInt<$m>, $m, $a, $b);)* };
}

#[test]
fn small_values() {
    for (a, b) in (0..20).flat_map(|a| (0..20).map(move |b| (a, b))) {
        check_constants!(a, b, 1 2 9 12);
        for m in 1..20 {
            DynModInt::set_modulus(m);
            check!(DynModInt, m, a, b);
        }
    }
}

#[test]
fn misuse() {
    panics("set_modulus", || DynModInt::from(1));
    panics("2 has no inverse", || ModInt::<6>::new(1) / 2);
    assert!(["", "-", "1.0", "--1", "1234567890123456789012x"]
        .iter()
        .all(|text| text.parse::<ModInt<7>>().is_err()));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn edges(a in edge(), b in edge(), m in modulus()) {
        check_constants!(a, b, 998_244_353 2_147_483_648 4_294_967_294 4_294_967_295);
        DynModInt::set_modulus(m);
        check!(DynModInt, m, a, b);
    }
}
