//! `list` with words. `.ci/catalogue` holds the page to the same order.

use std::sync::Mutex;

use ntlib_tests::*;

/// The names of the results, the best first.
fn found(words: &str) -> Vec<String> {
    let listing = Folder::new(&[]).bundler(&["list", words]).out;
    let signatures = listing.lines().filter(|line| !line.starts_with(' '));
    let name = |signature: &str| {
        let after_keyword = signature.trim_start_matches("const ").split_once(' ').unwrap().1;
        after_keyword.split(['(', '<', ' ']).next().unwrap().trim_end_matches(':').to_owned()
    };
    signatures.map(name).collect()
}

#[test]
#[ignore = "slow"]
fn nine_in_ten_phrases_find_their_item_among_the_first_three() {
    for list in
        [include_str!("../../phrases/tuning.txt"), include_str!("../../phrases/held-back.txt")]
    {
        let phrases = Vec::from_iter(list.lines().filter(|line| !line.starts_with('#')));
        let missed = Mutex::new(Vec::new());
        in_parallel(&phrases, |line| {
            let (words, items) = line.rsplit_once(" = ").unwrap();
            if !found(words).iter().take(3).any(|name| items.split(' ').any(|item| item == name)) {
                missed.lock().unwrap().push(words.to_owned());
            }
        });
        let missed = missed.into_inner().unwrap();
        assert!(10 * missed.len() <= phrases.len(), "{missed:?}");
    }
}

#[test]
#[ignore = "slow"]
fn the_everyday_item_comes_first() {
    let cases = [
        ("ncr", "ModInt::choose"),
        ("phi", "totient"),
        ("mod pow", "pow_mod"),
        ("modinv", "inv_mod"),
        ("FFT", "convolve"),
        ("fps exp", "series_exp"),
        ("min_25", "PrimeSums"),
        ("exlucas", "Binomials"),
        ("spf", "LinearSieve"),
        ("eof", "Scanner::has_next"),
        ("yuangen", "primitive_root"),
        ("discrete logarithm", "discrete_log"),
        ("Matrix::det", "Matrix::det"),
        ("mobious", "mobius"),
    ];
    in_parallel(&cases, |(words, best)| assert_eq!(found(words)[0], *best, "{words}"));
}

#[test]
fn an_unknown_word_is_passed_over_and_a_type_shows_its_parts() {
    let library = "/// Disjoint sets.\npub struct Dsu { pub parents: Vec<(u8, u8)>, pub map: Two<u8, u8>, size: u8 }
        pub struct Two<A, B>(A, B);
        pub enum Zigzag { /** Up. */ Up(u8), #[doc(alias = \"x\")] Down { by: u8 } }";
    let folder = Folder::new(&[("mine.rs", library)]);
    let listing = |words| folder.bundler(&["list", words, "--lib=mine=mine.rs"]).ok();
    let first = listing("dsu disjiont qqqq");
    assert!(
        first.starts_with("struct Dsu { parents: Vec<(u8, u8)>, map: Two<u8, u8>, .. }\n"),
        "{first}"
    );
    assert!(listing("zigzags").starts_with("enum Zigzag { Up(u8), Down { by: u8 } }\n"));
}

#[test]
#[ignore = "slow"]
fn the_words_of_a_problems_name_find_what_its_example_calls() {
    let problems = "exp_of_set_power_series log_of_set_power_series polynomial_composite_set_power_series
        power_projection_of_set_power_series multivariate_convolution multivariate_convolution_cyclic
        mul_modp_convolution mul_mod2n_convolution min_plus_convolution_convex_convex
        min_plus_convolution_convex_arbitrary min_plus_convolution_concave_arbitrary
        sqrt_of_formal_power_series_sparse polynomial_interpolation_on_geometric_sequence
        conversion_from_monomial_basis_to_newton_basis inv_of_polynomials factorization_of_polynomials
        consecutive_terms_of_linear_recurrent_sequence sum_of_exponential_times_polynomial
        sum_of_exponential_times_polynomial_limit q_binomial_coefficient_prime_mod
        stirling_number_of_the_first_kind_fixed_k stirling_number_of_the_second_kind_fixed_k
        stirling_number_of_the_first_kind_small_p_large_n stirling_number_of_the_second_kind_small_p_large_n
        number_of_increasing_sequences_between_two_sequences sparse_matrix_det adjugate_matrix
        hafnian_of_matrix pfaffian_of_matrix addition_of_hex_big_integers
        multiplication_of_hex_big_integers division_of_hex_big_integers number_of_subsequences";
    let missed = Mutex::new(Vec::new());
    in_parallel(&Vec::from_iter(problems.split_whitespace()), |problem| {
        let path = repository().join(format!("library/examples/{problem}.rs"));
        let example = std::fs::read_to_string(path).unwrap();
        let best = found(&problem.replace('_', " ")).remove(0);
        let name = best.rsplit("::").next().unwrap();
        if !example.contains(&format!("{name}(")) && !example.contains(&format!("{name}::new(")) {
            missed.lock().unwrap().push(format!("{problem}: {best}"));
        }
    });
    assert_eq!(missed.into_inner().unwrap(), [""; 0]);
}
