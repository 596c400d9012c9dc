//! Number theory for competitive programming, exact on all 64-bit input.
//!
//! Arguments need not be reduced, and "no solution" is `None`. A broken precondition, or a result
//! that does not fit, panics at the caller's line.
//!
//! ```
//! use ntlib::*;
//! assert_eq!(factorize(1_000_000_006), [(2, 1), (500_000_003, 1)]);
//! ```

pub mod binomial;
pub mod bsgs;
pub mod congruence;
pub mod continued_fraction;
pub mod crt;
pub mod diophantine;
pub mod discrete_log;
mod ecm;
pub mod exgcd;
pub mod factorials;
pub mod factorize;
pub mod floor_sum;
pub mod gaussian;
pub mod gcd;
pub mod group;
mod index_calculus;
pub mod integer_root;
pub mod inverse;
pub mod jacobi;
pub mod kth_root;
pub mod legendre;
pub mod linear_sieve;
pub mod log_table;
pub mod mobius_sums;
pub mod modint;
pub mod modular;
pub mod montgomery;
pub mod multiplicative;
mod pohlig_hellman;
pub mod power;
pub mod power_tower;
pub mod primality;
pub mod prime_count;
pub mod prime_sums;
pub mod printer;
pub mod quotients;
mod redc;
pub mod rho;
pub mod scanner;
pub mod sieve;
mod small_primes;
pub mod sqrt_mod;
pub mod sqrt_prime;
pub mod stern_brocot;
pub mod transforms;
pub mod two_squares;
mod wheel;

pub use self::binomial::{binomial_lucas, Binomials};
pub use self::bsgs::bsgs;
pub use self::congruence::solve_congruence;
pub use self::continued_fraction::{
    best_approximation, continued_fraction, convergents, rational_bounds,
};
pub use self::crt::{crt, crt_mod};
pub use self::diophantine::{count_diophantine, solve_diophantine, Diophantine};
pub use self::discrete_log::discrete_log;
pub use self::exgcd::exgcd;
pub use self::factorials::Factorials;
pub use self::factorize::factorize;
pub use self::floor_sum::{floor_sum, min_of_linear_mod};
pub use self::gaussian::Gaussian;
pub use self::gcd::{checked_lcm, gcd, gcd_all, lcm, lcm_all};
pub use self::group::{multiplicative_order, primitive_root};
pub use self::integer_root::{iroot, isqrt};
pub use self::inverse::{inv_mod, inv_mod_all, inv_mod_euclid, inv_mod_fermat, inverses_up_to};
pub use self::jacobi::jacobi;
pub use self::kth_root::kth_root_mod;
pub use self::legendre::legendre;
pub use self::linear_sieve::LinearSieve;
pub use self::log_table::LogTable;
pub use self::mobius_sums::{mobius_sum, squarefree_count, totient_sum};
pub use self::modint::{DynModInt, ModInt, ModInt1000000007, ModInt998244353};
pub use self::modular::{add_mod, mul_mod, pow_mod, reduce_mod, sub_mod};
pub use self::montgomery::{Montgomery, MontgomeryForm};
pub use self::multiplicative::{
    carmichael, divisor_count, divisor_sum, divisors, divisors_from_factors, mobius, totient,
};
pub use self::power::{binary_power, matrix_pow_mod, pow_float};
pub use self::power_tower::power_tower;
pub use self::primality::{
    fermat_test, is_prime, is_prime_by_trial_division, miller_rabin, next_prime, prev_prime,
};
pub use self::prime_count::{nth_prime, prime_count};
pub use self::prime_sums::PrimeSums;
pub use self::printer::{Printable, Printer};
pub use self::quotients::quotient_blocks;
pub use self::rho::pollard_rho;
pub use self::scanner::{Readable, Scanner};
pub use self::sieve::{primes_in, primes_up_to};
pub use self::sqrt_mod::{sqrt_mod, sqrt_mod_all, sqrt_mod_prime_power};
pub use self::sqrt_prime::{cipolla, sqrt_mod_prime, tonelli_shanks};
pub use self::stern_brocot::{Branch, SternBrocot};
pub use self::transforms::{
    dirichlet_convolution, divisor_mobius, divisor_zeta, gcd_convolution, lcm_convolution,
    multiple_mobius, multiple_zeta,
};
pub use self::two_squares::two_squares;
