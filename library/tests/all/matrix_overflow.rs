//! Matrices of integers and `Fraction`s whose steps overflow, against num-bigint.

use crate::ntlib::prelude::*;
use crate::support::*;
use num_bigint::BigInt;
use std::panic::catch_unwind;

/// A numerator and a denominator, in no lowest terms.
type Exact = (BigInt, BigInt);

fn exact(x: Fraction) -> Exact {
    (x.numerator().into(), x.denominator().into())
}

fn lowest((above, below): Exact) -> Exact {
    let (mut a, mut b) = (above.clone(), below.clone());
    while b != BigInt::from(0) {
        (a, b) = (b.clone(), a % b);
    }
    (above / &a, below / &a)
}

fn fitted(x: &Exact) -> Option<Fraction> {
    let part = |part: &BigInt| i128::try_from(part).ok().filter(|&part| part != i128::MIN);
    Some(Fraction::new(part(&x.0)?, part(&x.1)?))
}

fn dot(pairs: impl Iterator<Item = (Exact, Exact)>) -> Exact {
    pairs.fold(exact(0.into()), |sum, (x, y)| {
        let below = x.1 * y.1;
        lowest((sum.0 * &below + x.0 * y.0 * &sum.1, sum.1 * below))
    })
}

fn product(a: &Matrix<Exact>, b: &Matrix<Exact>) -> Matrix<Exact> {
    let pairs =
        |i: usize, j: usize| (0..a.width()).map(move |k| (a[i][k].clone(), b[k][j].clone()));
    Matrix::from_fn(a.height(), b.width(), |i, j| dot(pairs(i, j)))
}

fn by_cofactors(a: &Matrix<Exact>) -> Exact {
    let n = a.height();
    if n == 0 {
        return exact(1.into());
    }
    dot((0..n).map(|j| {
        let minor = by_cofactors(&Matrix::from_fn(n - 1, n - 1, |r, c| {
            a[r + 1][c + usize::from(c >= j)].clone()
        }));
        (a[0][j].clone(), (if j % 2 == 0 { minor.0 } else { -minor.0 }, minor.1))
    }))
}

fn all_fitted(a: &Matrix<Exact>) -> Option<Matrix<Fraction>> {
    let rows = a.rows().map(|row| row.iter().map(fitted).collect());
    rows.collect::<Option<Vec<Vec<_>>>>().map(Matrix::from)
}

fn random_fraction(random: &mut Random) -> Fraction {
    let mut part = || [1, 1, 2, 3, 1 << 40, (1 << 61) - 1, 1 << 90, i128::MAX][random.range(0..8)];
    let size = Fraction::new(part(), part());
    size * random.range(-1..=1)
}

#[test]
fn an_integer_power_panics_exactly_when_it_does_not_fit() {
    let mut random = Random::new(1);
    for round in 0..extent(300, 5000) {
        let (n, e) = (1 + round % 4, random.range(0..12));
        // Triangular ones often vanish or cancel after their steps have overflowed.
        let a = Matrix::from_fn(n, n, |i, j| {
            let size = [0, 1, 2, 1 << 31, i64::MAX]
                [random.range(0..if j > i { 5 } else { 2 + round % 2 })];
            size * random.range(-1..=1) * i64::from(j >= i || round % 3 == 0)
        });
        let mut wanted = Matrix::identity(n).map(exact);
        (0..e).for_each(|_| wanted = product(&wanted, &a.clone().map(|x| exact(x.into()))));
        let wanted = all_fitted(&wanted)
            .filter(|all| all.rows().flatten().all(|x| i64::try_from(x.floor()).is_ok()));
        assert_eq!(catch_unwind(|| a.pow(e).map(Fraction::from)).ok(), wanted, "{a:?} {e}");
    }
    panics("does not fit", || Matrix::from([[0, 17_320_508_075_688_772_859u64], [2, 0]]).pow(256));
    panics("does not fit", || Matrix::from([[0, 1 << 64], [1u128 << 64, 0]]).pow(u64::MAX - 1));
    panics("does not fit", || {
        Matrix::from_fn(9, 9, |i, j| 2 * u8::from(j == (i + 1) % 9)).pow(u64::MAX)
    });
    panics("does not fit", || Matrix::from_fn(12, 12, |i, j| u128::from(i <= j)).pow(u64::MAX));
}

#[test]
fn a_fraction_product_or_power_panics_exactly_when_it_does_not_fit() {
    let mut random = Random::new(2);
    for round in 0..extent(100, 3000) {
        let (n, e) = (1 + round % 3, random.range(0..6));
        let a = Matrix::from_fn(n, n, |i, j| {
            random_fraction(&mut random) * u8::from(j > i || round % 2 == 0)
        });
        let mut wanted = Matrix::identity(n).map(exact);
        (0..e).for_each(|_| wanted = product(&wanted, &a.clone().map(exact)));
        assert_eq!(catch_unwind(|| a.pow(e)).ok(), all_fitted(&wanted), "{a:?} {e}");
        let square = product(&a.clone().map(exact), &a.clone().map(exact));
        assert_eq!(catch_unwind(|| &a * &a).ok(), all_fitted(&square), "{a:?}");
    }
    let (x, y) = (Fraction::new(10i128.pow(30), 7), Fraction::new(3, 10i128.pow(30)));
    assert_eq!(Matrix::from([[x, x], [-x, -x]]).pow(2), Matrix::zeros(2, 2));
    let chain =
        |steps: [Fraction; 4]| Matrix::from_fn(4, 4, |i, j| steps[i] * u8::from(j == (i + 1) % 4));
    let cycle = chain([x, y.inv(), x.inv(), y]);
    assert_eq!((cycle.pow(u64::MAX - 2), cycle.pow(4)), (cycle, Matrix::identity(4)));
    panics("does not fit", || Matrix::from([[Fraction::new(2, 3)]]).pow(200));
    panics("does not fit", || Matrix::from([[Fraction::new(1, 2)]]).pow(521 << 50));
    panics("does not fit", || {
        Matrix::from_fn(5, 5, |i, j| Fraction::new(1, i + j + 1)).pow(u64::MAX)
    });
    panics("does not fit", || Matrix::from([[x]]) * Matrix::from([[x]]));
    panics("does not fit", || Matrix::from([[x]]) + Matrix::from([[y]]));
}

#[test]
fn elimination_gives_every_result_that_fits() {
    let mut random = Random::new(3);
    let (zero, mut solved) = (exact(0.into()), 0);
    for round in 0..extent(200, 5000) {
        let n = 1 + round % 4;
        let mut a = Matrix::from_fn(n, n, |_, _| random_fraction(&mut random));
        if round % 5 == 0 {
            a = Matrix::from_fn(n, n, |i, j| a[i.min(n.max(2) - 2)][j]);
        }
        let wide = a.clone().map(exact);
        let determinant = by_cofactors(&wide);
        assert_eq!(catch_unwind(|| a.det()).ok(), fitted(&determinant), "{a:?}");
        let is_regular = determinant.0 != zero.0;
        assert_eq!(a.rank() == n, is_regular);
        // By Cramer's rule.
        let inverse = is_regular.then(|| {
            Matrix::from_fn(n, n, |j, i| {
                let unit = |r: usize| exact(u8::from(r == i).into());
                let above = by_cofactors(&Matrix::from_fn(n, n, |r, c| {
                    if c == j {
                        unit(r)
                    } else {
                        wide[r][c].clone()
                    }
                }));
                lowest((above.0 * &determinant.1, above.1 * &determinant.0))
            })
        });
        let wanted = inverse.as_ref().map_or(Some(None), |inverse| all_fitted(inverse).map(Some));
        assert_eq!(catch_unwind(|| a.inverse()).ok(), wanted, "{a:?}");
        let last_column: Vec<Fraction> = a.rows().map(|row| row[n - 1]).collect();
        if let Ok(space) = catch_unwind(|| a.solve(&last_column).unwrap()) {
            let image = |x: &[Fraction]| {
                all_fitted(&product(&wide, &Matrix::from(vec![x.to_vec()]).transpose().map(exact)))
            };
            assert_eq!(image(&space.solution).unwrap().transpose()[0], last_column);
            assert!(space.kernel.iter().all(|x| image(x) == Some(Matrix::zeros(n, 1))));
            assert_eq!(space.kernel.len(), n - a.rank());
            solved += 1;
        } else {
            assert!(!is_regular);
        }
    }
    assert!(solved > 100);
}

#[test]
fn a_grid_has_its_known_number_of_spanning_trees() {
    let near = |a: usize, b: usize| (a / 8).abs_diff(b / 8) + (a % 8).abs_diff(b % 8) == 1;
    let degree = |a: usize| (0..64).filter(|&b| near(a, b)).count() as i64;
    let laplacian =
        Matrix::from_fn(63, 63, |a, b| if a == b { degree(a) } else { -i64::from(near(a, b)) });
    let laplacian = laplacian.map(Fraction::from);
    // OEIS A007341.
    assert_eq!((laplacian.det(), laplacian.rank()), (126231322912498539682594816i128.into(), 63));
}

#[test]
fn polynomials_of_fractions_fit_or_panic_at_the_caller() {
    let x = 10i128.pow(30);
    let a = Matrix::from([[x, x + 1], [1 - x, -x]]).map(Fraction::from);
    assert_eq!(a.characteristic_polynomial(), [-1, 0, 1].map(Fraction::from));
    assert_eq!(a.det_polynomial(&a), [-1, -2, -1].map(Fraction::from));
    let (huge, tiny) = (Matrix::from([[x, 0], [0, x]]).map(Fraction::from), Fraction::new(1, x));
    assert_eq!(Matrix::from([[x, 1], [x, 1]]).map(Fraction::from).solve(&[tiny, -tiny]), None);
    panics("does not fit", || huge.det());
    panics("does not fit", || huge.characteristic_polynomial());
    panics("does not fit", || huge.solve(&[tiny, tiny]));
    panics("does not fit", || Matrix::from([[x, 1], [0, x]]).map(Fraction::from).inverse());
}
