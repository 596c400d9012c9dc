//! Adjugates, hafnians, Pfaffians and sparse determinants, against their sums over permutations.

use crate::convolution_kinds::all_lists;
use crate::matrices::slow_det;
use crate::polynomials::for_moduli;
use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

/// All of up to 3 rows of zeros and ones, and then larger ones, of which many are singular.
fn squares<const M: u32>(random: &mut Random, most_rows: usize) -> Vec<Matrix<ModInt<M>>> {
    let mut all = Vec::new();
    for entries in all_lists(9, 2) {
        let n = isqrt(entries.len() as u64) as usize;
        all.extend(
            (n * n == entries.len())
                .then(|| Matrix::from_fn(n, n, |i, j| entries[i * n + j].into())),
        );
    }
    for _ in 0..extent(40, 600) {
        let (n, share) = (random.range(2..=most_rows), random.float());
        all.push(Matrix::from_fn(n, n, |_, _| {
            ModInt::new(random.next_u64()) * u8::from(random.float() < share)
        }));
    }
    all
}

#[test]
fn adjugates() {
    fn check<const M: u32>(random: &mut Random) {
        for a in squares::<M>(random, 6) {
            let n = a.height();
            let cofactor = |column: usize, row: usize| {
                let entry = |i, j| a[i + usize::from(i >= row)][j + usize::from(j >= column)];
                slow_det(&Matrix::from_fn(n - 1, n - 1, entry).to_vec())
                    * ModInt::new(-1).powu(row + column)
            };
            assert_eq!(a.adjugate(), Matrix::from_fn(n, n, cofactor));
        }
    }
    for_moduli!(check 2 998244353);
    assert_eq!(Matrix::from([[1.0, 0.0], [2.0, 0.0]]).adjugate().to_string(), "0 0\n-2 1");
    assert_eq!(Matrix::from([[0.0, 2.0], [4.0, 0.0]]).adjugate().to_string(), "0 -2\n-4 0");
    panics("square", || Matrix::<Mint>::zeros(1, 2).adjugate());
    panics("prime", || Matrix::<ModInt<1000>>::identity(2).adjugate());
}

/// With `sign` for each crossing of two pairs.
fn sum_over_pairings<const M: u32>(a: &Matrix<ModInt<M>>, left: &[usize], sign: i32) -> ModInt<M> {
    let with_partner = |at: usize| {
        let rest = [&left[1..at], &left[at + 1..]].concat();
        a[left[0]][left[at]] * sum_over_pairings(a, &rest, sign) * sign.pow(at as u32 - 1)
    };
    (1..left.len()).map(with_partner).sum::<ModInt<M>>() + u8::from(left.is_empty())
}

#[test]
fn hafnians_and_pfaffians() {
    fn check<const M: u32>(random: &mut Random) {
        let of_four = (0..64).map(|bits| {
            Matrix::from_fn(4, 4, |i, j| (bits >> (j * j.saturating_sub(1) / 2 + i) & 1).into())
        });
        for a in squares::<M>(random, 10).into_iter().chain(of_four) {
            let (n, all) = (a.height(), Vec::from_iter(0..a.height()));
            let symmetric = Matrix::from_fn(n, n, |i, j| a[i.min(j)][i.max(j)]);
            assert_eq!(symmetric.hafnian(), sum_over_pairings(&a, &all, 1));
            if slow_is_prime(M.into()) {
                let alternating = Matrix::from_fn(n, n, |i, j| symmetric[i][j] * j.cmp(&i) as i32);
                assert_eq!(alternating.pfaffian(), sum_over_pairings(&a, &all, -1));
            }
        }
    }
    for_moduli!(check 2 1000 998244353);
    // With 1e-20 as its pivot, the other entries would be lost.
    let upper = [[0.0, 1.0, 2.0, 3.0], [0.0, 0.0, 4.0, 5.0], [0.0, 0.0, 0.0, 1e-20], [0.0; 4]];
    let pfaffian: f64 = Matrix::from_fn(4, 4, |i, j| upper[i][j] - upper[j][i]).pfaffian();
    assert!((pfaffian - 2.0).abs() < 1e-12);
    panics("(1, 0)", || Matrix::from([[0, 1], [2, 0]]).map(Mint::new).hafnian());
    panics("limit", || Matrix::<Mint>::zeros(200, 200).hafnian());
    panics("(1, 0)", || Matrix::from([[0, 1], [1, 0]]).map(Mint::new).pfaffian());
    panics("(0, 0)", || Matrix::<ModInt<2>>::identity(2).pfaffian());
}

#[test]
fn sparse_determinants() {
    fn check<const M: u32>(random: &mut Random) {
        for a in squares::<M>(random, 40).into_iter().chain([Matrix::identity(30)]) {
            let n = a.height();
            let entries = (0..n * n).map(|at| (at / n, at % n, a[at / n][at % n]));
            let mut entries = Vec::from_iter(entries.filter(|entry| !entry.2.is_zero()));
            assert_eq!(
                sparse_det(n, &entries),
                if n < 6 { slow_det(&a.to_vec()) } else { a.det() }
            );
            entries.extend(entries.clone());
            assert_eq!(sparse_det(n, &entries), a.scaled(2.into()).det());
        }
    }
    for_moduli!(check 2 97 1000 998244353);
    panics("(0, 2)", || sparse_det(2, &[(0, 2, Mint::one())]));
}
