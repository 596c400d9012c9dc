//! Whole results at full size against FLINT, on random and on all-maximal coefficients.

use fastrand::Rng;
use ntlib::*;

use crate::flint::{self, Series};

fn inputs(length: usize, m: u64) -> [Vec<u64>; 2] {
    let mut rng = Rng::with_seed(m);
    [(0..length).map(|_| rng.u64(..m)).collect(), vec![m - 1; length]]
}

fn ints<const M: u32>(words: &[u64]) -> Vec<ModInt<M>> {
    words.iter().map(|&word| ModInt::new(word)).collect()
}

fn polynomials<const M: u32>() {
    for mut f in inputs(1 << 19, M.into()) {
        let reversed: Vec<u64> = f.iter().rev().copied().collect();
        let product = flint::poly_product(&f, &reversed, M.into());
        assert!(convolve(&ints::<M>(&f), &ints(&reversed)) == ints(&product));
        f.truncate(500_000);
        assert!(
            series_inv(&ints::<M>(&f), f.len())
                == ints(&flint::series(Series::Inverse, &f, M.into()))
        );
        f[0] = 1;
        assert!(
            series_log(&ints::<M>(&f), f.len())
                == ints(&flint::series(Series::Logarithm, &f, M.into()))
        );
        f[0] = 0;
        assert!(
            series_exp(&ints::<M>(&f), f.len())
                == ints(&flint::series(Series::Exponential, &f, M.into()))
        );
    }
}

fn matrices<const M: u32>() {
    for a in inputs(1 << 20, M.into()) {
        let rows: Vec<_> = a.chunks(1024).map(ints::<M>).collect();
        assert!(
            matrix_product(&rows, &rows).concat() == ints(&flint::matrix_product(&a, &a, M.into()))
        );
        assert_eq!(u64::from(matrix_det(&rows).value()), flint::determinant(&a, M.into()));
    }
}

#[test]
fn with_a_transform_of_its_own() {
    polynomials::<998244353>();
    matrices::<998244353>();
}

#[test]
fn with_the_largest_32_bit_prime() {
    polynomials::<4294967291>();
    matrices::<4294967291>();
}

#[test]
fn with_wide_moduli() {
    for m in [1_000_000_007, 1 << 63, u64::MAX - 58, u64::MAX] {
        for f in inputs(1 << 19, m) {
            assert!(convolve_mod(&f, &f, m) == flint::poly_product(&f, &f, m), "{m}");
        }
    }
}
