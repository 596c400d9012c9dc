//! The convolution over products of the indices, modulo a prime power.
//!
//! An index is p^s times a unit. The units are the powers of a generator, and for p = 2 their
//! negatives too. So each pair of exponents s and t takes an ordinary convolution, of the values in
//! the order of those powers (as in Rader's algorithm).
//!
//! Needs: `convolve`, `factorize`, `group`, `modint`.

use super::convolve::convolve;
use super::factorize::factorize;
use super::group::primitive_root;
use super::modint::ModInt;
use std::iter::successors;

/// Its powers and their negatives are all the odd residues modulo any power of two.
const GENERATOR_FOR_TWO: u64 = 5;

/// Entry k is the sum of `a[i] * b[j]` over i·j ≡ k modulo their length n. Time: O(n log n).
///
/// # Panics
/// If the lengths differ, or have two different prime factors.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [a, b] = [[1, 2, 3], [0, 1, 10]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(multiplicative_convolution(&a, &b), [11, 32, 23].map(ModInt::new));
/// ```
#[doc(alias("mul_modp_convolution", "mul_mod2n_convolution", "index_product_convolution"))]
#[track_caller]
pub fn multiplicative_convolution<const M: u32>(
    a: &[ModInt<M>],
    b: &[ModInt<M>],
) -> Vec<ModInt<M>> {
    let n = a.len();
    assert!(n == b.len(), "a has length {}, but b has {}", n, b.len());
    let (p, e) = match factorize(n.max(1) as u64)[..] {
        [] => return convolve(a, b),
        [(p, e)] => (p as usize, e),
        _ => panic!("the length {} must be a power of a prime", n),
    };
    let generator = primitive_root(n as u64).unwrap_or(GENERATOR_FOR_TWO);
    let mut product = vec![ModInt::new(0); n];
    for exponent in 0..e {
        let (factor, modulus) = (p.pow(exponent), p.pow(e - exponent));
        let next = |&x: &usize| Some((x as u64 * generator % modulus as u64) as usize);
        let cycle: Vec<usize> = successors(Some(1), |x| next(x).filter(|&x| x != 1)).collect();
        for s in 0..=exponent {
            let of_a = folded_multiples(a, p.pow(s), modulus);
            let of_b = folded_multiples(b, p.pow(exponent - s), modulus);
            for (unit, sum) in unit_products(&of_a, &of_b, &cycle, p).into_iter().enumerate() {
                product[factor * unit] += sum;
            }
        }
    }
    let total = |f: &[ModInt<M>]| f.iter().sum::<ModInt<M>>();
    product[0] = total(a) * total(b) - total(&product);
    product
}

/// Entry r is the sum of `f[step * i]` over i ≡ r.
fn folded_multiples<const M: u32>(f: &[ModInt<M>], step: usize, modulus: usize) -> Vec<ModInt<M>> {
    let mut sums = vec![ModInt::new(0); modulus];
    for (r, value) in (0..modulus).cycle().zip(f.iter().step_by(step)) {
        sums[r] += value;
    }
    sums
}

/// The convolution of the entries at units alone. `cycle` holds the generator's powers.
fn unit_products<const M: u32>(
    a: &[ModInt<M>],
    b: &[ModInt<M>],
    cycle: &[usize],
    p: usize,
) -> Vec<ModInt<M>> {
    let modulus = a.len();
    let signs = if cycle.len() < modulus - modulus / p { 2 } else { 1 };
    let signed = |unit: usize, sign: usize| if sign == 0 { unit } else { modulus - unit };
    let in_order = |f: &[ModInt<M>], sign: usize| -> Vec<_> {
        cycle.iter().map(|&unit| f[signed(unit, sign)]).collect()
    };
    let mut product = vec![ModInt::new(0); modulus];
    for sign_in_a in 0..signs {
        for sign_in_b in 0..signs {
            let sums = convolve(&in_order(a, sign_in_a), &in_order(b, sign_in_b));
            for (&unit, sum) in cycle.iter().cycle().zip(sums) {
                product[signed(unit, sign_in_a ^ sign_in_b)] += sum;
            }
        }
    }
    product
}
