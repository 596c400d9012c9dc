//! Programs written against earlier releases, which must keep compiling.

#[test]
fn items_that_moved_keep_their_old_paths() {
    use ntlib::{primality::*, rho::*, sqrt_prime::*, *};
    assert_eq!([ntlib::rho::pollard_rho(49), pollard_rho(49)], [Some(7); 2]);
    assert!(ntlib::primality::miller_rabin(7, 2) && miller_rabin(7, 2) && is_prime(7));
    assert_eq!([ntlib::sqrt_prime::cipolla(2, 7), tonelli_shanks(2, 7)], [Some(3); 2]);
    assert_eq!([ntlib::sqrt_prime::tonelli_shanks(2, 7), cipolla(2, 7)], [Some(3); 2]);
    assert_eq!(sqrt_mod_prime(2, 7), Some(gcd(3, 6)));
}

/// What a released program may have beside `use ntlib::*`, as the num and rand crates do.
mod neighbour {
    pub trait Integer {
        fn gcd(&self, _: &Self) -> &'static str {
            "theirs"
        }
    }
    impl Integer for u64 {}
    pub struct Random;
    pub fn with_stack(_: Random) -> u8 {
        1
    }
    pub mod random {
        pub const SEED: u8 = 2;
    }
}

#[test]
fn inference_and_globs_work_as_they_did() {
    use neighbour::*;
    use ntlib::*;
    let mut input = Scanner::new("1000000000039 10".as_bytes());
    assert!(is_prime(input.read()) && is_prime(1_000_000_000_039));
    let m = ModInt998244353::new(2);
    assert!(m.pow(input.read()) == 1024.into() && m - 2 == 0.into());
    assert_eq!((12u64.gcd(&18), with_stack(Random), random::SEED), ("theirs", 1, 2));
}
