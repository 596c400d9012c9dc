//! Products of polynomials in several variables. The coefficients lie in one slice, in which the
//! first index varies fastest.
//!
//! Needs: `chirp`, `convolve`, `generic_modint`, `group`, `modint`, `prefix_products`,
//! `prime_modulus`.

use super::chirp::geometric_values;
use super::convolve::convolve;
use super::generic_modint::Modular;
use super::group::primitive_root;
use super::modint::ModInt;
use super::prefix_products::powers_of;
use super::prime_modulus::check_prime_modulus;

/// Up to this length, a transform is quicker by Horner's rule than by a convolution.
const LONGEST_LINE_BY_HORNER: usize = 32;

/// f·g, cut to these `lengths`; the first index varies fastest. Time: O(k·n log n) for k variables and
/// n coefficients.
///
/// Read as numbers in a mixed radix, two indices must add up without a carry. With c(i) for the
/// carries in counting up to i, they have c(i + j) − c(i) − c(j) of them, which is below k (Elegia).
/// So each carry is marked by a factor t, and the products for t = 1, …, k give that for t = 0.
///
/// # Panics
/// If f or g is not as long as the product of the lengths, or the modulus has a prime factor up to k.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [1, 1, 1, 0].map(ModInt998244353::new);
/// assert_eq!(multivariate_convolution(&[2, 2], &f, &f), [1, 2, 2, 2].map(ModInt::new));
/// ```
#[doc(alias("multidimensional_convolution", "truncated_multivariate_product", "duoyuan_juanji"))]
#[track_caller]
pub fn multivariate_convolution<const M: u32>(
    lengths: &[usize],
    f: &[ModInt<M>],
    g: &[ModInt<M>],
) -> Vec<ModInt<M>> {
    check_lengths(lengths, f.len(), g.len());
    let lengths: Vec<usize> = lengths.iter().copied().filter(|&length| length > 1).collect();
    let (n, k) = (f.len(), lengths.len().max(1));
    let carries_up_to = |mut i: usize| {
        let carries_of_digit = |length: &usize| {
            i /= length;
            i
        };
        lengths.iter().map(carries_of_digit).sum()
    };
    let carries: Vec<usize> = (0..n).map(carries_up_to).collect();
    let mut product = vec![ModInt::new(0); n];
    // Lagrange's weight for the point t is -(-1)^t C(k, t).
    let mut weight = ModInt::new(-1);
    for t in 1..=k {
        let inverse = match ModInt::<M>::new(t).checked_inv() {
            Some(inverse) => inverse,
            None => panic!("the modulus {} has a prime factor up to the {} variables", M, k),
        };
        weight *= -inverse * (k + 1 - t);
        let [down, up] = [inverse, t.into()].map(|x| powers_of(x).take(n).collect::<Vec<_>>());
        let marked = |h: &[ModInt<M>]| (0..n).map(|i| h[i] * down[carries[i]]).collect::<Vec<_>>();
        let sums = convolve(&marked(f), &marked(g));
        (0..n).for_each(|i| product[i] += sums[i] * up[carries[i]] * weight);
    }
    product
}

/// f·g, where each index wraps around at its length; the first varies fastest. Time: O(n log n).
///
/// It takes a discrete Fourier transform along each variable, by Bluestein's method.
///
/// # Panics
/// If f or g is not as long as the product of the lengths, the modulus is not prime, or a length
/// does not divide the modulus minus 1.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [1, 1, 1, 0].map(ModInt::<7>::new);
/// assert_eq!(multivariate_cyclic_convolution(&[2, 2], &f, &f), [3, 2, 2, 2].map(ModInt::new));
/// ```
#[doc(alias("multivariate_convolution_cyclic", "base_k_xor_convolution", "multidimensional_dft"))]
#[track_caller]
pub fn multivariate_cyclic_convolution<T: Modular>(lengths: &[usize], f: &[T], g: &[T]) -> Vec<T> {
    check_lengths(lengths, f.len(), g.len());
    check_prime_modulus::<T>();
    if f.is_empty() {
        return Vec::new();
    }
    let order = T::modulus() - 1;
    for &length in lengths {
        assert!(order % length as u64 == 0, "the length {} must divide {}", length, order);
    }
    let generator = T::from(primitive_root(T::modulus()).expect("a prime has one"));
    let transform = |values: Vec<T>, generator: T| {
        let along = |values: Vec<T>, &length: &usize| {
            transform_first_index(&values, length, generator.pow(order / length as u64))
        };
        lengths.iter().fold(values, along)
    };
    let [f, g] = [f, g].map(|h| transform(h.to_vec(), generator));
    let scale = T::from(f.len()).inv();
    transform(f.iter().zip(g).map(|(&x, y)| x * y * scale).collect(), generator.inv())
}

/// Evaluates at the powers of `root`, and makes that index the last, so that the next one is first.
fn transform_first_index<T: Modular>(f: &[T], length: usize, root: T) -> Vec<T> {
    let (lines, mut values) = (f.len() / length, vec![T::zero(); f.len()]);
    let points: Vec<T> = powers_of(root).take(length).collect();
    for (i, line) in f.chunks(length).enumerate() {
        let places = values[i..].iter_mut().step_by(lines);
        if length <= LONGEST_LINE_BY_HORNER {
            let value_at = |&x: &T| line.iter().rfold(T::zero(), |sum, &c| sum * x + c);
            places.zip(points.iter().map(value_at)).for_each(|(place, value)| *place = value);
        } else {
            let transform = geometric_values(line, T::one(), root, length);
            places.zip(transform).for_each(|(place, value)| *place = value);
        }
    }
    values
}

#[track_caller]
fn check_lengths(lengths: &[usize], f: usize, g: usize) {
    let size = lengths.iter().fold(1, |size: usize, &length| size.saturating_mul(length));
    assert!(f == size && g == size, "f and g must have {} terms, but have {} and {}", size, f, g);
}
