//! Real numbers against closed forms and exact arithmetic.

use crate::support::*;
use ntlib::prelude::*;
use std::f64::consts::PI;

#[track_caller]
fn near(found: f64, expected: f64, error: f64) {
    assert!((found - expected).abs() <= error, "{found:e} is not {expected:e}");
}

#[test]
fn bisection_finds_the_very_float() {
    for x in [0.0, 5e-324, -1e-300, 0.1, -7.0, f64::MAX, f64::MIN] {
        assert_eq!(bisect(f64::NEG_INFINITY, f64::INFINITY, |y| y >= x).to_bits(), x.to_bits());
    }
    assert_eq!([true, false].map(|holds| bisect(1.0, 2.0, |_| holds)), [1.0, 2.0]);
    for (low, x) in (i8::MIN..=i8::MAX).flat_map(|low| (low..=i8::MAX).map(move |x| (low, x))) {
        assert_eq!(bisect_integer(low, i8::MAX, |y| y >= x), x);
    }
    assert_eq!(bisect_integer(0, u128::MAX, |y| y >= u128::MAX - 1), u128::MAX - 1);
    panics("NaN", || bisect(0.0, f64::NAN, |_| true));
    panics("must not exceed", || bisect(1.0, 0.0, |_| true));
}

#[test]
fn valleys_of_every_scale_and_shape() {
    for (low, at, high) in [
        (0.0, 3.7, 10.0),
        (f64::MIN, 3.7, f64::MAX),
        (-1e300, -1e-200, 1e10),
        (1e-300, 1.3e-300, 2e-300),
        (0.0, 0.0, 1e18),
        (-5.0, 1e18, 1e18),
        (2.0, 2.0, 2.0),
    ] {
        assert_eq!(minimize(low, high, |x| (x - at).abs()), (at, 0.0));
        near(minimize(low, high, |x| (x - at).powi(2) + 1.0).0, at, 2e-8);
        assert_eq!(minimize(low, high, |x| ((x - at).abs() - 1.0).max(0.0)).1, 0.0);
        assert_eq!(minimize(low, high, |x| (x - at).abs().floor()).1, 0.0);
    }
    near(minimize(0.0, 100.0, |x| (x - 71.3).abs().min(1.0)).0, 71.3, 1e-13);
    near(minimize(0.0, 1.0, |x| x * x.ln()).0, (-1f64).exp(), 1e-7);
    let mut calls = 0;
    let least = minimize(-1e3, 1e3, |x| (calls += 1, x.hypot(3.0) + (x - 8.0).hypot(3.0)).1).1;
    assert!((least - 10.0).abs() < 1e-14 && calls < 300, "{least} after {calls}");
    panics("NaN", || minimize(0.0, 1.0, |x| (x - 0.4).sqrt()));
}

#[test]
fn integer_valleys_against_every_point() {
    let mut random = Random::new(1);
    for _ in 0..extent(500, 50_000) {
        // Even heights on the left, and odd ones on the right, never tie.
        let [mut left, mut right] = [0, 1].map(|parity| {
            let length = random.range(parity..20);
            Vec::from_iter(random.vec(length, 0..6usize).iter().map(|x| 2 * x + parity))
        });
        left.sort_by(|a, b| b.cmp(a));
        right.sort();
        let heights = [left, right].concat();
        let expected = heights.iter().copied().enumerate().min_by_key(|pair| pair.1).unwrap();
        assert_eq!(minimize_integer(0, heights.len() - 1, |i| heights[i]), expected);
    }
    for at in [i64::MIN, -1, 0, 12345, i64::MAX] {
        assert_eq!(minimize_integer(i64::MIN, i64::MAX, |x| x.abs_diff(at)), (at, 0));
    }
    assert_eq!(minimize_integer(0, u128::MAX, |x| x.abs_diff(3 << 126)), (3 << 126, 0));
}

#[test]
fn integrals_have_ten_digits() {
    type Case = (f64, f64, fn(f64) -> f64, f64);
    let cases: [Case; 17] = [
        (1e-30, 1.0, |x| 1.0 / x, 30.0 * 10f64.ln()),
        (0.0, 50.0, |x| x / (x.exp() - 1.0), PI * PI / 6.0),
        (0.0, 1.0, |x| (-1e30 * x).exp(), 1e-30),
        (0.0, PI, f64::sin, 2.0),
        (PI, 0.0, f64::sin, -2.0),
        (0.0, 1.0, |x| 1.0 / x.sqrt(), 2.0),
        (-1.0, 1.0, |x| x.abs().ln(), -2.0),
        (-1.0, 1.0, |x| (1.0 - x * x).sqrt(), PI / 2.0),
        (0.0, 1.0, |x| f64::from(x > 0.3), 0.7),
        (0.0, 1.0, |x| (x - 0.3).abs(), 0.29),
        (0.0, 1.0, |x| 1.0 + (-((x - 0.377) * 5e3).powi(2)).exp(), 1.0 + PI.sqrt() / 5e3),
        (0.0, 1.0, |x| 1e-7 / (1e-14 + (x - 0.5123).powi(2)), PI - 1e-7 / 0.5123 - 1e-7 / 0.4877),
        (f64::MIN, f64::MAX, |x| (-(x - 40.0).powi(2)).exp(), PI.sqrt()),
        (1.0, 1e300, |x| 1.0 / x, 300.0 * 10f64.ln()),
        (1e-150, 3e-150, |x| x, 4e-300),
        (0.0, 200.0 * PI, |x| x.sin().powi(2), 100.0 * PI),
        (2.0, 2.0, |x| x, 0.0),
    ];
    for (low, high, f, expected) in cases {
        near(integrate(low, high, f), expected, 1e-10 * expected.abs());
    }
    near(integrate(-1.0, 1.0, |x| 1.0 / (1.0 - x * x).sqrt()), PI, 1e-7);
    near(integrate(0.0, 2.0 * PI, f64::sin), 0.0, 1e-13);
    panics("NaN", || integrate(-1.0, 1.0, f64::sqrt));
    panics("converge", || integrate(0.0, 1.0, |x| 1.0 / (1.0 - x)));
}

/// The best vertex of the program with the added bound Σx ≤ `cap`, in exact arithmetic.
fn best_vertex(a: &[Vec<i64>], b: &[i64], c: &[i64], cap: i64) -> Option<Fraction> {
    let n = c.len();
    let mut planes: Vec<(Vec<i64>, i64)> = a.iter().cloned().zip(b.iter().copied()).collect();
    planes.extend((0..n).map(|j| ((0..n).map(|k| -i64::from(j == k)).collect(), 0)));
    planes.push((vec![1; n], cap));
    let dot = |row: &[i64], x: &[Fraction]| x.iter().zip(row).map(|(x, y)| x * y).sum::<Fraction>();
    let vertex = |set: usize| {
        let tight = (0..planes.len()).filter(|i| set >> i & 1 == 1).map(|i| planes[i].clone());
        let (rows, right): (Vec<_>, Vec<Fraction>) =
            tight.map(|(row, y)| (row, Fraction::from(y))).unzip();
        let x = Matrix::from(rows).map(Fraction::from).inverse()? * &right;
        planes.iter().all(|(row, y)| dot(row, &x) <= y.into()).then(|| dot(c, &x))
    };
    (0usize..1 << planes.len())
        .filter(|set| set.count_ones() as usize == n)
        .filter_map(vertex)
        .max()
}

#[test]
fn degenerate_programs_at_any_scale() {
    let mut random = Random::new(1);
    for round in 0..extent(300, 30_000) {
        let (m, n, most) = (random.range(0..6), random.range(1..5), [1, 3, 40][round % 3]);
        let a: Vec<_> = (0..m).map(|_| random.vec(n, -most..=most)).collect();
        let (b, c) = (random.vec(m, -most / 2..=most), random.vec(n, -most..=most));
        let expected = match [1 << 30, 1 << 31].map(|cap| best_vertex(&a, &b, &c, cap)) {
            [None, _] => Err(NoOptimum::Infeasible),
            [Some(best), more] if more == Some(best) => Ok(best.to_f64()),
            _ => Err(NoOptimum::Unbounded),
        };
        let spread = [0, 4, 60][round / 3 % 3];
        let mut scales = |count| {
            Vec::from_iter(random.vec(count, -spread..=spread).iter().map(|&e| 10f64.powi(e)))
        };
        let (by_row, by_column) = (scales(m + 1), scales(n + 1));
        let scaled = |row: &[i64], i: usize| {
            Vec::from_iter((0..n).map(|j| row[j] as f64 * by_row[i] * by_column[j]))
        };
        let rows = Vec::from_iter((0..m).map(|i| scaled(&a[i], i)));
        let right = Vec::from_iter((0..m).map(|i| b[i] as f64 * by_row[i] * by_column[n]));
        let found = simplex(&rows, &right, &scaled(&c, m));
        assert_eq!(
            found.as_ref().err(),
            expected.as_ref().err(),
            "{a:?} {b:?} {c:?} {by_row:?} {by_column:?}"
        );
        if let (Ok((best, x)), Ok(expected)) = (found, expected) {
            near(best / by_row[m] / by_column[n], expected, 1e-9 * (1.0 + expected.abs()));
            let x = Vec::from_iter((0..n).map(|j| x[j] * by_column[j] / by_column[n]));
            let used = |row: &[i64]| row.iter().zip(&x).map(|(&y, x)| y as f64 * x).sum::<f64>();
            assert!(
                x.iter().all(|&x| x >= 0.0) && (0..m).all(|i| used(&a[i]) < b[i] as f64 + 1e-7)
            );
        }
    }
}

#[test]
fn large_programs_agree_with_their_duals() {
    let mut random = Random::new(2);
    for round in 0..extent(6, 600) {
        let (m, n) = (random.range(20..extent(40, 150)), random.range(20..extent(40, 150)));
        let most = [1, 1, 1000][round % 3];
        let mut numbers =
            |n, low| Vec::from_iter(random.vec(n, low..=most).into_iter().map(f64::from));
        let a =
            Matrix::from(Vec::from_iter((0..m).map(|_| numbers(n, -most * (round % 2) as i32))));
        // Both programs are feasible, with many constraints tight.
        let (x, y, b_room, c_room) = (numbers(n, 0), numbers(m, 0), numbers(m, 0), numbers(n, 0));
        let b = Vec::from_iter((&a * &x).iter().zip(b_room).map(|(used, room)| used + room));
        let c =
            Vec::from_iter((a.transpose() * &y).iter().zip(c_room).map(|(used, room)| used - room));
        let negated = |v: &[f64]| Vec::from_iter(v.iter().map(|x| -x));
        let primal = simplex(&a.to_vec(), &b, &c).unwrap().0;
        let dual = simplex(&(-a.transpose()).to_vec(), &negated(&c), &negated(&b)).unwrap().0;
        near(primal, -dual, 1e-8 * (1.0 + primal.abs()));
    }
}

#[test]
fn beales_program_does_not_cycle_and_a_loose_bound_hides_nothing() {
    let a = [vec![0.25, -8.0, -1.0, 9.0], vec![0.5, -12.0, -0.5, 3.0], vec![0.0, 0.0, 1.0, 0.0]];
    near(simplex(&a, &[0.0, 0.0, 1.0], &[0.75, -20.0, 0.5, -6.0]).unwrap().0, 1.25, 1e-12);
    let a = [vec![1.0, 1.0], vec![1.0, 0.0], vec![-1.0, 0.0]];
    assert_eq!(simplex(&a, &[1e30, 1.0, -1.001], &[1.0, 1.0]), Err(NoOptimum::Infeasible));
    assert_eq!(simplex(&a, &[1e30, 1.0, 0.0], &[1.0, 0.0]), Ok((1.0, vec![1.0, 0.0])));
    assert_eq!(simplex(&[], &[], &[]), Ok((0.0, vec![])));
    panics("a[1][0] is NaN", || simplex(&[vec![1.0], vec![f64::NAN]], &[1.0; 2], &[1.0]));
    panics("a[0] has 2", || simplex(&a, &[1.0; 3], &[1.0]));
}

#[test]
fn tridiagonal_systems_against_dense_ones() {
    let mut random = Random::new(3);
    for _ in 0..extent(500, 20_000) {
        let n = random.range(0..8);
        let bands = [(); 4].map(|_| random.vec(n, -3..=3));
        let entry = |i: usize, j: usize| if i.abs_diff(j) < 2 { bands[j + 1 - i][i] } else { 0 };
        let exact = bands.clone().map(|band| Vec::from_iter(band.into_iter().map(Fraction::from)));
        let expected =
            Matrix::from_fn(n, n, entry).map(Fraction::from).inverse().map(|it| it * &exact[3]);
        assert_eq!(solve_tridiagonal(&exact[0], &exact[1], &exact[2], &exact[3]), expected);
        let scales = Vec::from_iter((0..n).map(|_| 2f64.powi(random.range(-200..200))));
        let mut floats = bands
            .clone()
            .map(|band| Vec::from_iter(band.iter().zip(&scales).map(|(&x, s)| f64::from(x) * s)));
        floats[0].iter_mut().take(1).for_each(|unread| *unread = f64::NAN);
        let found = solve_tridiagonal(&floats[0], &floats[1], &floats[2], &floats[3]);
        assert_eq!(found.is_some(), expected.is_some(), "{bands:?}");
        for (x, y) in found.iter().flatten().zip(expected.iter().flatten()) {
            near(*x, y.to_f64(), 1e-11 * (1.0 + x.abs()));
        }
    }
    panics("NaN", || solve_tridiagonal(&[0.0], &[f64::NAN], &[0.0], &[1.0]));
    panics("lengths", || solve_tridiagonal(&[], &[1.0], &[0.0], &[1.0]));
}

#[test]
fn float_convolutions_are_as_close_as_promised() {
    let mut random = Random::new(4);
    for (n, m, least) in [
        (0, 5, 0),
        (3, 200, -9),
        (128, 128, 0),
        (129, 129, -9),
        (extent(3000, 500_000), 2000, 1 << 19),
    ] {
        let [a, b] = [n, m].map(|length| random.vec(length, least..1i64 << 20));
        let floats = |f: &[i64], scale: f64| Vec::from_iter(f.iter().map(|&x| x as f64 * scale));
        let norm = |f: &[i64]| f.iter().map(|&x| (x * x) as f64).sum::<f64>().sqrt();
        let found = convolve_f64(&floats(&a, 2f64.powi(900)), &floats(&b, 2f64.powi(-900)));
        let (exact, error) = (convolve_i64(&a, &b), 1e-15 * norm(&a) * norm(&b));
        assert_eq!(found.len(), exact.len());
        found.iter().zip(exact).for_each(|(&x, y)| near(x, y as f64, error));
    }
    panics("b[0] is NaN", || convolve_f64(&[], &[f64::NAN]));
}

#[test]
fn real_roots_of_products_of_known_factors() {
    let mut random = Random::new(5);
    for _ in 0..extent(300, 20_000) {
        let (count, unit) = (random.range(0..6), random.choose(&[1f64, 0.1, 1e-30, 3e30]));
        let mut roots =
            Vec::from_iter(random.vec(count, -4..=4).into_iter().map(|x| f64::from(x) * unit));
        let start = if random.range(0..2) == 0 { vec![-3.0] } else { vec![unit * unit, 0.0, 1.0] };
        // The integer coefficients are exact, and each is then rounded only a little.
        let whole =
            roots.iter().fold(vec![1.0], |f, x| convolve_f64(&f, &[-(x / unit).round(), 1.0]));
        let f = Vec::from_iter((0..=count).map(|i| whole[i] * unit.powi((count - i) as i32)));
        roots.sort_by(f64::total_cmp);
        roots.dedup();
        let found = real_roots(&convolve_f64(&f, &start));
        assert_eq!(found.len(), roots.len(), "{found:?} {roots:?}");
        found.iter().zip(roots).for_each(|(&x, y)| near(x, y, 1e-9 * unit));
    }
    assert_eq!(real_roots(&[1.0 + 1e-12, -2.0, 1.0, 0.0]), []);
    assert_eq!(real_roots(&[-1e308, 0.0, 1e308]), [-1.0, 1.0]);
    panics("must not be 0", || real_roots(&[0.0]));
    panics("NaN", || real_roots(&[1.0, f64::NAN]));
}

#[test]
fn interpolation_gives_back_a_polynomial_over_each_field() {
    fn check<T: Field + std::fmt::Debug>(of: impl Fn(i32) -> T) {
        let f = [3, -1, 0, 2].map(&of);
        let at = |x: T| f.iter().rfold(of(0), |sum, &c| sum * x + c);
        let points = [2, 0, 1, 4].map(&of);
        assert_eq!(interpolate(&points, &points.map(at)), f);
        assert_eq!(interpolate_at(&points, &points.map(at), of(8)), at(of(8)));
        assert_eq!((interpolate::<T>(&[], &[]), interpolate_at(&[], &[], of(1))), (vec![], of(0)));
    }
    check(f64::from);
    check(Fraction::from);
    check(ModInt64::<5>::new);
    let chebyshev = Vec::from_iter((0..300).map(|i| 1e3 * (f64::from(i) * PI / 299.0).cos()));
    let values = Vec::from_iter(chebyshev.iter().map(|x| (x / 100.0).sin()));
    near(interpolate_at(&chebyshev, &values, 100.0), 1f64.sin(), 1e-12);
    panics("points[1] is given twice", || interpolate(&[1.0, 1.0], &[2.0, 3.0]));
}
