//! Other bases, factors and far terms of polynomials, against their definitions.

use crate::convolution::{random_ints, slow_product, value_at};
use crate::convolution_kinds::all_lists;
use crate::polynomials::{cut, for_moduli, sizes};
use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

#[test]
fn geometric_interpolation() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes().chain(4..8) {
            // Modulo 13 that is every ratio, and so every order.
            for ratio in (0..13).map(ModInt::<M>::new) {
                let (f, start) = (random_ints(random, n), ModInt::new(random.range(0..5)));
                let points = Vec::from_iter((0..n).map(|i| start * ratio.powu(i)));
                let values = Vec::from_iter(points.iter().map(|&x| value_at(&f, x)));
                if (0..n).all(|i| !points[..i].contains(&points[i])) {
                    assert_eq!(poly_interpolate_geometric(&values, start, ratio), f);
                } else {
                    panics("different points", || {
                        poly_interpolate_geometric(&values, start, ratio)
                    });
                }
            }
        }
    }
    for_moduli!(check 13 998244353);
}

#[test]
fn newton_bases() {
    fn check<const M: u32>(random: &mut Random) {
        for n in sizes() {
            let count = random.range(n.max(1) - 1..n + 2);
            let [b, points] = [n, count].map(|n| random_ints::<M>(random, n));
            let mut f = Vec::new();
            for i in (0..n).rev() {
                let factor = [-points.get(i).copied().unwrap_or_default(), 1.into()];
                f = cut(slow_product(&f, &factor), n - i);
                f[0] += b[i];
            }
            assert_eq!(poly_from_newton_basis(&b, &points), f);
            assert_eq!(poly_to_newton_basis(&f, &points), b);
        }
    }
    for_moduli!(check 1 1000 998244353);
    panics("too few", || poly_to_newton_basis(&[Mint::one(); 3], &[Mint::one()]));
}

#[test]
fn factors_of_all_small_polynomials() {
    fn check<const M: u32>(_: &mut Random) {
        let degree = (extent(300u32, 5000).ilog(M)) as usize;
        let monic = |f: Vec<usize>| Vec::from_iter(f.into_iter().chain([1]).map(ModInt::<M>::new));
        let mut all = Vec::from_iter(all_lists(degree, M as usize).into_iter().map(monic));
        all.sort_by_key(|f| (f.len(), f.clone()));
        for f in &all {
            // Trial division, by the least first.
            let (mut rest, mut expected) = (f.clone(), Vec::new());
            for divisor in &all[1..] {
                let mut times = 0;
                while rest.len() >= divisor.len() && poly_div_rem(&rest, divisor).1.is_empty() {
                    (rest, times) = (poly_div_rem(&rest, divisor).0, times + 1);
                }
                expected.extend((times > 0).then(|| (divisor.clone(), times)));
            }
            assert_eq!(
                poly_factorize(&cut(slow_product(f, &[(-1).into()]), f.len() + 1)),
                expected
            );
        }
    }
    for_moduli!(check 2 3);
    panics("must not be 0", || poly_factorize(&[Mint::zero()]));
    panics("prime", || poly_factorize(&[ModInt::<1000>::one()]));
}

#[test]
fn factors_modulo_large_primes() {
    for p in [998_244_353, u64::MAX - 58] {
        DynModInt::set_modulus(p);
        // If p is 1 modulo 4, each x^(2^k) minus a non-square is irreducible.
        let other = (2..).find(|&c| slow_pow(c, p / 2, p) != 1).unwrap();
        let (mut f, mut expected) = (Poly::<DynModInt>::new([5]), Vec::new());
        for (degree, shift, times) in
            [(1, 1, 3), (1, 2, 1), (2, 1, 1), (4, 1, 2), (4, 2, 1), (4, 3, 1)]
        {
            let factor = ((Poly::<DynModInt>::x() << (degree - 1)) - other).taylor_shift(shift);
            (0..times).for_each(|_| f *= &factor);
            expected.push((factor.to_vec(), times));
        }
        expected.sort_by_key(|(factor, _)| (factor.len(), factor.clone()));
        assert_eq!(poly_factorize(&f), expected);
    }
}

#[test]
fn runs_of_terms() {
    fn check<const M: u32>(random: &mut Random) {
        for (d, extra) in (0..6).chain([70]).flat_map(|d| [(d, 0), (d, 3)]) {
            let [first, recurrence] = [d + extra, d].map(|n| random_ints::<M>(random, n));
            let mut terms = first.clone();
            while terms.len() < 400 {
                terms.push(terms.iter().rev().zip(&recurrence).map(|(x, c)| x * c).sum());
            }
            for start in (0..extent(12, 150)).chain([255, 256]) {
                for count in [0, 1, 2, 7, 100] {
                    let run = recurrence_terms(&first, &recurrence, start as u64, count);
                    assert_eq!(run, terms[start..start + count], "{d} {extra} {start}");
                }
            }
            let last = [1, 0].map(|back| recurrence_term(&first, &recurrence, u64::MAX - back));
            assert_eq!(recurrence_terms(&first, &recurrence, u64::MAX - 1, 5)[..2], last);

            let (p, q) = (&terms[..9], [&[(-7).into()], &recurrence[..]].concat());
            assert_eq!(rational_terms(p, &q, 20, 9), slow_product(p, &series_inv(&q, 29))[20..29]);
        }
    }
    for_moduli!(check 1 1000 998244353);
    panics("no inverse", || rational_terms(&[Mint::one()], &[], 5, 1));
    panics("order 1", || recurrence_terms(&[], &[Mint::one()], 5, 1));
}
