//! Matrices against the definitions, and against trying every vector.

use crate::convolution::random_ints;
use crate::ntlib::prelude::*;
use crate::support::*;

type Matrix<const M: u32> = Vec<Vec<ModInt<M>>>;

fn random_matrix<const M: u32>(random: &mut Random, height: usize, width: usize) -> Matrix<M> {
    (0..height).map(|_| random_ints(random, width)).collect()
}

fn applied<const M: u32>(a: &Matrix<M>, x: &[ModInt<M>]) -> Vec<ModInt<M>> {
    a.iter().map(|row| row.iter().zip(x).map(|(&a, &x)| a * x).sum()).collect()
}

pub fn slow_det<const M: u32>(a: &[Vec<ModInt<M>>]) -> ModInt<M> {
    let minor =
        |j: usize| a[1..].iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect::<Vec<_>>();
    let terms = (0..a.len()).map(|j| a[0][j] * slow_det(&minor(j)) * (1 - j as i32 % 2 * 2));
    terms.sum::<ModInt<M>>() + u8::from(a.is_empty())
}

fn products<const M: u32>() {
    let mut random = Random::new(1);
    for (n, m, k) in (1..40).map(|m| (m % 4, m, m * 7 % 45)).chain([(3, 300, 70), (9, 65, 33)]) {
        let (a, b) = (random_matrix::<M>(&mut random, n, m), random_matrix(&mut random, m, k));
        let entry = |i: usize, j: usize| (0..m).map(|l| a[i][l] * b[l][j]).sum();
        let wanted: Matrix<M> = (0..n).map(|i| (0..k).map(|j| entry(i, j)).collect()).collect();
        assert_eq!(matrix_product(&a, &b), wanted);
    }
    // One of these is stored as M − 1.
    for x in [ModInt::<M>::new(-1), ModInt::new(2).checked_inv().unwrap_or_default().pow(64)] {
        assert_eq!(matrix_product(&[vec![x; 9999]], &vec![[x]; 9999]), [[x * x * 9999]]);
    }
    let a = random_matrix::<M>(&mut random, 5, 5);
    let mut power: Matrix<M> =
        (0..5).map(|i| (0..5).map(|j| u8::from(i == j).into()).collect()).collect();
    for e in 0..20 {
        assert_eq!(matrix_pow(&a, e), power);
        power = matrix_product(&power, &a);
    }
}

#[test]
fn products_and_powers() {
    products::<1>();
    products::<998244353>();
    products::<{ 1 << 30 }>();
    products::<{ 1 << 31 }>();
    products::<{ u32::MAX }>();
}

fn small_systems<const M: u32>() {
    let mut random = Random::new(2);
    for (n, m) in (0..3000).map(|i| (1 + i % 4, i / 4 % 5)) {
        let (a, b) = (random_matrix::<M>(&mut random, n, m), random_ints(&mut random, n));
        let vector = |k: u32| (0..m as u32).map(|i| ModInt::new(k / M.pow(i))).collect::<Vec<_>>();
        let images: Vec<_> = (0..M.pow(m as u32)).map(|k| applied(&a, &vector(k))).collect();
        let (zero, nullity) = (vec![ModInt::new(0); n], m - matrix_rank(&a));
        assert_eq!(images.iter().filter(|y| **y == zero).count() as u32, M.pow(nullity as u32));
        let found = matrix_solve(&a, &b);
        assert_eq!(found.is_some(), images.contains(&b));
        if let Some(LinearSolutions { solution, kernel }) = found {
            assert!(applied(&a, &solution) == b && kernel.iter().all(|x| applied(&a, x) == zero));
            assert_eq!((kernel.len(), matrix_rank(&kernel)), (nullity, nullity));
        }
        if n == m {
            assert_eq!(matrix_det(&a), slow_det(&a));
            let product = matrix_inv(&a).map(|inverse| matrix_product(&inverse, &a));
            assert_eq!(product, (nullity == 0).then(|| matrix_pow(&a, 0)));
        }
    }
}

fn larger_systems<const M: u32>() {
    let mut random = Random::new(3);
    for n in [0, 1, 7, 33, extent(70, 150)] {
        let (a, b) = (random_matrix::<M>(&mut random, n, n), random_matrix(&mut random, n, n));
        assert_eq!(matrix_det(&matrix_product(&a, &b)), matrix_det(&a) * matrix_det(&b));
        assert_eq!(matrix_product(&a, &matrix_inv(&a).unwrap()), matrix_pow(&a, 0));
        let thin = matrix_product(&random_matrix(&mut random, n + 5, n / 2), &a[..n / 2]);
        assert_eq!(matrix_rank(&thin), n / 2);
        let image = applied(&thin, &random_ints(&mut random, n));
        assert_eq!(applied(&thin, &matrix_solve(&thin, &image).unwrap().solution), image);
    }
}

#[test]
fn elimination() {
    small_systems::<2>();
    small_systems::<3>();
    larger_systems::<998244353>();
    larger_systems::<4294967291>();
}

#[test]
fn broken_preconditions_are_named() {
    let one = ModInt998244353::new(1);
    panics("2 columns, but b has 1 rows", || matrix_product(&[[one; 2]], &[[one; 2]]));
    panics("row 1 has length 1", || matrix_rank(&[vec![one; 2], vec![one]]));
    panics("square", || matrix_pow(&[[one; 2]], 2));
    panics("square", || matrix_inv(&[[one; 2]]));
    panics("must be prime", || matrix_rank(&[[ModInt::<6>::new(1)]]));
    panics("b has length 2", || matrix_solve(&[[one]], &[one; 2]));
}
