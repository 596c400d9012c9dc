//! The rows of the race for polynomials and matrices. Each side gets its input in its own type.

use fastrand::Rng;
use ntlib::ModInt998244353 as Mint;
use ntlib_bench::flint::{self, Series};

use crate::track::Race;

const P: u64 = 998_244_353;

/// Leaked, as a race's inputs are `Copy`.
#[derive(Clone, Copy)]
struct Values {
    ours: &'static [Mint],
    narrow: &'static [u32],
    wide: &'static [u64],
}

fn values(rng: &mut Rng, count: usize, m: u64, first: Option<u64>) -> Values {
    let rest = std::iter::repeat_with(|| rng.u64(..m));
    let wide = Vec::leak(first.into_iter().chain(rest).take(count).collect());
    let ours = Vec::leak(wide.iter().map(|&x| Mint::new(x)).collect());
    Values { ours, narrow: Vec::leak(wide.iter().map(|&x| x as u32).collect()), wide }
}

/// Of a sample, so that it costs little. The tests compare whole results.
fn digest<T: Copy>(values: &[T], word: impl Fn(T) -> u64) -> u64 {
    values.iter().step_by(61).fold(0, |sum: u64, &x| sum.rotate_left(5) ^ word(x))
}

fn ours(values: &[Mint]) -> u64 {
    digest(values, |x| x.value().into())
}

fn theirs(values: &[u64]) -> u64 {
    digest(values, |x| x)
}

pub fn convolutions() {
    for (bits, count) in [(11, 200), (19, 2)] {
        let n = 1 << bits;
        let plan = tfhe_ntt::prime32::Plan::try_new(2 * n, P as u32).expect("P has such roots");
        let with_plan = move |(a, b): (Values, Values)| {
            let [mut a, b] = [a, b].map(|factor| {
                let mut padded = vec![0; 2 * n];
                padded[..n].copy_from_slice(factor.narrow);
                plan.fwd(&mut padded);
                padded
            });
            plan.mul_assign_normalize(&mut a, &b);
            plan.inv(&mut a);
            digest(&a[..2 * n - 1], u64::from)
        };
        Race::new(format!("`convolve`, 2^{bits} by 2^{bits}"))
            .enter("ntlib", |(a, b): (Values, Values)| ours(&ntlib::convolve(a.ours, b.ours)))
            .enter("tfhe-ntt", with_plan)
            .run(count, |rng| (values(rng, n, P, None), values(rng, n, P, None)));
    }
    for (name, m) in [("10^9 + 7", 1_000_000_007), ("2^64 − 59", 59u64.wrapping_neg())] {
        Race::new(format!("`convolve_mod`, 2^19 by 2^19, modulo {name}"))
            .enter("ntlib", move |(a, b)| theirs(&ntlib::convolve_mod(a, b, m)))
            .enter("FLINT", move |(a, b)| theirs(&flint::poly_product(a, b, m)))
            .run(1, |rng| [0; 2].map(|_| values(rng, 1 << 19, m, None).wide).into());
    }
}

pub fn series() {
    const TERMS: usize = 500_000;
    let race = |name: &str, function: fn(&[Mint], usize) -> Vec<Mint>, kind: Series, first: u64| {
        Race::new(format!("`{name}`, 500,000 terms"))
            .enter("ntlib", move |f: Values| ours(&function(f.ours, TERMS)))
            .enter("FLINT", move |f| theirs(&flint::series(kind, f.wide, P)))
            .run(1, |rng| values(rng, TERMS, P, Some(first)));
    };
    race("series_inv", ntlib::series_inv, Series::Inverse, 7);
    race("series_log", ntlib::series_log, Series::Logarithm, 1);
    race("series_exp", ntlib::series_exp, Series::Exponential, 0);
}

pub fn matrices() {
    let rows = |a: Values| a.ours.chunks(a.ours.len().isqrt()).collect::<Vec<_>>();
    Race::new("`matrix_product`, 1024 by 1024")
        .enter("ntlib", move |(a, b)| ours(&ntlib::matrix_product(&rows(a), &rows(b)).concat()))
        .enter("FLINT", |(a, b): (Values, Values)| {
            theirs(&flint::matrix_product(a.wide, b.wide, P))
        })
        .run(1, |rng| [0; 2].map(|_| values(rng, 1 << 20, P, None)).into());
    Race::new("`matrix_det`, 500 by 500")
        .enter("ntlib", move |a| ntlib::matrix_det(&rows(a)).value().into())
        .enter("FLINT", |a: Values| flint::determinant(a.wide, P))
        .run(1, |rng| values(rng, 500 * 500, P, None));
}

pub fn small_matrices() {
    type Arrays = [[Mint; 2]; 2];
    let in_arrays = |(a, e): (Arrays, u64)| {
        let identity = [[1, 0], [0, 1]].map(|row| row.map(Mint::new));
        let power = ntlib::binary_power(a, e, identity, |a: &Arrays, b: &Arrays| {
            a.map(|row| [0, 1].map(|j| row[0] * b[0][j] + row[1] * b[1][j]))
        });
        power[0][1].value().into()
    };
    Race::new("`Matrix::pow`, 2 by 2, to 10^18")
        .enter("ntlib", |(a, e): (Arrays, u64)| ntlib::Matrix::from(a).pow(e)[0][1].value().into())
        .enter("plain arrays", in_arrays)
        .run(100_000, |rng| {
            ([[0; 2]; 2].map(|row| row.map(|_| Mint::new(rng.u32(..)))), rng.u64(..10u64.pow(18)))
        });
}
