//! Matrices of `f64`s whose rows and columns differ in scale, against exact fractions.

use crate::ntlib::prelude::*;
use crate::support::*;

fn is_near(a: f64, b: f64, unit: f64) -> bool {
    (a - b).abs() <= 1e-9 * (b.abs() + unit)
}

#[test]
fn scaling_rows_and_columns_changes_no_rank_and_no_solution() {
    let mut random = Random::new(1);
    for round in 0..extent(1000, 30_000) {
        let (height, width) = (1 + round % 7, 1 + round / 7 % 7);
        let sparseness = random.range(1..4);
        let plain = Matrix::from_fn(height, width, |_, _| {
            random.range(-3i64..=3) * i64::from(random.range(0..sparseness) == 0)
        });
        let mut scales = |count| -> Vec<f64> {
            random.vec(count, -15..=15).iter().map(|&e| 10f64.powi(e)).collect()
        };
        let (rows, columns) = (scales(height), scales(width));
        let a = Matrix::from_fn(height, width, |i, j| rows[i] * plain[i][j] as f64 * columns[j]);
        let exact = plain.map(Fraction::from);
        assert_eq!(a.rank(), exact.rank(), "{exact:?} {a:?}");
        if height != width {
            continue;
        }
        let unit: f64 = rows.iter().chain(&columns).product();
        assert!(is_near(a.det(), exact.det().to_f64() * unit, 0.0), "{exact:?} {a:?}");
        assert_eq!(a.inverse().is_some(), exact.inverse().is_some());
        if let (Some(inverse), Some(wanted)) = (a.inverse(), exact.inverse()) {
            let solution = a.solve(&rows).unwrap().solution;
            for (j, &scale) in columns.iter().enumerate() {
                assert!(
                    is_near(solution[j] * scale, wanted[j].iter().sum::<Fraction>().to_f64(), 1.0),
                    "{exact:?} {a:?}"
                );
                assert!(
                    (0..height).all(|i| is_near(
                        inverse[j][i] * scale * rows[i],
                        wanted[j][i].to_f64(),
                        1.0
                    )),
                    "{exact:?} {a:?}"
                );
            }
        }
    }
}

#[test]
fn the_powers_of_one_to_eleven_are_independent() {
    let a = Matrix::from_fn(11, 11, |i, j| (i as f64 + 1.0).powi(j as i32));
    // The product of the factorials up to 10.
    assert!(is_near(a.det(), 6658606584104736522240000000.0, 0.0));
    assert_eq!((a.rank(), a.transpose().rank(), a.inverse().is_some()), (11, 11, true));
    assert!(is_near(Matrix::identity(11).det_polynomial(&a)[11], a.det(), 0.0));
}

#[test]
fn a_determinant_in_range_is_found_whatever_its_pivots() {
    let diagonal = [1e300, 1e300, 1e-300, 1e-310, 1e10];
    assert!(is_near(
        Matrix::from_fn(5, 5, |i, j| if i == j { diagonal[i] } else { 0.0 }).det(),
        1.0,
        0.0
    ));
    let sign = |i: usize, j: usize| if (i & j).count_ones() % 2 == 0 { 1.0 } else { -1.0 };
    assert!(is_near(Matrix::from_fn(256, 256, |i, j| sign(i, j) / 16.0).det(), 1.0, 0.0));
}

#[test]
fn no_result_holds_a_negative_zero() {
    for entries in 0..81 {
        let a = Matrix::from_fn(2, 2, |i, j| {
            [-1.0, 0.0, 1.0][entries / 3usize.pow(2 * i as u32 + j as u32) % 3]
        });
        let space = a.solve(&[1.0, 0.0]).or(a.solve(&[0.0, 0.0]));
        let polynomials = (a.characteristic_polynomial(), a.det_polynomial(&a.transpose()));
        let text = format!("{:?}", (a.det(), a.inverse(), space, polynomials, a.pow(3)));
        assert!(!text.contains("-0.0"), "{a:?}: {text}");
    }
}
