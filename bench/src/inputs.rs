//! Input for each Library Checker problem, at its limits.

use fastrand::Rng;

use crate::random_prime;
use crate::structured_inputs::structured;

const E9: u64 = 1_000_000_000;
const E18: u64 = E9 * E9;

pub(crate) fn lines(
    head: String,
    count: usize,
    mut line: impl FnMut(&mut Rng) -> String,
) -> String {
    let mut rng = Rng::with_seed(1);
    (0..count).fold(head + "\n", |text, _| text + &line(&mut rng) + "\n")
}

pub(crate) fn queries(count: usize, line: impl FnMut(&mut Rng) -> String) -> String {
    lines(count.to_string(), count, line)
}

pub(crate) fn numbers(rng: &mut Rng, count: usize, limit: u64) -> String {
    (0..count).map(|_| rng.u64(1..=limit).to_string()).collect::<Vec<_>>().join(" ")
}

fn bits(rng: &mut Rng, count: usize) -> String {
    (0..count).map(|_| if rng.bool() { '1' } else { '0' }).collect()
}

pub fn digits(rng: &mut Rng, count: usize) -> String {
    (0..count).map(|i| rng.char(if i == 0 { '1' } else { '0' }..='9')).collect()
}

/// Four million digits in pairs of these lengths, or as many as `most` pairs take.
fn big_pairs(lengths: &[(usize, usize)], most: usize) -> Vec<String> {
    let input = |&(n, m): &(usize, usize)| {
        queries(most.min(4_000_000 / (n + m)), |rng| digits(rng, n) + " " + &digits(rng, m))
    };
    lengths.iter().map(input).collect()
}

/// The rows of a random matrix that has an inverse.
fn regular_bits(n: usize) -> String {
    let mut rng = Rng::with_seed(1);
    let mut matrices =
        std::iter::repeat_with(|| ntlib::BitMatrix::from_fn(n, n, |_, _| rng.bool()));
    let regular = matrices.find(ntlib::BitMatrix::det).expect("it never ends");
    Vec::from_iter(regular.rows().map(|row| format!("{row:?}"))).join("\n")
}

/// A million terms are wanted of a series that has `count` more than the `head` gives.
fn sparse(head: &str, count: usize) -> String {
    let mut exponents = (0..).map(|i| 3u64.pow(i));
    lines(format!("1000000 {head}"), count, |rng| {
        format!("{} {}", exponents.next().expect("it never ends"), numbers(rng, 1, 998_244_352))
    })
}

fn binomials(count: usize, m: u64, limit: u64) -> String {
    lines(format!("{count} {m}"), count, |rng| {
        let n = rng.u64(..limit);
        // Without carries in base 2, no query modulo 2^k can stop early.
        format!("{n} {}", n & rng.u64(..))
    })
}

/// The slowest kinds of input known for the problem.
pub fn at_limits(problem: &str) -> Vec<String> {
    let line = |rng: &mut Rng| format!("{} {E9} {}", rng.u64(1..=E9), numbers(rng, 2, E9 - 1));
    let input = match problem {
        "binomial_coefficient" => {
            return [1 << 19, 510_510, 720_720, 999_983].map(|m| binomials(200_000, m, E18)).into();
        }
        "binomial_coefficient_prime_mod" => binomials(1_000_000, 998_244_353, 10_000_000),
        "addition_of_big_integers" | "multiplication_of_big_integers" => {
            return big_pairs(&[(2_000_000, 2_000_000), (2880, 2880), (40, 40), (10, 10)], 200_000);
        }
        "division_of_big_integers" => {
            let halves = [1_000_000, 3000, 430, 20].map(|m| (2 * m, m));
            let others = [(2_000_000, 430), (2_000_000, 3000), (2_000_000, 1_500_000), (1, 1)];
            return big_pairs(&[halves, others].concat(), 2_000_000);
        }
        "many_aplusb_128bit" => queries(500_000, |rng| {
            let limit = 10i128.pow(37);
            format!("{} {}", rng.i128(-limit..=limit), rng.i128(-limit..=limit))
        }),
        "bernoulli_number" => "500000".into(),
        "dirichlet_convolution_and_prefix_sums" | "dirichlet_inverse_and_prefix_sums" => {
            let tables = if problem.contains("inverse") { 1 } else { 2 };
            lines("1 1000000000000".into(), tables, |rng| numbers(rng, 1_999_999, 998_244_352))
        }
        "nim_product_64" => queries(1_000_000, |rng| numbers(rng, 2, u64::MAX)),
        "sum_of_multiplicative_function_large" => "1\n10000000000000 123456789 398765432".into(),
        "counting_primes" => "100000000000".into(),
        "counting_squarefrees" => E18.to_string(),
        "discrete_logarithm_fixed_mod" => {
            lines("998244353 3 1000000".into(), 1_000_000, |rng| numbers(rng, 1, 998_244_352))
        }
        "discrete_logarithm_mod" => {
            queries(100, |rng| format!("{} 999999503", numbers(rng, 2, 999_999_502)))
        }
        "enumerate_primes" => "500000000 27 0".into(),
        "enumerate_quotients" => "1000000000000".into(),
        "factorize" => {
            queries(100, |rng| (random_prime(rng, 30) * random_prime(rng, 29)).to_string())
        }
        "gcd_of_gaussian_integers" => queries(100_000, |rng| numbers(rng, 4, E9)),
        "kth_root_integer" => {
            queries(500_000, |rng| format!("{} {}", rng.u64(..), rng.u32(1..=64)))
        }
        "kth_root_mod" => {
            let is_hard = |q: &u64| ntlib::is_prime(*q) && ntlib::is_prime(4 * q * q + 1);
            let q = (0..15_800).rev().find(is_hard).expect("such a prime exists");
            let p = 4 * q * q + 1;
            queries(5000, |rng| format!("{q} {} {p}", ntlib::pow_mod(rng.u64(1..p), q, p)))
        }
        "many_aplusb" => queries(1_000_000, |rng| numbers(rng, 2, E18)),
        "min_of_mod_of_linear" | "sum_of_floor_of_linear" => queries(100_000, line),
        "primality_test" => queries(100_000, |rng| random_prime(rng, 59).to_string()),
        "primitive_root" => queries(100, |rng| {
            let mut candidates =
                std::iter::repeat_with(|| 2 * random_prime(rng, 29) * random_prime(rng, 29) + 1);
            candidates.find(|&p| ntlib::is_prime(p)).expect("it never ends").to_string()
        }),
        "rational_approximation" => queries(100_000, |rng| numbers(rng, 3, E9)),
        "sqrt_mod" => queries(100_000, |rng| format!("{} 998244353", rng.u64(..998_244_353))),
        "stern_brocot_tree" => {
            let fibonacci =
                ["ENCODE_PATH 701408733 433494437", "LCA 701408733 433494437 433494437 267914296"];
            return fibonacci.map(|query| queries(100_000, |_| query.into())).into();
        }
        "sum_of_multiplicative_function" => "1\n100000000000 123456789 398765432".into(),
        "sum_of_totient_function" => "10000000000".into(),
        "tetration_mod" => queries(1000, |rng| numbers(rng, 3, E9)),
        "two_square_sum" => queries(100, |_| {
            (2 * 5u64.pow(3) * 13 * 13 * 17 * 29 * 37 * 41 * 53 * 61 * 73 * 89).to_string()
        }),
        "intersection_of_f2_vector_spaces" => queries(100_000, |rng| {
            let mut space = || {
                let mut basis = ntlib::XorBasis::new();
                let draws = std::iter::repeat_with(|| rng.u64(..1 << 30));
                let independent = draws.filter(|&x| basis.insert(x)).take(30);
                independent.fold("30".to_owned(), |text, x| format!("{text} {x}"))
            };
            format!("{}\n{}", space(), space())
        }),
        "matrix_det_mod_2" | "inverse_matrix_mod_2" => format!("4096\n{}\n", regular_bits(4096)),
        "matrix_product_mod_2" => lines("4096 4096 4096".into(), 8192, |rng| bits(rng, 4096)),
        "matrix_rank_mod_2" => {
            let shapes = [(4096, 4096), (1 << 24, 1), (1 << 18, 64), (64, 1 << 18), (1, 1 << 24)];
            return shapes.map(|(n, m)| lines(format!("{n} {m}"), n, |rng| bits(rng, m))).into();
        }
        "system_of_linear_equations_mod_2" => {
            let system = |n| lines(format!("{n} 4096"), n, |rng| bits(rng, 4096)) + &"0".repeat(n);
            return [4096, 2048, 1].map(system).into();
        }
        "matrix_rank" => {
            let shapes = [(500, 500), (250_000, 1), (1, 250_000)];
            return shapes
                .map(|(n, m)| lines(format!("{n} {m}"), n, |rng| numbers(rng, m, 998_244_352)))
                .into();
        }
        "inv_of_formal_power_series_sparse" | "log_of_formal_power_series_sparse" => {
            sparse("10 0 1", 9)
        }
        "exp_of_formal_power_series_sparse" => sparse("10", 10),
        "pow_of_formal_power_series_sparse" => sparse(&format!("10 {E18} 0 5"), 9),
        "sqrt_of_formal_power_series_sparse" => sparse("10 0 4", 9),
        "montmort_number_mod" => format!("1000000 {E9}"),
        "sharp_p_subset_sum" => {
            lines("1000000 500000".into(), 1_000_000, |rng| numbers(rng, 1, 500_000))
        }
        "polynomial_root_finding" => {
            let mut rng = Rng::with_seed(1);
            let factors = [(); 4000].map(|_| [rng.u32(..), 1].map(ntlib::ModInt998244353::new));
            ntlib::poly_product(&factors)
                .iter()
                .fold("4000".into(), |text, c| format!("{text} {c}"))
        }
        _ => return structured(problem).unwrap_or_else(|| vec![of_residues(problem)]),
    };
    vec![input]
}

/// For the problems on polynomials and matrices: a head, then random residues.
fn of_residues(problem: &str) -> String {
    let (head, count) = match problem {
        "convolution_mod_large" => ("16777216 16777216", 1 << 25),
        "exp_of_set_power_series" => ("20 0", (1 << 20) - 1),
        "log_of_set_power_series" => ("20 1", (1 << 20) - 1),
        "polynomial_composite_set_power_series" => ("100000 20", 100_000 + (1 << 20)),
        "power_projection_of_set_power_series" => ("20 100000", 2 << 20),
        "mul_modp_convolution" => ("524287", 2 * 524_287),
        "mul_mod2n_convolution" => ("20", 2 << 20),
        "polynomial_interpolation_on_geometric_sequence" => ("524288 5 3", 1 << 19),
        "conversion_from_monomial_basis_to_newton_basis" => ("131072", 2 << 17),
        "inv_of_polynomials" => ("50000 50000", 100_000),
        "consecutive_terms_of_linear_recurrent_sequence" => {
            ("100000 1000000000000000000 500000", 200_000)
        }
        "sum_of_exponential_times_polynomial" => ("12345 10000000 1000000000000000000", 0),
        "sum_of_exponential_times_polynomial_limit" => ("12345 10000000", 0),
        "stirling_number_of_the_first_kind_fixed_k"
        | "stirling_number_of_the_second_kind_fixed_k" => ("500000 1000", 0),
        "composition_of_formal_power_series" => {
            let series = |rng: &mut Rng| format!("0 {}", numbers(rng, 7999, 998_244_352));
            return lines("8000".into(), 2, series);
        }
        "compositional_inverse_of_formal_power_series" => ("8000 0", 7999),
        "number_of_subsequences" => ("500000", 500_000),
        "factorial" => ("5 499122176 499122177 998244352", 2),
        "convolution_mod" | "convolution_mod_1000000007" => ("524288 524288", 1 << 20),
        "convolution_mod_2_64" => {
            return lines("524288 524288".into(), 1 << 20, |rng| rng.u64(..).to_string());
        }
        "gcd_convolution" | "lcm_convolution" => ("1000000", 2_000_000),
        "bitwise_and_convolution" | "bitwise_xor_convolution" | "subset_convolution" => {
            ("20", 2 << 20)
        }
        "inv_of_formal_power_series" | "log_of_formal_power_series" => ("500000 1", 499_999),
        "exp_of_formal_power_series" => ("500000 0", 499_999),
        "sqrt_of_formal_power_series" => ("500000 4", 499_999),
        "pow_of_formal_power_series" => ("500000 1000000000000000000", 500_000),
        "division_of_polynomials" => ("500000 200000", 700_000),
        "multipoint_evaluation" => ("131072 131072", 2 << 17),
        "polynomial_interpolation" => {
            let points: String = (0..1 << 17).map(|i| format!(" {}", 7001 * i)).collect();
            return lines(format!("131072{points}"), 1 << 17, |rng| numbers(rng, 1, 998_244_352));
        }
        "product_of_polynomial_sequence" => {
            return queries(500_000, |rng| format!("1 {}", numbers(rng, 2, 998_244_352)));
        }
        "polynomial_taylor_shift" => ("524288", 524_289),
        "shift_of_sampling_points_of_polynomial" => ("524288 524288", 524_289),
        "multipoint_evaluation_on_geometric_sequence" => ("524288 524288", 524_290),
        "composition_of_formal_power_series_large" => {
            let series = |rng: &mut Rng| format!("0 {}", numbers(rng, 131_071, 998_244_352));
            return lines("131072".into(), 2, series);
        }
        "compositional_inverse_of_formal_power_series_large" => ("131072 0", 131_071),
        "many_factorials" => ("100000", 100_000),
        "find_linear_recurrence" => ("10000", 10_000),
        "kth_term_of_linearly_recurrent_sequence" => ("100000 1000000000000000000", 200_000),
        "stirling_number_of_the_first_kind"
        | "stirling_number_of_the_second_kind"
        | "bell_number"
        | "partition_function" => ("500000", 0),
        "matrix_product" => ("1024 1024 1024", 2 << 20),
        "matrix_det_arbitrary_mod" => ("500 1000000000", 500 * 500),
        "pow_of_matrix" => ("200 576460752303423487", 200 * 200),
        "matrix_det" | "inverse_matrix" | "characteristic_polynomial" => ("500", 500 * 500),
        "system_of_linear_equations" => ("500 500", 501 * 500),
        _ => panic!("no input is defined for {problem}"),
    };
    lines(head.into(), count, |rng| numbers(rng, 1, 998_244_352))
}
