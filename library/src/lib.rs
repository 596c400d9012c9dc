//! Number theory for competitive programming, exact on all 64-bit input.
//!
//! ```
//! use ntlib::prelude::*;
//! assert_eq!(factorize(1_000_000_006), [(2, 1), (500_000_003, 1)]);
//! assert_eq!((-12i64).gcd(18), 6);
//! ```
//!
//! Arguments need not be reduced, and "no solution" is `None`. A broken precondition, or a result
//! that does not fit, panics at the caller's line.
//!
//! # Chapters
//!
//! A folder of the source is a chapter, and uses only those before it. The modules are all
//! siblings, so that files paste side by side, and no chapter's name reaches a glob import.
//!
//! | Chapter | Begin with |
//! |---|---|
//! | `basics` | [`isqrt`], [`iroot`], [`binary_power()`] |
//! | `io` | [`Scanner`], [`Printer`] |
//! | `modular` | [`ModInt`], [`DynModInt`], [`pow_mod`], [`inv_mod`] |
//! | `euclid` | [`gcd()`], [`exgcd()`], [`crt()`], [`solve_diophantine`] |
//! | `primes` | [`is_prime`], [`primes_up_to`], [`LinearSieve`], [`prime_count()`] |
//! | `factoring` | [`factorize()`], [`divisors`], [`totient`] |
//! | `logs` | [`discrete_log()`], [`primitive_root`], [`power_tower()`] |
//! | `roots` | [`sqrt_mod()`], [`kth_root_mod`], [`two_squares()`] |
//! | `wide` | [`is_prime_u128`], [`factorize_u128`], [`pow_mod_u128`] |
//! | `sums` | [`floor_sum()`], [`totient_sum`], [`PrimeSums`], [`divisor_zeta`] |
//! | `convolution` | [`convolve()`], [`convolve_mod`], [`xor_convolution`] |
//! | `polynomials` | [`Poly`], [`series_exp`], [`poly_evaluate`], [`berlekamp_massey`] |
//! | `combinatorics` | [`ModInt::choose`], [`Binomials`], [`partition_numbers`] |
//! | `fractions` | [`Fraction`], [`continued_fraction()`], [`SternBrocot`] |
//! | `big` | [`BigInteger`], [`big_factorial`] |
//! | `matrices` | [`Matrix`], [`FixedMatrix`], [`BitMatrix`], [`XorBasis`] |
//! | `reals` | [`bisect()`], [`minimize()`], [`integrate()`], [`simplex()`], [`real_roots()`] |
//! | `prelude` | [`prelude::IntegerMethods`], [`prelude::Random`] |
//!
//! `bridges` holds the impls that join two subjects, such as reading a `ModInt`, and `released` the
//! modules that exist only so that old paths keep working.
//!
//! # Features
//!
//! Every item has a plain form, and what only makes it quicker is in a chapter's `fast` folder,
//! behind a feature whose name starts with `fast-`. They are all on by default, and change only
//! time and memory. A file that is pasted by hand sees no feature, and so is plain. With only some
//! features on, a helper may go unused, which is allowed here.

#![cfg_attr(not(feature = "default"), allow(dead_code))]

#[path = "basics/binary_power.rs"]
pub mod binary_power;
#[path = "basics/bounds.rs"]
mod bounds;
#[path = "basics/integer_root.rs"]
pub mod integer_root;
#[cfg(any(
    feature = "fast-matrices",
    feature = "fast-convolution",
    feature = "fast-bits",
    feature = "fast-factorials"
))]
#[path = "basics/fast/lanes.rs"]
mod lanes;
#[path = "basics/number_error.rs"]
pub mod number_error;
#[path = "basics/splitmix.rs"]
mod splitmix;

pub use self::binary_power::{binary_power, pow_float};
pub use self::integer_root::{iroot, isqrt, perfect_power};
pub use self::number_error::NumberError;

#[cfg(feature = "fast-io")]
#[path = "io/fast/decimal.rs"]
mod decimal;
#[cfg(feature = "fast-io")]
#[path = "io/fast/digit_blocks.rs"]
mod digit_blocks;
#[cfg(feature = "fast-io")]
#[path = "io/fast/digit_text.rs"]
mod digit_text;
#[cfg(feature = "fast-io")]
#[path = "io/fast/lookahead.rs"]
mod lookahead;
#[path = "io/printer.rs"]
pub mod printer;
#[path = "io/scanner.rs"]
pub mod scanner;

pub use self::printer::{Printable, Printer};
pub use self::scanner::{Readable, Scanner};

#[cfg(feature = "fast-modular")]
#[path = "modular/fast/binary_inverse.rs"]
mod binary_inverse;
#[cfg(feature = "fast-matrices")]
#[path = "modular/fast/delayed_sums.rs"]
mod delayed_sums;
#[path = "modular/divider.rs"]
mod divider;
#[path = "modular/dot_product.rs"]
mod dot_product;
#[path = "modular/dynamic_modint.rs"]
pub mod dynamic_modint;
#[path = "modular/dynamic_modulus.rs"]
mod dynamic_modulus;
#[path = "modular/generic_modint.rs"]
pub mod generic_modint;
#[path = "modular/inverse.rs"]
pub mod inverse;
#[path = "modular/modint.rs"]
pub mod modint;
#[path = "modular/modular.rs"]
pub mod modular;
#[path = "modular/montgomery.rs"]
pub mod montgomery;
#[cfg(feature = "fast-modular")]
#[path = "modular/fast/montgomery_power.rs"]
mod montgomery_power;
#[path = "modular/prefix_products.rs"]
mod prefix_products;
#[path = "modular/prime_modulus.rs"]
mod prime_modulus;
#[cfg(feature = "fast-modular")]
#[path = "modular/fast/reciprocal_product.rs"]
mod reciprocal_product;
#[path = "modular/redc.rs"]
mod redc;
#[path = "modular/rolling_hash.rs"]
pub mod rolling_hash;
#[path = "modular/static_modint.rs"]
pub mod static_modint;
#[cfg(feature = "fast-modular")]
#[path = "modular/fast/stored_form.rs"]
mod stored_form;
#[cfg(feature = "fast-matrices")]
#[path = "modular/fast/stored_words.rs"]
mod stored_words;
#[path = "modular/wide_modint.rs"]
pub mod wide_modint;

pub use self::generic_modint::Modular;
pub use self::inverse::{inv_mod, inv_mod_all, inv_mod_euclid, inv_mod_fermat, inverses_up_to};
pub use self::modint::{DynModInt, ModInt, ModInt1000000007, ModInt64, ModInt998244353};
pub use self::modular::{add_mod, mul_mod, pow_mod, reduce_mod, sub_mod};
pub use self::montgomery::{Montgomery, MontgomeryForm};
pub use self::rolling_hash::{RollingHash, TextHash};

#[path = "euclid/congruence.rs"]
pub mod congruence;
#[path = "euclid/crt.rs"]
pub mod crt;
#[path = "euclid/diophantine.rs"]
pub mod diophantine;
#[path = "euclid/exgcd.rs"]
pub mod exgcd;
#[path = "euclid/gaussian.rs"]
pub mod gaussian;
#[path = "euclid/gcd.rs"]
pub mod gcd;
#[path = "euclid/jacobi.rs"]
pub mod jacobi;

pub use self::congruence::solve_congruence;
pub use self::crt::{crt, crt_i64, crt_mod};
pub use self::diophantine::{count_diophantine, solve_diophantine, Diophantine};
pub use self::exgcd::exgcd;
pub use self::gaussian::Gaussian;
pub use self::gcd::{checked_lcm, gcd, gcd_all, lcm, lcm_all};
pub use self::jacobi::jacobi;

#[cfg(any(feature = "fast-primality", feature = "fast-factoring"))]
#[path = "primes/fast/baillie_psw.rs"]
mod baillie_psw;
#[cfg(feature = "fast-sums")]
#[path = "primes/fast/deleglise_rivat.rs"]
mod deleglise_rivat;
#[cfg(not(feature = "fast-sieve"))]
#[path = "primes/eratosthenes.rs"]
mod eratosthenes;
#[cfg(feature = "fast-sieve")]
#[path = "primes/fast/high_windows.rs"]
mod high_windows;
#[path = "primes/linear_sieve.rs"]
pub mod linear_sieve;
#[path = "primes/miller_rabin.rs"]
pub mod miller_rabin;
#[path = "primes/modular_impls.rs"]
mod modular_impls;
#[path = "primes/primality.rs"]
pub mod primality;
#[cfg(any(feature = "fast-sieve", feature = "fast-sums"))]
#[path = "primes/fast/prime_batches.rs"]
mod prime_batches;
#[path = "primes/prime_count.rs"]
pub mod prime_count;
#[cfg(not(feature = "fast-sieve"))]
#[path = "primes/segmented_sieve.rs"]
mod segmented_sieve;
#[path = "primes/sieve.rs"]
pub mod sieve;
#[cfg(any(feature = "fast-sieve", feature = "fast-sums"))]
#[path = "primes/fast/sieve_blocks.rs"]
mod sieve_blocks;
#[path = "primes/small_primes.rs"]
mod small_primes;
#[cfg(feature = "fast-sieve")]
#[path = "primes/fast/sparse_crossing.rs"]
mod sparse_crossing;
#[cfg(any(feature = "fast-sieve", feature = "fast-sums"))]
#[path = "primes/fast/wheel.rs"]
mod wheel;
#[cfg(feature = "fast-sums")]
#[path = "primes/fast/wheel_ranks.rs"]
mod wheel_ranks;

pub use self::linear_sieve::LinearSieve;
pub use self::miller_rabin::{is_prime_by_miller_rabin, miller_rabin};
pub use self::primality::{
    fermat_test, is_prime, is_prime_by_trial_division, next_prime, prev_prime,
};
pub use self::prime_count::{nth_prime, prime_count};
pub use self::sieve::{primes_in, primes_up_to};

#[cfg(feature = "fast-factoring")]
#[path = "factoring/fast/ecm.rs"]
mod ecm;
#[path = "factoring/factorize.rs"]
pub mod factorize;
#[path = "factoring/lcm_mod.rs"]
pub mod lcm_mod;
#[path = "factoring/multiplicative.rs"]
pub mod multiplicative;
#[path = "factoring/pollard_rho.rs"]
pub mod pollard_rho;
#[cfg(feature = "fast-factoring")]
#[path = "factoring/fast/rho_walk.rs"]
mod rho_walk;
#[cfg(feature = "fast-factoring")]
#[path = "factoring/fast/staged_factoring.rs"]
mod staged_factoring;
#[path = "factoring/window_factors.rs"]
pub mod window_factors;

pub use self::factorize::factorize;
pub use self::lcm_mod::lcm_mod;
pub use self::multiplicative::{
    carmichael, divisor_count, divisor_sum, divisors, divisors_from_factors, mobius, totient,
};
pub use self::pollard_rho::{factorize_by_rho, pollard_rho};
pub use self::window_factors::factorize_in;

#[path = "logs/baby_steps.rs"]
mod baby_steps;
#[path = "logs/bsgs.rs"]
pub mod bsgs;
#[path = "logs/discrete_log.rs"]
pub mod discrete_log;
#[path = "logs/group.rs"]
pub mod group;
#[path = "logs/group_log.rs"]
pub mod group_log;
#[cfg(feature = "fast-logs")]
#[path = "logs/fast/index_calculus.rs"]
mod index_calculus;
#[path = "logs/log_table.rs"]
pub mod log_table;
#[path = "logs/pohlig_hellman.rs"]
mod pohlig_hellman;
#[path = "logs/power_tower.rs"]
pub mod power_tower;
#[cfg(not(feature = "fast-logs"))]
#[path = "logs/rho_log.rs"]
mod rho_log;

pub use self::bsgs::bsgs;
pub use self::discrete_log::discrete_log;
pub use self::group::{multiplicative_order, primitive_root};
pub use self::group_log::group_log;
pub use self::log_table::LogTable;
pub use self::power_tower::power_tower;

#[path = "roots/cipolla.rs"]
pub mod cipolla;
#[path = "roots/cornacchia.rs"]
pub mod cornacchia;
#[path = "roots/kth_root.rs"]
pub mod kth_root;
#[path = "roots/legendre.rs"]
pub mod legendre;
#[cfg(feature = "fast-modular")]
#[path = "roots/fast/montgomery_root.rs"]
mod montgomery_root;
#[cfg(not(feature = "fast-modular"))]
#[path = "roots/root_formulas.rs"]
mod root_formulas;
#[path = "roots/sqrt_mod.rs"]
pub mod sqrt_mod;
#[path = "roots/sqrt_prime.rs"]
pub mod sqrt_prime;
#[path = "roots/tonelli_shanks.rs"]
pub mod tonelli_shanks;
#[path = "roots/two_squares.rs"]
pub mod two_squares;

pub use self::cipolla::cipolla;
pub use self::cornacchia::cornacchia;
pub use self::kth_root::kth_root_mod;
pub use self::legendre::legendre;
pub use self::sqrt_mod::{sqrt_mod, sqrt_mod_all, sqrt_mod_prime_power};
pub use self::sqrt_prime::sqrt_mod_prime;
pub use self::tonelli_shanks::tonelli_shanks;
pub use self::two_squares::two_squares;

#[cfg(feature = "fast-wide-factoring")]
#[path = "wide/fast/factor_base.rs"]
mod factor_base;
#[cfg(feature = "fast-wide-factoring")]
#[path = "wide/fast/leading_primes.rs"]
mod leading_primes;
#[cfg(feature = "fast-wide-factoring")]
#[path = "wide/fast/quadratic_sieve.rs"]
mod quadratic_sieve;
#[cfg(feature = "fast-wide-factoring")]
#[path = "wide/fast/relations.rs"]
mod relations;
#[cfg(feature = "fast-wide-factoring")]
#[path = "wide/fast/sieve_interval.rs"]
mod sieve_interval;
#[path = "wide/wide_factorize.rs"]
pub mod wide_factorize;
#[path = "wide/wide_gcd.rs"]
pub mod wide_gcd;
#[path = "wide/wide_modular.rs"]
pub mod wide_modular;
#[path = "wide/wide_primality.rs"]
pub mod wide_primality;
#[path = "wide/wide_redc.rs"]
mod wide_redc;

pub use self::wide_factorize::factorize_u128;
pub use self::wide_gcd::gcd_u128;
pub use self::wide_modular::{mul_mod_u128, pow_mod_u128};
pub use self::wide_primality::is_prime_u128;

#[path = "sums/dirichlet_sums.rs"]
pub mod dirichlet_sums;
#[path = "sums/floor_moments.rs"]
pub mod floor_moments;
#[path = "sums/floor_product.rs"]
pub mod floor_product;
#[path = "sums/floor_sum.rs"]
pub mod floor_sum;
#[path = "sums/hyperbolas.rs"]
mod hyperbolas;
#[cfg(not(feature = "fast-sums"))]
#[path = "sums/lucy_sieve.rs"]
mod lucy_sieve;
#[cfg(feature = "fast-sums")]
#[path = "sums/fast/mertens_segments.rs"]
mod mertens_segments;
#[path = "sums/mobius_sums.rs"]
pub mod mobius_sums;
#[path = "sums/prime_sums.rs"]
pub mod prime_sums;
#[cfg(feature = "fast-sums")]
#[path = "sums/fast/prime_sweeps.rs"]
mod prime_sweeps;
#[path = "sums/quotient_table.rs"]
mod quotient_table;
#[path = "sums/quotients.rs"]
pub mod quotients;
#[cfg(feature = "fast-sums")]
#[path = "sums/fast/segment_sweeps.rs"]
mod segment_sweeps;
#[cfg(feature = "fast-sums")]
#[path = "sums/fast/swept_sums.rs"]
mod swept_sums;
#[cfg(feature = "fast-sums")]
#[path = "sums/fast/table_segment.rs"]
mod table_segment;
#[cfg(feature = "fast-sums")]
#[path = "sums/fast/top_changes.rs"]
mod top_changes;
#[path = "sums/transforms.rs"]
pub mod transforms;

pub use self::dirichlet_sums::DirichletSums;
pub use self::floor_moments::floor_moments;
pub use self::floor_product::floor_product;
pub use self::floor_sum::{floor_sum, min_of_linear_mod};
pub use self::mobius_sums::{mobius_sum, squarefree_count, totient_sum};
pub use self::prime_sums::PrimeSums;
pub use self::quotients::quotient_blocks;
pub use self::transforms::{
    dirichlet_convolution, divisor_mobius, divisor_zeta, gcd_convolution, lcm_convolution,
    multiple_mobius, multiple_zeta,
};

#[path = "convolution/bitwise.rs"]
pub mod bitwise;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/block_products.rs"]
mod block_products;
#[cfg(feature = "fast-bits")]
#[path = "convolution/fast/blocked_bits.rs"]
mod blocked_bits;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/butterflies.rs"]
mod butterflies;
#[path = "convolution/convolve.rs"]
pub mod convolve;
#[path = "convolution/cyclic.rs"]
mod cyclic;
#[cfg(not(feature = "fast-convolution"))]
#[path = "convolution/garner.rs"]
mod garner;
#[path = "convolution/integer_convolution.rs"]
pub mod integer_convolution;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/kept_transforms.rs"]
mod kept_transforms;
#[path = "convolution/min_plus.rs"]
pub mod min_plus;
#[path = "convolution/mixed_radix.rs"]
mod mixed_radix;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/modint_transforms.rs"]
mod modint_transforms;
#[path = "convolution/multiplicative_convolution.rs"]
pub mod multiplicative_convolution;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/ntt.rs"]
mod ntt;
#[cfg(not(feature = "fast-convolution"))]
#[path = "convolution/ntt_product.rs"]
mod ntt_product;
#[path = "convolution/number_theoretic_transform.rs"]
pub mod number_theoretic_transform;
#[path = "convolution/online_convolution.rs"]
pub mod online_convolution;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/own_transform.rs"]
mod own_transform;
#[cfg(not(feature = "fast-convolution"))]
#[path = "convolution/plain_cyclic.rs"]
mod plain_cyclic;
#[cfg(feature = "fast-convolution")]
#[path = "convolution/fast/residues.rs"]
mod residues;
#[cfg(feature = "fast-bits")]
#[path = "convolution/fast/subset_blocks.rs"]
mod subset_blocks;
#[cfg(feature = "fast-bits")]
#[path = "convolution/fast/subset_by_halves.rs"]
mod subset_by_halves;
#[path = "convolution/subset_convolution.rs"]
pub mod subset_convolution;
#[cfg(not(feature = "fast-convolution"))]
#[path = "convolution/three_primes.rs"]
mod three_primes;
#[path = "convolution/transform_primes.rs"]
mod transform_primes;

pub use self::bitwise::{
    and_convolution, hadamard_transform, or_convolution, subset_mobius, subset_zeta,
    superset_mobius, superset_zeta, xor_convolution,
};
pub use self::convolve::convolve;
pub use self::integer_convolution::{convolve_i64, convolve_mod, convolve_wrapping};
pub use self::min_plus::{max_plus_convolution, min_plus_convolution};
pub use self::multiplicative_convolution::multiplicative_convolution;
pub use self::number_theoretic_transform::convolve_by_ntt;
pub use self::online_convolution::OnlineConvolution;
pub use self::subset_convolution::subset_convolution;

#[path = "polynomials/chirp.rs"]
pub mod chirp;
#[path = "polynomials/composition.rs"]
pub mod composition;
#[path = "polynomials/consecutive_terms.rs"]
pub mod consecutive_terms;
#[path = "polynomials/euler_transform.rs"]
pub mod euler_transform;
#[path = "polynomials/half_gcd.rs"]
mod half_gcd;
#[path = "polynomials/interpolation.rs"]
pub mod interpolation;
#[path = "polynomials/lagrange.rs"]
pub mod lagrange;
#[path = "polynomials/long_division.rs"]
mod long_division;
#[path = "polynomials/multivariate.rs"]
pub mod multivariate;
#[path = "polynomials/newton_basis.rs"]
pub mod newton_basis;
#[path = "polynomials/online_exp.rs"]
pub mod online_exp;
#[path = "polynomials/poly.rs"]
pub mod poly;
#[path = "polynomials/poly_factors.rs"]
pub mod poly_factors;
#[path = "polynomials/poly_operand.rs"]
mod poly_operand;
#[path = "polynomials/poly_operators.rs"]
mod poly_operators;
#[path = "polynomials/polynomial.rs"]
pub mod polynomial;
#[path = "polynomials/product_tree.rs"]
mod product_tree;
#[path = "polynomials/rational_series.rs"]
pub mod rational_series;
#[path = "polynomials/recurrence.rs"]
pub mod recurrence;
#[path = "polynomials/root_finding.rs"]
pub mod root_finding;
#[path = "polynomials/series.rs"]
pub mod series;
#[path = "polynomials/series_terms.rs"]
mod series_terms;
#[path = "polynomials/set_composition.rs"]
pub mod set_composition;
#[path = "polynomials/set_series.rs"]
pub mod set_series;
#[cfg(feature = "fast-series")]
#[path = "polynomials/fast/short_polynomials.rs"]
mod short_polynomials;
#[cfg(feature = "fast-series")]
#[path = "polynomials/fast/sparse_series.rs"]
mod sparse_series;
#[path = "polynomials/sums_of_powers.rs"]
pub mod sums_of_powers;
#[cfg(feature = "fast-series")]
#[path = "polynomials/fast/wrapped_newton.rs"]
mod wrapped_newton;

pub use self::chirp::{poly_evaluate_geometric, poly_interpolate_geometric};
pub use self::composition::{series_compose, series_revert};
pub use self::consecutive_terms::{rational_terms, recurrence_terms};
pub use self::euler_transform::euler_transform;
pub use self::interpolation::{poly_evaluate, poly_interpolate};
pub use self::lagrange::{lagrange_at, lagrange_shift};
pub use self::multivariate::{multivariate_convolution, multivariate_cyclic_convolution};
pub use self::newton_basis::{poly_from_newton_basis, poly_to_newton_basis};
pub use self::online_exp::OnlineExp;
pub use self::poly::Poly;
pub use self::poly_factors::poly_factorize;
pub use self::polynomial::{poly_div_rem, poly_product, taylor_shift};
pub use self::rational_series::rational_term;
pub use self::recurrence::{berlekamp_massey, recurrence_term};
pub use self::root_finding::poly_roots;
pub use self::series::{series_exp, series_inv, series_log, series_pow, series_sqrt};
pub use self::set_composition::{set_compose, set_power_projection};
pub use self::set_series::{set_exp, set_log};
pub use self::sums_of_powers::sums_of_powers;

#[path = "combinatorics/binomial.rs"]
pub mod binomial;
#[path = "combinatorics/counting.rs"]
mod counting;
#[path = "combinatorics/exponential_sums.rs"]
pub mod exponential_sums;
#[cfg(feature = "fast-factorials")]
#[path = "combinatorics/fast/factorial_cache.rs"]
mod factorial_cache;
#[cfg(feature = "fast-factorials")]
#[path = "combinatorics/fast/factorial_rows.rs"]
mod factorial_rows;
#[cfg(not(feature = "fast-factorials"))]
#[path = "combinatorics/factorial_table.rs"]
mod factorial_table;
#[path = "combinatorics/factorials.rs"]
pub mod factorials;
#[path = "combinatorics/fibonacci.rs"]
pub mod fibonacci;
#[path = "combinatorics/large_factorial.rs"]
pub mod large_factorial;
#[path = "combinatorics/many_factorials.rs"]
pub mod many_factorials;
#[path = "combinatorics/mex.rs"]
pub mod mex;
#[path = "combinatorics/monotone_sequences.rs"]
pub mod monotone_sequences;
#[path = "combinatorics/nimbers.rs"]
pub mod nimbers;
#[path = "combinatorics/permutations.rs"]
pub mod permutations;
#[path = "combinatorics/power_sums.rs"]
pub mod power_sums;
#[path = "combinatorics/q_binomials.rs"]
pub mod q_binomials;
#[cfg(feature = "fast-factorials")]
#[path = "combinatorics/fast/range_product.rs"]
mod range_product;
#[path = "combinatorics/sequences.rs"]
pub mod sequences;
#[path = "combinatorics/stirling.rs"]
pub mod stirling;
#[path = "combinatorics/stirling_columns.rs"]
pub mod stirling_columns;
#[path = "combinatorics/stirling_table.rs"]
pub mod stirling_table;
#[path = "combinatorics/subsequences.rs"]
pub mod subsequences;
#[path = "combinatorics/tabled.rs"]
mod tabled;

pub use self::binomial::{binomial_lucas, Binomials};
pub use self::exponential_sums::{exponential_polynomial_limit, exponential_polynomial_sum};
pub use self::factorials::Factorials;
pub use self::fibonacci::{fibonacci_mod, lucas_mod};
pub use self::large_factorial::factorial_mod;
pub use self::many_factorials::factorials_of;
pub use self::mex::mex;
pub use self::monotone_sequences::count_monotone_sequences;
pub use self::nimbers::{nim_inv, nim_pow, nim_product};
pub use self::permutations::{
    next_permutation, nth_permutation, permutation_rank, permutation_rank_mod,
};
pub use self::power_sums::{bernoulli_numbers, kth_powers, power_sum};
pub use self::q_binomials::QBinomials;
pub use self::sequences::{bell_numbers, derangement_numbers, subset_sum_counts};
pub use self::stirling::{partition_numbers, stirling_first_row, stirling_second_row};
pub use self::stirling_columns::{stirling_first_column, stirling_second_column};
pub use self::stirling_table::StirlingNumbers;
pub use self::subsequences::count_distinct_subsequences;

#[path = "fractions/continued_fraction.rs"]
pub mod continued_fraction;
#[path = "fractions/decimal_text.rs"]
mod decimal_text;
#[path = "fractions/fraction.rs"]
pub mod fraction;
#[path = "fractions/fraction_sum.rs"]
mod fraction_sum;
#[path = "fractions/fraction_text.rs"]
mod fraction_text;
#[path = "fractions/pell.rs"]
pub mod pell;
#[path = "fractions/simplest_between.rs"]
pub mod simplest_between;
#[path = "fractions/stern_brocot.rs"]
pub mod stern_brocot;

pub use self::continued_fraction::{
    best_approximation, continued_fraction, convergents, rational_bounds,
};
pub use self::fraction::Fraction;
pub use self::pell::{checked_pell, pell};
pub use self::simplest_between::simplest_between;
pub use self::stern_brocot::{Branch, SternBrocot};

#[path = "big/big_algorithms.rs"]
mod big_algorithms;
#[path = "big/big_answers.rs"]
pub mod big_answers;
#[path = "big/big_arithmetic.rs"]
mod big_arithmetic;
#[path = "big/big_form.rs"]
mod big_form;
#[path = "big/big_fraction.rs"]
pub mod big_fraction;
#[path = "big/big_integer.rs"]
pub mod big_integer;
#[path = "big/big_operators.rs"]
mod big_operators;
#[path = "big/big_radix.rs"]
mod big_radix;
#[path = "big/big_text.rs"]
mod big_text;
#[path = "big/generalized_pell.rs"]
pub mod generalized_pell;
#[path = "big/limb_product.rs"]
mod limb_product;
#[path = "big/limb_quotient.rs"]
mod limb_quotient;
#[cfg(feature = "fast-convolution")]
#[path = "big/fast/limb_transforms.rs"]
mod limb_transforms;
#[path = "big/limbs.rs"]
mod limbs;
#[path = "big/radix_text.rs"]
mod radix_text;
#[cfg(not(feature = "fast-big"))]
#[path = "big/signed_limbs.rs"]
mod signed_limbs;
#[cfg(feature = "fast-big")]
#[path = "big/fast/small_form.rs"]
mod small_form;
#[cfg(feature = "fast-big")]
#[path = "big/fast/word_powers.rs"]
mod word_powers;

pub use self::big_answers::{big_binomial, big_crt, big_factorial, big_pell};
pub use self::big_fraction::BigFraction;
pub use self::big_integer::BigInteger;
pub use self::generalized_pell::generalized_pell;

#[path = "matrices/adjugate.rs"]
mod adjugate;
#[path = "matrices/array_product.rs"]
mod array_product;
#[path = "matrices/balance.rs"]
mod balance;
#[path = "matrices/bit_elimination.rs"]
mod bit_elimination;
#[path = "matrices/bit_matrix.rs"]
pub mod bit_matrix;
#[path = "matrices/bit_row.rs"]
pub mod bit_row;
#[cfg(feature = "fast-bits")]
#[path = "matrices/fast/bit_text.rs"]
mod bit_text;
#[path = "matrices/bit_words.rs"]
mod bit_words;
#[path = "matrices/characteristic.rs"]
mod characteristic;
#[path = "matrices/determinant.rs"]
mod determinant;
#[path = "matrices/echelon.rs"]
mod echelon;
#[path = "matrices/elimination.rs"]
pub mod elimination;
#[path = "matrices/euclid_rows.rs"]
mod euclid_rows;
#[path = "matrices/exact_det.rs"]
mod exact_det;
#[path = "matrices/field.rs"]
pub mod field;
#[path = "matrices/field_interpolation.rs"]
pub mod field_interpolation;
#[path = "matrices/fixed_matrix.rs"]
pub mod fixed_matrix;
#[path = "matrices/float_field.rs"]
mod float_field;
#[cfg(feature = "fast-bits")]
#[path = "matrices/fast/four_russians.rs"]
mod four_russians;
#[path = "matrices/fraction_free.rs"]
mod fraction_free;
#[cfg(feature = "fast-matrices")]
#[path = "matrices/fast/frobenius.rs"]
mod frobenius;
#[path = "matrices/hafnian.rs"]
mod hafnian;
#[path = "matrices/linear_algebra.rs"]
mod linear_algebra;
#[path = "matrices/long_integer.rs"]
mod long_integer;
#[path = "matrices/long_power.rs"]
mod long_power;
#[path = "matrices/long_quotient.rs"]
mod long_quotient;
#[path = "matrices/matrix.rs"]
pub mod matrix;
#[cfg(feature = "fast-matrices")]
#[path = "matrices/fast/matrix_blocks.rs"]
mod matrix_blocks;
#[path = "matrices/matrix_loops.rs"]
mod matrix_loops;
#[path = "matrices/matrix_pow_mod.rs"]
pub mod matrix_pow_mod;
#[path = "matrices/matrix_product.rs"]
pub mod matrix_product;
#[cfg(feature = "fast-matrices")]
#[path = "matrices/fast/modular_determinant.rs"]
mod modular_determinant;
#[cfg(feature = "fast-bits")]
#[path = "matrices/fast/packed_rows.rs"]
mod packed_rows;
#[path = "matrices/pfaffian.rs"]
mod pfaffian;
#[path = "matrices/range_xor_basis.rs"]
pub mod range_xor_basis;
#[cfg(feature = "fast-matrices")]
#[path = "matrices/fast/row_products.rs"]
mod row_products;
#[path = "matrices/semiring.rs"]
pub mod semiring;
#[cfg(not(feature = "fast-bits"))]
#[path = "matrices/separate_rows.rs"]
mod separate_rows;
#[path = "matrices/shapes.rs"]
mod shapes;
#[cfg(feature = "fast-matrices")]
#[path = "matrices/fast/short_walks.rs"]
mod short_walks;
#[cfg(feature = "fast-matrices")]
#[path = "matrices/fast/small_determinant.rs"]
mod small_determinant;
#[path = "matrices/solution_space.rs"]
pub mod solution_space;
#[path = "matrices/spanning_trees.rs"]
pub mod spanning_trees;
#[path = "matrices/sparse_det.rs"]
pub mod sparse_det;
#[path = "matrices/tropical.rs"]
pub mod tropical;
#[path = "matrices/xor_basis.rs"]
pub mod xor_basis;

pub use self::bit_matrix::BitMatrix;
pub use self::bit_row::BitRow;
pub use self::elimination::{matrix_det, matrix_inv, matrix_rank, matrix_solve, LinearSolutions};
pub use self::field::Field;
pub use self::field_interpolation::{interpolate, interpolate_at};
pub use self::fixed_matrix::FixedMatrix;
pub use self::matrix::Matrix;
pub use self::matrix_pow_mod::matrix_pow_mod;
pub use self::matrix_product::{matrix_pow, matrix_product};
pub use self::range_xor_basis::RangeXorBasis;
pub use self::semiring::Semiring;
pub use self::solution_space::SolutionSpace;
pub use self::spanning_trees::{count_arborescences, count_spanning_trees};
pub use self::sparse_det::sparse_det;
pub use self::tropical::{MaxPlus, MinPlus};
pub use self::xor_basis::XorBasis;

#[path = "reals/bisect.rs"]
pub mod bisect;
#[path = "reals/float_convolution.rs"]
pub mod float_convolution;
#[path = "reals/float_order.rs"]
mod float_order;
#[path = "reals/integrate.rs"]
pub mod integrate;
#[path = "reals/minimize.rs"]
pub mod minimize;
#[path = "reals/real_roots.rs"]
pub mod real_roots;
#[path = "reals/simplex.rs"]
pub mod simplex;
#[path = "reals/tridiagonal.rs"]
pub mod tridiagonal;

pub use self::bisect::{bisect, bisect_integer};
pub use self::float_convolution::convolve_f64;
pub use self::integrate::integrate;
pub use self::minimize::{minimize, minimize_integer};
pub use self::real_roots::real_roots;
pub use self::simplex::{simplex, NoOptimum};
pub use self::tridiagonal::solve_tridiagonal;

#[path = "prelude/integer_methods.rs"]
mod integer_methods;
#[path = "prelude/random.rs"]
mod random;
#[path = "prelude/stack.rs"]
mod stack;

/// The root's items, and those that could clash with another crate's in a glob of the root.
pub mod prelude {
    pub use super::integer_methods::IntegerMethods;
    pub use super::random::Random;
    pub use super::stack::with_stack;
    pub use super::*;
}

#[path = "bridges/big_fraction_io.rs"]
mod big_fraction_io;
#[path = "bridges/big_io.rs"]
mod big_io;
#[path = "bridges/big_matrices.rs"]
mod big_matrices;
#[cfg(feature = "fast-io")]
#[path = "bridges/fast/big_printing.rs"]
mod big_printing;
#[path = "bridges/big_residues.rs"]
mod big_residues;
#[path = "bridges/bit_matrix_io.rs"]
mod bit_matrix_io;
#[path = "bridges/fixed_matrix_io.rs"]
mod fixed_matrix_io;
#[path = "bridges/fraction_io.rs"]
mod fraction_io;
#[path = "bridges/fraction_matrices.rs"]
mod fraction_matrices;
#[path = "bridges/fraction_power.rs"]
mod fraction_power;
#[path = "bridges/long_fractions.rs"]
mod long_fractions;
#[path = "bridges/matrix_io.rs"]
mod matrix_io;
#[path = "bridges/modint_io.rs"]
mod modint_io;
#[path = "bridges/poly_io.rs"]
mod poly_io;
#[path = "bridges/scalar_products.rs"]
mod scalar_products;
#[path = "bridges/tropical_io.rs"]
mod tropical_io;

#[path = "released/power.rs"]
pub mod power;
#[path = "released/rho.rs"]
pub mod rho;
