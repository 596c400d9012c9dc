//! The product of two polynomials modulo 998244353, by the plain number-theoretic transform.
//!
//! Needs: no other module.

/// The product of two polynomials modulo 998244353, lowest coefficient first; empty if either is.
/// Time: O(n log n).
///
/// It evaluates both at the n-th roots of unity, multiplies the values, and interpolates. The
/// modulus is 119·2^23 + 1, so it has such roots for every power of two n up to 2^23.
///
/// # Panics
/// If the product has more than 2^23 coefficients.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::convolve_by_ntt(&[1, 2], &[3, 4]), [3, 10, 8]);
/// ```
#[doc(alias("number_theoretic_transform", "simple_ntt", "suuron_henkan", "shulun_bianhuan"))]
#[track_caller]
pub fn convolve_by_ntt(a: &[u64], b: &[u64]) -> Vec<u64> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let length = a.len() + b.len() - 1;
    assert!(length <= 1 << 23, "the product of a and b has {} coefficients, over 2^23", length);
    let n = length.next_power_of_two();
    let (a_values, b_values) = (values_at_roots(a, n), values_at_roots(b, n));
    let values: Vec<u64> = a_values.iter().zip(b_values).map(|(x, y)| x * y % MODULUS).collect();
    // A second transform gives n times coefficient i, at the place -i.
    let scaled = values_at_roots(&values, n);
    let n_inverse = power(n as u64, MODULUS - 2);
    (0..length).map(|i| scaled[(n - i) % n] * n_inverse % MODULUS).collect()
}

const MODULUS: u64 = 998_244_353;
const PRIMITIVE_ROOT: u64 = 3;

/// f(1), f(w), …, f(w^(n − 1)), for a root of unity w of order n.
///
/// f(x) is even(x²) + x·odd(x²), so the values of those two at x² give both f(x) and f(−x). With the
/// coefficients in bit-reversed order, each such pair of halves is a pair of neighbouring blocks.
fn values_at_roots(f: &[u64], n: usize) -> Vec<u64> {
    let mut values = vec![0; n];
    for (i, coefficient) in f.iter().enumerate() {
        values[i.reverse_bits().rotate_left(n.trailing_zeros())] = coefficient % MODULUS;
    }
    let mut half = 1;
    while half < n {
        let root = power(PRIMITIVE_ROOT, (MODULUS - 1) / (2 * half as u64));
        for block in values.chunks_mut(2 * half) {
            let mut x = 1;
            for i in 0..half {
                let (even, odd) = (block[i], block[i + half] * x % MODULUS);
                block[i] = (even + odd) % MODULUS;
                block[i + half] = (even + MODULUS - odd) % MODULUS;
                x = x * root % MODULUS;
            }
        }
        half *= 2;
    }
    values
}

fn power(mut base: u64, mut exponent: u64) -> u64 {
    let mut power = 1;
    while exponent != 0 {
        if exponent % 2 == 1 {
            power = power * base % MODULUS;
        }
        base = base * base % MODULUS;
        exponent /= 2;
    }
    power
}
