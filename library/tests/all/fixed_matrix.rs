//! `FixedMatrix` with each kind of entry, against three loops.

use crate::ntlib::prelude::*;
use crate::support::*;
use std::fmt::Debug;

fn follows_the_loops<T: Semiring + PartialEq + Debug, const N: usize>(entry: fn(u64) -> T) {
    let mut random = Random::new(N as u64);
    let slow_product = |a: &FixedMatrix<T, N>, b: &FixedMatrix<T, N>| {
        FixedMatrix::<T, N>::from_fn(|i, j| {
            (0..N).fold(T::empty_sum(), |sum, k| sum + a[i][k].clone() * b[k][j].clone())
        })
    };
    for _ in 0..30 {
        let [a, b] = [0; 2].map(|_| FixedMatrix::from_fn(|_, _| entry(random.range(0..7))));
        assert_eq!(&a * &b, slow_product(&a, &b));
        assert_eq!(&a + &b, FixedMatrix::from_fn(|i, j| a[i][j].clone() + b[i][j].clone()));
        let (mut power, mut sum) = (FixedMatrix::identity(), FixedMatrix::default());
        for e in 0..6 {
            assert_eq!(a.pow(e), power);
            power *= &a;
        }
        sum += &a;
        assert_eq!(sum, a);
        let images = (&a * b.transpose()).transpose().into_rows();
        assert_eq!(b.into_rows().map(|row| &a * row), images);
    }
}

fn at_each_size<T: Semiring + PartialEq + Debug>(entry: fn(u64) -> T) {
    follows_the_loops::<T, 0>(entry);
    follows_the_loops::<T, 1>(entry);
    follows_the_loops::<T, 2>(entry);
    follows_the_loops::<T, 5>(entry);
}

#[test]
fn every_kind_of_entry() {
    DynModInt::set_modulus(u64::MAX - 58);
    at_each_size(|x| ModInt998244353::new(3) - x);
    at_each_size(|x| ModInt::<{ u32::MAX }>::new(3) - x);
    at_each_size(|x| DynModInt::new(3) - x);
    at_each_size(|x| x as i64 - 3);
    at_each_size(|x| x as f64 - 3.0);
    at_each_size(|x| BigInteger::new(x) * u64::MAX);
    at_each_size(|x| if x == 0 { MinPlus::empty_sum() } else { MinPlus(x as i64 - 3) });
    at_each_size(|x| if x == 0 { MaxPlus::empty_sum() } else { MaxPlus(x as i64 - 3) });
}

#[test]
fn only_a_result_that_does_not_fit_panics() {
    let step = FixedMatrix::from([[1i64, 1], [1, 0]]);
    assert_eq!(step.pow(91)[0][0], 7_540_113_804_746_346_429);
    panics("does not fit", || step.pow(92));
    panics("does not fit", || step.pow(91) * step);
    panics("does not fit", || step.pow(91) + step.pow(91));
    panics("does not fit", || step * [i64::MAX, 1]);
    let nilpotent = FixedMatrix::from([[i64::MAX, i64::MAX], [-i64::MAX, -i64::MAX]]);
    assert_eq!(nilpotent * nilpotent, FixedMatrix::zeros());
    let chain = FixedMatrix::<u64, 3>::from_fn(|i, j| u64::from(j == i + 1) << 40);
    assert_eq!(chain.pow(4), FixedMatrix::zeros());
}

#[test]
fn it_is_read_and_printed_by_rows() {
    let a: FixedMatrix<i32, 2> = Scanner::new(&b"1 -2\n3 4"[..]).read();
    let mut text = Vec::new();
    Printer::new(&mut text).line(a.map(|x| 2 * x));
    assert_eq!(text, b"2 -4\n6 8\n");
}
