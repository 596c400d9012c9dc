//! `XorBasis` against listing its span, and `BitMatrix` against `Matrix<ModInt<2>>`.

use crate::ntlib::prelude::*;
use crate::support::*;
use std::collections::BTreeSet;

fn span(values: &[u64]) -> BTreeSet<u64> {
    values.iter().fold([0].into(), |all, x| all.iter().flat_map(|y| [*y, x ^ y]).collect())
}

#[test]
fn a_basis_is_its_span() {
    let mut random = Random::new(1);
    for round in 0..extent(200, 5000) {
        let [a, b] = [round % 6, round / 6 % 6].map(|count| {
            let values = random.vec(count, 0..32u64);
            Vec::from_iter(values.iter().map(|x| x.rotate_right(2)))
        });
        let (basis, all) = (XorBasis::from_iter(a.clone()), span(&a));
        assert!((0..).map_while(|k| basis.nth(k)).eq(all.iter().copied()));
        for &x in &b {
            assert_eq!(basis.contains(x), !basis.clone().insert(x));
            assert_eq!(basis.contains(x), all.contains(&x));
            assert_eq!(Some(basis.max_xor(x)), all.iter().map(|y| x ^ y).max());
            assert_eq!(Some(basis.min_xor(x)), all.iter().map(|y| x ^ y).min());
        }
        let other = XorBasis::from_iter(b.clone());
        assert_eq!(basis.intersection(&other), XorBasis::from_iter(&all & &span(&b)));
        assert_eq!(span(&basis.union(&other).vectors()), span(&[a, b].concat()));
    }
    let full = XorBasis::from_iter((0..64).map(|bit| u64::MAX << bit));
    assert_eq!((full.len(), full.nth(u64::MAX), full.max_xor(5)), (64, Some(u64::MAX), u64::MAX));
}

fn plain(a: &BitMatrix) -> Matrix<ModInt<2>> {
    Matrix::from_fn(a.height(), a.width(), |i, j| u8::from(a[i][j]).into())
}

fn agrees_with_plain_matrices(random: &mut Random, n: usize, inner: usize, m: usize) {
    let mut matrix =
        |height, width| BitMatrix::from_fn(height, width, |_, _| random.range(0..2) == 1);
    let (left, right) = (matrix(n, inner), matrix(inner, m));
    let a = &left * &right;
    assert_eq!(plain(&a), plain(&left) * plain(&right));
    assert_eq!(a.transpose().transpose() + BitMatrix::zeros(n, m), a);
    let rank = plain(&a).rank();
    assert_eq!(a.rank(), rank);
    for b in [&a * &matrix(1, m)[0].to_vec(), matrix(1, n)[0].to_vec()] {
        let entries = Vec::from_iter(b.iter().map(|&bit| u8::from(bit).into()));
        assert_eq!(a.solve(&b).is_some(), plain(&a).solve(&entries).is_some());
        let Some(SolutionSpace { solution, kernel }) = a.solve(&b) else { continue };
        assert!(&a * &solution == b && kernel.iter().all(|x| &a * x == vec![false; n]));
        assert_eq!((kernel.len(), BitMatrix::from(kernel).rank()), (m - rank, m - rank));
    }
    if n == m {
        assert_eq!(a.det(), plain(&a).det().is_one());
        assert_eq!(
            a.inverse().map(|inverse| inverse * &a),
            a.det().then(|| BitMatrix::identity(n))
        );
        assert_eq!(a.pow(3), &a * &a * &a);
    }
}

#[test]
fn small_bit_matrices() {
    let mut random = Random::new(2);
    for i in 0..extent(250, 5000) {
        agrees_with_plain_matrices(&mut random, i % 5, i / 5 % 5 * 2, i / 25 % 5);
    }
}

#[test]
fn bit_matrices_at_the_edges_of_words_tables_and_batches() {
    let mut random = Random::new(3);
    let quick = vec![
        (63, 70, 63),
        (64, 64, 64),
        (65, 130, 65),
        (127, 9, 128),
        (200, 66, 70),
        (2, 3, 577),
        (4097, 2, 3),
    ];
    let full = [(128, 200, 128), (129, 200, 129), (300, 290, 513), (576, 600, 576), (8193, 60, 65)];
    for (n, inner, m) in extent(quick.clone(), [&quick[..], &full].concat()) {
        (0..extent(1, 4)).for_each(|_| agrees_with_plain_matrices(&mut random, n, inner, m));
    }
    assert_eq!(BitMatrix::from_fn(9000, 3, |i, j| i == j * 4096).rank(), 3);
}

#[test]
fn bit_matrices_as_text() {
    let mut random = Random::new(4);
    for width in (0..=17).chain([63, 64, 65, 70_000]) {
        let a = BitMatrix::from_fn(2, width, |_, _| random.range(0..2) == 1);
        let mut text = Vec::new();
        Printer::new(&mut text).print(&a);
        let word = |row: &BitRow| {
            String::from_iter(row.to_vec().iter().map(|&bit| ['0', '1'][bit as usize]))
        };
        assert_eq!(text, format!("{}\n{}", word(&a[0]), word(&a[1])).as_bytes());
        assert_eq!(BitMatrix::read(&mut Scanner::new(&text[..]), 2, width), a);
    }
    for text in ["101010102", "1010101 1", "10101010", "1010101011", "121010101", ""] {
        panics("row 0 is not", || BitMatrix::read(&mut Scanner::new(text.as_bytes()), 1, 9));
    }
    let stray = "0".repeat(63) + "2";
    panics("row 0 is not", || BitMatrix::read(&mut Scanner::new(stray.as_bytes()), 1, 64));
    panics("no column 3", || BitMatrix::zeros(1, 3)[0][3]);
    panics("no row 1", || BitMatrix::zeros(1, 3).set(1, 0, true));
    panics("square", || BitMatrix::zeros(1, 3).det());
}
