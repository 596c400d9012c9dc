//! Input at the limits for the problems on which its shape decides the time.

use fastrand::Rng;
use ntlib::ModInt998244353 as Mint;

use crate::inputs::{lines, numbers, queries};

const P: u64 = 998_244_353;

/// The slowest shapes known, if the problem is one of these.
pub fn structured(problem: &str) -> Option<Vec<String>> {
    Some(match problem {
        "multivariate_convolution" => vec![variables("", &[2; 18], P), variables("", &[64; 3], P)],
        "multivariate_convolution_cyclic" => {
            let shapes: [&[u64]; 5] =
                [&[2; 18], &[48, 48, 48, 2], &[49, 49, 49, 2], &[512; 2], &[1 << 18]];
            shapes.map(cyclic_variables).into()
        }
        "min_plus_convolution_convex_convex" => vec![two_rows(parabola(1), parabola(1))],
        "min_plus_convolution_convex_arbitrary" => vec![two_rows(parabola(1), rough_row())],
        "min_plus_convolution_concave_arbitrary" => vec![two_rows(parabola(-1), rough_row())],
        "factorization_of_polynomials" => [1, 2, 10, 50, 100].map(equal_degrees).into(),
        "q_binomial_coefficient_prime_mod" => {
            let query = |rng: &mut Rng| {
                let n = rng.u64(..10_000_000);
                format!("{n} {}", rng.u64(..=n))
            };
            [3, 1, P - 1].map(|q| lines(format!("1000000 {P} {q}"), 1_000_000, query)).into()
        }
        "stirling_number_of_the_first_kind_small_p_large_n"
        | "stirling_number_of_the_second_kind_small_p_large_n" => {
            let query = |rng: &mut Rng| {
                let n = rng.u64(..10u64.pow(18));
                format!("{n} {}", rng.u64(n / 2..=n))
            };
            [2, 3, 4999].map(|p| lines(format!("200000 {p}"), 200_000, query)).into()
        }
        "number_of_increasing_sequences_between_two_sequences" => {
            [1, 1000, 30_000, 1 << 17].map(band).into()
        }
        "sparse_matrix_det" => {
            let diagonal: String = (0..3000).map(|i| format!(" {i} {i} 1")).collect();
            let entry = |rng: &mut Rng| format!("{} {}", numbers(rng, 2, 2999), rng.u64(1..P));
            vec![lines(format!("3000 10000{diagonal}"), 7000, entry)]
        }
        "adjugate_matrix" => {
            // The last row but one is repeated, so that the rank shows only at the end.
            let rows = lines("500".into(), 499, |rng| numbers(rng, 500, P - 1));
            vec![format!("{rows}{}", rows.lines().last()?), rows + &"1 ".repeat(500)]
        }
        "hafnian_of_matrix" => vec![mirrored(38, 38, 1)],
        "pfaffian_of_matrix" => vec![mirrored(300, 600, -1)],
        "addition_of_hex_big_integers" | "multiplication_of_hex_big_integers" => {
            hex_pairs(&[(1_600_000, 1_600_000), (2400, 2400), (40, 40), (8, 8)], 200_000)
        }
        "division_of_hex_big_integers" => {
            let lengths = [(1_600_000, 800_000), (1_600_000, 400), (4800, 2400), (40, 20), (1, 1)];
            hex_pairs(&lengths, 1_600_000)
        }
        _ => return None,
    })
}

fn joined(values: impl IntoIterator<Item = impl ToString>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(" ")
}

fn variables(head: &str, lengths: &[u64], p: u64) -> String {
    let size = lengths.iter().product::<u64>() as usize;
    lines(format!("{head} {} {}", lengths.len(), joined(lengths)), 2, |rng| {
        numbers(rng, size, p - 1)
    })
}

fn cyclic_variables(lengths: &[u64]) -> String {
    let order = ntlib::lcm_all(lengths);
    let mut candidates = (1..1_000_000_000 / order).rev().map(|k| k * order + 1);
    let p = candidates.find(|&p| ntlib::is_prime(p)).expect("such a prime exists");
    variables(&p.to_string(), lengths, p)
}

/// Convex for a `sign` of 1, and concave for −1, with whole slopes.
fn parabola(sign: i64) -> String {
    let depths = (-1i64 << 18..1 << 18).scan(0, |depth, i| {
        *depth += i / 40;
        Some(*depth)
    });
    joined(depths.map(|depth| 500_000_000 * (1 + sign) + sign * depth))
}

fn rough_row() -> String {
    numbers(&mut Rng::with_seed(1), 1 << 19, 1_000_000_000)
}

fn two_rows(a: String, b: String) -> String {
    format!("524288 524288\n{a}\n{b}\n")
}

/// Of degree 100. Each factor is (x + c)^degree minus a generator: irreducible if the primes of the degree divide p − 1.
fn equal_degrees(degree: usize) -> String {
    const PRIME: u32 = 998_244_001;
    let generator = ntlib::primitive_root(PRIME.into()).expect("a prime has one");
    let binomial = (ntlib::Poly::<ntlib::ModInt<PRIME>>::x() << (degree - 1)) - generator;
    let factors: Vec<_> = (1..=100 / degree).map(|c| binomial.taylor_shift(c)).collect();
    format!("100 {PRIME}\n{}\n", joined(ntlib::poly_product(&factors)))
}

/// Bounds within `width` of the diagonal.
fn band(width: u64) -> String {
    let n = 1u64 << 17;
    let starts = joined((0..n).map(|i| i.saturating_sub(width)));
    format!("{n} {n}\n{starts}\n{}\n", joined((0..n).map(|i| n.min(i + width))))
}

/// A matrix that is `sign` times its transpose, with a diagonal of zeros.
fn mirrored(head: usize, n: usize, sign: i32) -> String {
    let mut rng = Rng::with_seed(1);
    let upper = ntlib::Matrix::from_fn(n, n, |i, j| Mint::new(if i < j { rng.u32(..) } else { 0 }));
    format!("{head}\n{}\n", upper.transpose().scaled(sign.into()) + &upper)
}

/// 3.2 million digits in pairs of these lengths, or as many as `most` pairs take.
fn hex_pairs(lengths: &[(usize, usize)], most: usize) -> Vec<String> {
    let digits = |rng: &mut Rng, count: usize| -> String {
        (0..count).map(|i| format!("{:X}", rng.u8(u8::from(i == 0)..16))).collect()
    };
    let input = |&(n, m): &(usize, usize)| {
        queries(most.min(3_200_000 / (n + m)), |rng| digits(rng, n) + " " + &digits(rng, m))
    };
    lengths.iter().map(input).collect()
}
