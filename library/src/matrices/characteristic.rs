//! The characteristic polynomial and det(A + xB), with all their work in dot products.
//!
//! Needs: `echelon`, `field`.

use super::echelon::{unit_vector, Echelon};
use super::field::{best_pivot, field_dot, noise_of, Field};
use std::ops::Mul;

/// det(xI − A), lowest coefficient first.
///
/// Let p(k) be the polynomial of the first k rows and columns of a Hessenberg matrix H. Expanding
/// by the last column gives p(k + 1) = x·p(k) − Σ H(i, k)·H(i + 1, i)…H(k, k − 1)·p(i).
pub(super) fn characteristic_of<T: Field>(a: Vec<Vec<T>>) -> Vec<T> {
    let hessenberg = hessenberg_columns(a);
    let mut polynomial = vec![T::empty_product()];
    // The d-th holds the coefficients of x^d in p(d), p(d + 1) and so on.
    let mut by_degree: Vec<Vec<T>> = Vec::new();
    for (k, column) in hessenberg.iter().enumerate() {
        by_degree.push(Vec::new());
        by_degree.iter_mut().zip(&polynomial).for_each(|(earlier, &c)| earlier.push(c));
        let (mut weights, mut below) = (column[..=k].to_vec(), T::empty_product());
        for i in (0..k).rev() {
            below = below * hessenberg[i][i + 1];
            weights[i] = weights[i] * below;
        }
        polynomial.insert(0, T::empty_sum());
        for (d, earlier) in by_degree.iter().enumerate() {
            polynomial[d] = polynomial[d] - field_dot(&weights[d..], earlier);
        }
    }
    polynomial
}

/// The columns of a matrix that is similar to A and 0 below its subdiagonal, each down to there.
///
/// It is A in a basis whose k-th vector has k zeros and then a 1. A times that vector is a
/// combination of the vectors so far, and what is left of it gives the next.
fn hessenberg_columns<T: Field>(mut a: Vec<Vec<T>>) -> Vec<Vec<T>> {
    let n = a.len();
    // For each coordinate, its values in the vectors whose 1 comes before it.
    let mut basis: Vec<Vec<T>> = vec![Vec::new(); n];
    let mut vector = unit_vector(n, 0);
    let mut columns = Vec::new();
    for k in 0..n {
        basis[k + 1..].iter_mut().zip(&vector[1..]).for_each(|(values, &x)| values.push(x));
        let mut image = Vec::with_capacity(n);
        for (row, values) in a.iter().zip(&basis) {
            image.push(field_dot(&row[k..], &vector) - field_dot(values, &image));
        }
        let mut rest = image.split_off(k + 1);
        let (at, merit) = best_pivot(&rest);
        if merit > 0.0 {
            rest.swap(0, at);
            basis.swap(k + 1, k + 1 + at);
            a.swap(k + 1, k + 1 + at);
            a.iter_mut().for_each(|row| row.swap(k + 1, k + 1 + at));
            let inverse = T::empty_product() / rest[0];
            vector = rest.iter().map(|&x| x * inverse).collect();
        } else {
            vector = unit_vector(rest.len(), 0);
        }
        image.extend(rest.first());
        columns.push(image);
    }
    columns
}

/// The n + 1 coefficients of det(A + xB).
pub(super) fn pencil_determinant<T: Field>(a: &[impl AsRef<[T]>], b: &[impl AsRef<[T]>]) -> Vec<T> {
    let (monic, leads) = pencil_factors(a, b);
    let factor = leads.into_iter().fold(T::empty_product(), Mul::mul);
    monic.into_iter().map(|coefficient| coefficient * factor).collect()
}

/// det(A + xB) as a polynomial that is monic or 0, and the numbers by which to multiply that. If B
/// is regular, it is det(xI + B^-1·A) times det B.
///
/// A row of B that the others clear leaves a row with no x. Multiplying that by x moves it from A
/// into B, and the determinant by a degree.
pub(super) fn pencil_factors<T: Field>(
    a: &[impl AsRef<[T]>],
    b: &[impl AsRef<[T]>],
) -> (Vec<T>, Vec<T>) {
    let (n, zero) = (a.len(), T::empty_sum());
    let (mut echelon, mut shift) = (Echelon::new(n, 2 * n), 0);
    for (constants, slopes) in a.iter().zip(b) {
        let mut row = [slopes.as_ref(), constants.as_ref()].concat();
        while let Err((_, rest)) = echelon.add(&row, noise_of::<T>(best_pivot(&row[..n]).1, n)) {
            row = [rest, vec![zero; n]].concat();
            shift += 1;
            if shift > n {
                return (vec![zero; n + 1], Vec::new());
            }
        }
    }
    let negated = |j: usize| echelon.combination_for(j).iter().map(|&x| -x).collect();
    let mut monic = characteristic_of((n..2 * n).map(negated).collect()).split_off(shift);
    monic.resize(n + 1, zero);
    (monic, echelon.leads)
}
