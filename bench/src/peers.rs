//! The C peers.

// SAFETY: the declarations match the C headers and wrappers, which take and return plain integers.
// The race gives them only arguments within their preconditions, after `pari_start`.
unsafe extern "C" {
    pub safe fn n_is_prime(n: u64) -> i32;
    pub safe fn n_gcd(a: u64, b: u64) -> u64;
    pub safe fn n_sqrtmod(a: u64, p: u64) -> u64;
    pub safe fn n_discrete_log_bsgs(b: u64, g: u64, p: u64) -> u64;
    pub safe fn flint_factor_sum(n: u64) -> u64;
    pub safe fn flint_inverse(a: u64, m: u64) -> u64;
    pub safe fn flint_power(a: u64, e: u64, m: u64) -> u64;

    pub safe fn pari_start();
    pub safe fn uisprime(n: u64) -> i32;
    pub safe fn ugcd(a: u64, b: u64) -> u64;
    pub safe fn Fl_inv(a: u64, m: u64) -> u64;
    pub safe fn Fl_powu(a: u64, e: u64, m: u64) -> u64;
    pub safe fn Fl_sqrt(a: u64, p: u64) -> u64;
    pub safe fn pari_factor_sum(n: u64) -> u64;
    pub safe fn pari_is_wide_prime(high: u64, low: u64) -> u64;
    pub safe fn pari_least_wide_factor(high: u64, low: u64) -> u64;
    pub safe fn pari_log(g: u64, b: u64, p: u64) -> u64;

    pub safe fn primesieve_sum(start: u64, end: u64) -> u64;
    pub safe fn primesieve_set_num_threads(threads: i32);
    pub safe fn primecount_pi(n: i64) -> i64;
    pub safe fn primecount_set_num_threads(threads: i32);
}
