//! `BigInteger` against GMP, from one digit to 200,000.

use std::ffi::{CStr, CString, c_char};

use fastrand::Rng;
use ntlib::*;

use crate::inputs::digits;

const MOST_DIGITS: usize = 500_000;

unsafe extern "C" {
    fn gmp_answer(kind: u8, a: *const c_char, b: *const c_char, c: *const c_char, out: *mut u8);
}

fn check(kind: u8, operands: [&BigInteger; 3], ours: BigInteger) {
    let [a, b, c] = operands.map(|x| CString::new(x.to_string()).unwrap());
    let mut answer = vec![0; MOST_DIGITS];
    // SAFETY: the texts end with 0, and no answer in this file has so many digits.
    unsafe { gmp_answer(kind, a.as_ptr(), b.as_ptr(), c.as_ptr(), answer.as_mut_ptr()) };
    let theirs = CStr::from_bytes_until_nul(&answer).unwrap().to_str().unwrap();
    let sizes = operands.map(BigInteger::digit_count);
    assert!(ours.to_string() == theirs, "{} of {sizes:?} digits", char::from(kind));
}

#[test]
fn arithmetic_at_the_edges_of_limbs_and_methods() {
    let mut rng = Rng::with_seed(1);
    let limbs = [1, 2, 3, 16, 17, 32, 128, 129, 513, 1500];
    let lengths: Vec<usize> = limbs.iter().flat_map(|n| [18 * n - 17, 18 * n]).collect();
    let pairs = lengths.iter().flat_map(|&n| lengths.iter().map(move |&m| (n, m)));
    for (n, m) in pairs.chain([(200_000, 100_000), (200_000, 3000), (200_000, 199_000)]) {
        let [a, b] = [n, m].map(|length| digits(&mut rng, length).parse::<BigInteger>().unwrap());
        let b = if rng.bool() { -b } else { b };
        let (quotient, rest) = a.div_rem(&b);
        for (kind, ours) in [(b'-', &a - &b), (b'*', &a * &b), (b'/', quotient), (b'%', rest)] {
            check(kind, [&a, &b, &b], ours);
        }
        check(b'r', [&a, &b, &b], a.isqrt());
        if n.max(m) < 3000 {
            let (x, y, e) = (&a * (&b + 1), &b * (&b + 1), &a % u128::MAX);
            check(b'g', [&x, &y, &y], x.gcd(&y));
            check(b'^', [&b, &e, &a], b.pow_mod(&e, &a));
        }
    }
}

#[test]
fn factorials_and_binomials() {
    check(b'!', [&100_000.into(); 3], big_factorial(100_000));
    for (n, k) in [(1_000_000, 500_000), (u64::MAX, 10_000)] {
        check(b'C', [&n.into(), &k.into(), &k.into()], big_binomial(n, k));
    }
}
