//! Number theory for competitive programming, exact on all 64-bit input.
//!
//! Arguments need not be reduced, and "no solution" is `None`. A broken precondition, or a result
//! that does not fit, panics at the caller's line.
//!
//! ```
//! use ntlib::*;
//! assert_eq!(factorize(1_000_000_006), [(2, 1), (500_000_003, 1)]);
//! ```

mod ecm;
pub mod factorize;
pub mod gcd;
pub mod integer_root;
pub mod inverse;
pub mod jacobi;
pub mod modular;
pub mod montgomery;
pub mod primality;
pub mod printer;
mod redc;
pub mod rho;
pub mod scanner;
mod small_primes;

pub use self::factorize::factorize;
pub use self::gcd::{checked_lcm, gcd, gcd_all, lcm, lcm_all};
pub use self::integer_root::{iroot, isqrt};
pub use self::inverse::{inv_mod, inv_mod_all, inv_mod_euclid, inv_mod_fermat, inverses_up_to};
pub use self::jacobi::jacobi;
pub use self::modular::{add_mod, mul_mod, pow_mod, reduce_mod, sub_mod};
pub use self::montgomery::{Montgomery, MontgomeryForm};
pub use self::primality::{
    fermat_test, is_prime, is_prime_by_trial_division, miller_rabin, next_prime, prev_prime,
};
pub use self::printer::{Printable, Printer};
pub use self::rho::pollard_rho;
pub use self::scanner::{Readable, Scanner};
