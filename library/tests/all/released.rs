//! Programs written against earlier releases, which must keep compiling.

#[test]
fn items_that_moved_keep_their_old_paths() {
    use ntlib::{primality::*, rho::*, sqrt_prime::*, *};
    assert_eq!(ntlib::rho::pollard_rho(49), pollard_rho(49));
    assert_eq!(ntlib::primality::miller_rabin(7, 2), miller_rabin(7, 2) && is_prime(7));
    assert_eq!(ntlib::sqrt_prime::cipolla(2, 7), tonelli_shanks(2, 7));
    assert_eq!(ntlib::sqrt_prime::tonelli_shanks(2, 7), cipolla(2, 7));
    assert_eq!(sqrt_mod_prime(2, 7), Some(gcd(3, 6)));
}
