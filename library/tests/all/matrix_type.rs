//! `Matrix` with each kind of entry, against the definitions.

use crate::matrices::slow_det;
use crate::ntlib::prelude::*;
use crate::support::*;
use std::num::Wrapping;

type Mint = ModInt998244353;

fn random_matrix(random: &mut Random, height: usize, width: usize, limit: u64) -> Matrix<u64> {
    Matrix::from_fn(height, width, |_, _| random.range(0..limit))
}

fn slow_product<T: Semiring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    Matrix::from_fn(a.height(), b.width(), |i, j| {
        (0..a.width()).fold(T::empty_sum(), |sum, k| sum + a[i][k].clone() * b[k][j].clone())
    })
}

fn products_of<T: Semiring + PartialEq + std::fmt::Debug>(limit: u64, entry: fn(u64) -> T) {
    let mut random = Random::new(1);
    let mut matrix = |height, width| random_matrix(&mut random, height, width, limit).map(entry);
    let small = (0..27).map(|i| (i % 3, i / 3 % 3, i / 9));
    for (n, m, k) in small.chain([(2, 31, 32), (2, 32, 33), (3, 70, 65)]) {
        let (a, b) = (matrix(n, m), matrix(m, k));
        assert_eq!(&a * &b, slow_product(&a, &b));
        assert_eq!(b.transpose() * a.transpose(), (&a * &b).transpose());
        assert_eq!(&a + Matrix::zeros(n, m), a);
    }
    for n in 0..=5 {
        let (a, mut power) = (matrix(n, n), Matrix::identity(n));
        for e in 0..6 {
            assert_eq!(a.pow(e), power);
            power = slow_product(&power, &a);
        }
        let vector = matrix(1, n);
        assert_eq!(&a * &vector[0], slow_product(&a, &vector.transpose()).transpose()[0]);
    }
}

#[test]
fn products_and_powers() {
    products_of(u64::MAX, Mint::new);
    products_of(9, |x| x as i64 - 4);
    products_of(9, |x| x as f64 / 2.0);
    products_of(u64::MAX, Wrapping);
    products_of(9, |x| if x < 4 { MinPlus::default() } else { MinPlus(x as i64 - 7) });
    products_of(9, |x| if x < 4 { MaxPlus::default() } else { MaxPlus(x as i64 - 7) });
    for m in [1, 6, (1 << 32) - 1, 1 << 32, u64::MAX] {
        DynModInt::set_modulus(m);
        products_of(u64::MAX, DynModInt::new);
        products_of(1, |_| DynModInt::new(-1));
    }
}

#[test]
fn only_the_result_need_fit() {
    assert_eq!(Matrix::from([[1u64, 1], [1, 0]]).pow(92)[0][0], 12200160415121876738);
    let chain = Matrix::from_fn(6, 6, |i, j| if j == i + 1 { u128::MAX } else { 0 });
    assert_eq!(chain.pow(6), Matrix::zeros(6, 6));
    let x = 1 << 31;
    let swap = Matrix::from([[x + 1, x * 2], [-(x / 2 + 1), -(x + 1i64)]]);
    assert_eq!((swap.pow(u64::MAX), &swap * &swap), (swap, Matrix::identity(2)));
    assert_eq!(Matrix::from([[i8::MIN, i8::MIN, i8::MIN]]) * &[1, 1, -1], [i8::MIN]);
    assert_eq!(Matrix::from([[-2i128]]).pow(127)[0][0], i128::MIN);

    let far = i64::MAX - 1;
    let mut edges = Matrix::zeros(5, 5);
    for (i, length) in [far, far, -far, 1 - far].into_iter().enumerate() {
        edges[i][i + 1] = MinPlus(length);
    }
    assert_eq!(edges.pow(4)[0][4], MinPlus(1));
    assert_eq!((MinPlus::default() * MinPlus(-5)).value(), None);
    assert_eq!(Matrix::from([[MaxPlus(1)]]).pow(i64::MAX as u64)[0][0], MaxPlus(i64::MAX));

    panics("does not fit", || edges.pow(2));
    panics("does not fit", || Matrix::from([[MinPlus(1)]]).pow(i64::MAX as u64));
    panics("does not fit", || MaxPlus(i64::MAX) * MaxPlus(1));
    panics("does not fit", || Matrix::from([[1u64, 1], [1, 0]]).pow(93));
    panics("does not fit", || Matrix::from([[2i128]]).pow(127));
    panics("does not fit", || Matrix::from([[2u8]]).pow(u64::MAX));
    panics("does not fit", || Matrix::from([[16u8]]) * Matrix::from([[16]]));
    panics("does not fit", || Matrix::from([[128u8]]) + Matrix::from([[128]]));
}

fn determinants<const M: u32>() {
    let mut random = Random::new(2);
    DynModInt::set_modulus(M.into());
    for n in (0..extent(120, 3000)).map(|i| i % 6) {
        let a = random_matrix(&mut random, n, n, M.into());
        let wanted = slow_det(&a.clone().map(ModInt::<M>::new).to_vec());
        assert_eq!(a.clone().map(ModInt::new).det(), wanted);
        assert_eq!(a.map(DynModInt::new).det().value(), wanted.value().into());
    }
}

#[test]
fn determinants_for_any_modulus() {
    determinants::<1>();
    determinants::<7>();
    determinants::<12>();
    determinants::<{ u32::MAX }>();
    DynModInt::set_modulus(u64::MAX - 1);
    let mut random = Random::new(3);
    let [a, b] = [(); 2].map(|_| random_matrix(&mut random, 30, 30, u64::MAX).map(DynModInt::new));
    assert_eq!((&a * &b).det(), a.det() * b.det());
}

/// det(a + x·b) by its definition, as a polynomial.
fn slow_det_polynomial<const M: u32>(
    a: &Matrix<ModInt<M>>,
    b: &Matrix<ModInt<M>>,
) -> Vec<ModInt<M>> {
    let n = a.height();
    let mut polynomial = vec![ModInt::new(0); n + 1];
    for from_b in 0..1usize << n {
        let rows: Vec<_> = (0..n).map(|i| [a, b][from_b >> i & 1][i].to_vec()).collect();
        polynomial[from_b.count_ones() as usize] += slow_det(&rows);
    }
    polynomial
}

fn polynomials<const M: u32>() {
    let mut random = Random::new(4);
    for n in (0..extent(200, 5000)).map(|i| i % 5) {
        let [a, b] = [(); 2]
            .map(|_| random_matrix(&mut random, n, n, 4).map(|x| ModInt::<M>::new(x.max(1) - 1)));
        assert_eq!(a.det_polynomial(&b), slow_det_polynomial(&a, &b));
        let wanted = slow_det_polynomial(&a.clone().map(|x| -x), &Matrix::identity(n));
        assert_eq!(a.characteristic_polynomial(), wanted);
    }
}

#[test]
fn characteristic_polynomials_and_pencils() {
    polynomials::<2>();
    polynomials::<998244353>();
    let (mut random, x) = (Random::new(5), Mint::new(12345));
    let mut matrix =
        |height, width| random_matrix(&mut random, height, width, 1 << 40).map(Mint::new);
    let (a, b) = (matrix(40, 40), matrix(40, 25) * matrix(25, 40));
    let at_x = |polynomial: Vec<Mint>| poly_evaluate(&polynomial, &[x])[0];
    assert_eq!(at_x(a.det_polynomial(&b)), (&a + b.clone().map(|y| x * y)).det());
    let shifted = Matrix::identity(40).map(|one: Mint| x * one) + b.clone().map(|y| -y);
    assert_eq!(at_x(b.characteristic_polynomial()), shifted.det());
}

#[test]
fn floats_are_judged_at_their_own_scale() {
    let mut random = Random::new(6);
    let is_near = |a: &[f64], b: &[f64], scale: f64| {
        a.iter().zip(b).all(|(x, y)| (x - y).abs() <= 1e-7 * scale)
    };
    for round in 0..extent(60, 3000) {
        let (n, scale) = (1 + round % extent(12, 60), [1e-30, 1.0, 1e30][round % 3]);
        let rank = random.range(0..=n);
        let mut matrix =
            |height, width| Matrix::from_fn(height, width, |_, _| random.float() - 0.5);
        let a = (matrix(n, rank) * matrix(rank, n)).map(|x| x * scale);
        assert_eq!((a.rank(), a.inverse().is_some()), (rank, rank == n));
        let image = &a * &matrix(1, n)[0];
        let found = a.solve(&image).unwrap();
        assert!(is_near(&(&a * &found.solution), &image, scale) && found.kernel.len() == n - rank);
        assert!(found.kernel.iter().all(|x| is_near(&(&a * x), &vec![0.0; n], scale)));
        assert_eq!(a.solve(&matrix(1, n)[0]).is_some(), rank == n);
    }
    for n in (0..200).map(|i| i % 5) {
        let a = random_matrix(&mut random, n, n, 200).map(|x| {
            if x < 60 {
                0
            } else {
                (x as i64 - 130) / 7
            }
        });
        let exact = slow_det(&a.clone().map(Mint::new).to_vec());
        assert_eq!(Mint::new(a.map(|x| x as f64).det().round() as i64), exact);
    }
    let tiny_corner = Matrix::from([[1e-20, 1.0], [1.0, 1.0]]);
    assert!(is_near(&tiny_corner.solve(&[1.0, 2.0]).unwrap().solution, &[1.0, 1.0], 1.0));
    assert_eq!(
        Matrix::from([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 9.0]]).map(|x| x / 10.0).det(),
        0.0
    );
    assert!(is_near(&[Matrix::from([[1e-9, 0.0], [0.0, 1e9]]).det()], &[1.0], 1.0));
}

#[test]
fn reading_printing_and_no_rows() {
    let mut input = Scanner::new("1 2 3 4".as_bytes());
    let (empty, a) = (Matrix::<Mint>::read(&mut input, 0, 3), Matrix::<i8>::read(&mut input, 2, 2));
    assert_eq!((empty.width(), empty.rank(), empty.solve(&[]).unwrap().kernel.len()), (3, 0, 3));
    assert_eq!(empty.transpose() * &empty, Matrix::zeros(3, 3));
    assert_ne!(empty, Matrix::zeros(0, 2));
    let mut text = Vec::new();
    let mut out = Printer::new(&mut text);
    out.line(&a);
    out.line(Matrix::<MaxPlus>::identity(2));
    drop(out);
    assert_eq!(text, b"1 2\n3 4\n0 -INF\n-INF 0\n");
    assert_eq!(format!("{a:?}"), "[[1, 2], [3, 4]]");
    let shown = format!("{:.1} {:.1} {:5.1}", MinPlus(123), MinPlus::default(), MaxPlus::default());
    assert_eq!(shown, "123 INF  -INF");
}

#[test]
fn broken_preconditions_are_named() {
    let wide = || Matrix::<f64>::zeros(1, 2);
    panics("no row 0", || Matrix::<u8>::zeros(0, 0)[0].len());
    panics("row 1 has length 0", || Matrix::from(vec![vec![1], vec![]]));
    panics("2 columns, but b has 1 rows", || wide() * wide());
    panics("2 columns, but b has length 1", || wide() * &[1.0]);
    panics("b is 2 by 1", || wide() + wide().transpose());
    panics("square", || wide().pow(0));
    panics("square", || wide().det());
    panics("square", || wide().characteristic_polynomial());
    panics("NaN", || Matrix::from([[f64::NAN]]).rank());
    panics("must be prime", || Matrix::<ModInt<6>>::identity(1).rank());
    panics("must be prime", || Matrix::<ModInt<6>>::identity(1).characteristic_polynomial());
    panics("too large", || Matrix::<u8>::zeros(usize::MAX, 2));
}
