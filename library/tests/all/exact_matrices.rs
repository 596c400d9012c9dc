//! Exact determinants, trees, inverses for composite moduli, and the rest of a matrix's operators.

use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

fn by_minors(rows: &[Vec<BigInteger>]) -> BigInteger {
    let term = |j: usize| {
        let minor = Vec::from_iter(rows[1..].iter().map(|row| [&row[..j], &row[j + 1..]].concat()));
        by_minors(&minor) * &rows[0][j] * [1, -1][j % 2]
    };
    if rows.is_empty() {
        1.into()
    } else {
        (0..rows.len()).map(term).sum()
    }
}

#[test]
fn exact_determinants() {
    let mut random = Random::new(1);
    for round in 0..extent(100, 3000) {
        let (n, most) = (round % 6, [1, i128::MAX][round / 6 % 2]);
        let a = Matrix::from_fn(n, n, |_, _| random.range(-1..=1) * (most - random.range(0..=1)));
        assert_eq!(a.exact_det(), by_minors(&a.clone().map(BigInteger::new).to_vec()));
    }
    DynModInt::set_modulus(10);
    for n in [15, 16, 17] {
        // Vandermonde's determinant is the product of the differences.
        let points = random.vec(n, -60..60i64);
        let differences =
            (0..n).flat_map(|j| (0..j).map(move |i| (i, j))).map(|(i, j)| points[j] - points[i]);
        let a = Matrix::from_fn(n, n, |i, j| BigInteger::new(points[i]).pow(j as u32));
        assert_eq!(a.exact_det(), differences.product());
        assert_eq!(Matrix::<u8>::zeros(n, n).exact_det(), 0.into());
    }
    // Hadamard's matrices meet his bound.
    let hadamard =
        Matrix::from_fn(16, 16, |i, j| [i64::MAX, -i64::MAX][(i & j).count_ones() as usize % 2]);
    assert_eq!(hadamard.exact_det(), (BigInteger::new(i64::MAX) * 4).pow(16));
    assert_eq!(DynModInt::modulus(), 10);
    panics("square", || Matrix::from([[1, 2]]).exact_det());
}

#[test]
fn trees_against_all_sets_of_edges() {
    let mut random = Random::new(2);
    for _ in 0..extent(100, 2000) {
        let n = random.range(1..6usize);
        let edges = Vec::from_iter(
            (0..8).map(|_| (random.range(0..n), random.range(0..n), random.range(-3..9i64))),
        );
        let (root, mut counts) = (random.range(0..n), [0, 0]);
        for set in (0..256u32).filter(|set| set.count_ones() as usize == n - 1) {
            let chosen = Vec::from_iter((0..8).filter(|i| set >> i & 1 == 1).map(|i| edges[i]));
            for (count, both_ways) in counts.iter_mut().zip([true, false]) {
                let mut reached = 1 << root;
                for &(u, v, _) in chosen.iter().cycle().take(n * n) {
                    reached |= (reached >> u & 1) << v | (reached >> v & u32::from(both_ways)) << u;
                }
                *count += i64::from(reached + 1 == 1 << n)
                    * chosen.iter().map(|edge| edge.2).product::<i64>();
            }
        }
        assert_eq!(count_spanning_trees::<BigInteger>(n, &edges), counts[0].into());
        assert_eq!(count_arborescences::<ModInt<60>>(n, &edges, root), counts[1].into());
    }
    panics("(0, 2)", || count_spanning_trees::<Mint>(2, &[(0, 2)]));
}

#[test]
fn inverses_for_composite_moduli() {
    let mut random = Random::new(3);
    for m in [1, 4, 26, 360, 1 << 63, u64::MAX] {
        DynModInt::set_modulus(m);
        for n in (0..extent(30, 600)).map(|round| round % 6) {
            let whole = Matrix::from_fn(n, n, |_, _| random.range(0..m));
            let is_unit = whole.exact_det().gcd(&m.into()) == 1.into();
            let a = whole.map(DynModInt::new);
            assert_eq!(
                a.inverse().map(|inverse| inverse * &a),
                is_unit.then(|| Matrix::identity(n))
            );
        }
    }
}

#[test]
fn differences_scalars_and_text() {
    let a = Matrix::from([[1, -2], [3, 4]]);
    assert_eq!(&a * 3 - &a + -&a, a);
    let mut residues = a.clone().map(Mint::new) * Mint::new(2) * 3;
    residues -= Matrix::identity(2);
    residues *= -1;
    assert_eq!(residues, Matrix::from([[-5, 12], [-18, -23]]).map(Mint::new));
    assert_eq!(
        format!("{:.1}", a.clone().map(Fraction::from) * Fraction::new(1, 4)),
        "0.3 -0.5\n0.8 1.0"
    );
    assert_eq!((-(Matrix::from([[0.0, 1.0]]) * -2.0)).to_string(), "0 2");
    panics("difference does not fit", || Matrix::from([[0u8]]) - Matrix::from([[1]]));
    panics("does not fit", || -Matrix::from([[i64::MIN]]));
    panics("product does not fit", || Matrix::from([[i64::MAX]]) * 2);
    panics("but b is", || &a - Matrix::identity(3));
}
