//! One power series put into another, and the series that undoes one.
//!
//! Needs: `convolve`, `cyclic`, `generic_modint`, `modint`, `polynomial`, `series`, `series_terms`,
//! `transform_primes`.

use super::convolve::convolution_of;
use super::cyclic::Cyclic;
use super::generic_modint::Modular;
use super::modint::ModInt;
use super::polynomial::{reversed, shifted_polynomial};
use super::series::quotient;
use super::series_terms::{coefficient, head, resized, times_index, trimmed};
use super::transform_primes::LONGEST_NTT;

/// For each term, a level of the quotient takes as long as so many products of residues.
const PRODUCTS_PER_LEVEL: u64 = 40;
/// The levels keep their transforms for the way back only if all of them fit in this.
const MOST_KEPT_BYTES: usize = 80 << 20;

/// The first `terms` coefficients of f(g(x)), for any modulus. Time: O(terms · log² terms), or one
/// product for each term of a short f.
///
/// Memory: with `terms` rounded up to a power of two, up to 330 bytes each as far as 2^18, which makes
/// 85 MB, and up to 250 bytes each from there on.
///
/// If g has a constant term, f counts as the polynomial that it is.
///
/// # Panics
/// If `terms` exceeds 2^25.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let [f, g] = [[5, 0, 1], [0, 1, 1]].map(|f| f.map(ModInt998244353::new));
/// assert_eq!(series_compose(&f, &g, 5), [5, 0, 1, 2, 1].map(ModInt::new));
/// ```
#[doc(alias("fps_composition", "kinoshita_li", "fps_gousei", "duoxiangshi_fuhe"))]
#[track_caller]
pub fn series_compose<const M: u32>(
    f: &[ModInt<M>],
    g: &[ModInt<M>],
    terms: usize,
) -> Vec<ModInt<M>> {
    composed_series(f, g, terms)
}

#[track_caller]
pub(super) fn composed_series<T: Modular>(f: &[T], g: &[T], terms: usize) -> Vec<T> {
    check_composable(terms);
    let (constant, g) = (coefficient(g, 0), trimmed(head(g, terms)));
    let f =
        if constant.is_zero() { head(f, terms).to_vec() } else { shifted_polynomial(f, constant) };
    let f = trimmed(head(&f, terms));
    if f.is_empty() || g.len() <= 1 {
        return resized(head(f, 1).to_vec(), terms);
    }
    // Past the degree of the result, there are only zeros.
    let needed = terms.min((f.len() - 1).saturating_mul(g.len() - 1).saturating_add(1));
    let width = needed.next_power_of_two();
    // A step of Horner's rule takes about log2 of g's length products for each term of the sum.
    let log2 = |n: usize| u64::from(n.next_power_of_two().trailing_zeros());
    let sum_lengths = (0..f.len()).map(|i| i.saturating_mul(g.len()).min(needed) as u64);
    if sum_lengths.sum::<u64>() * log2(g.len()) <= PRODUCTS_PER_LEVEL * width as u64 * log2(width) {
        let step = |sum: Vec<_>, &c: &T| {
            let mut next = convolution_of(head(&sum, needed - 1), &g[1..]);
            next.insert(0, c);
            next
        };
        return resized(f.iter().rfold(Vec::new(), step), terms);
    }
    // f(g) is the term without y in f(1/y) / (1 - y g) (Kinoshita and Li).
    let mut denominator = vec![T::zero(); 2 * width];
    denominator[0] = T::one();
    (1..width).for_each(|i| denominator[width + i] = -coefficient(g, i));
    resized(last_rows_of_quotient(&resized(f.to_vec(), width), denominator, width), terms)
}

/// Takes q(x, y) as k + 1 rows of `width` coefficients, a row for each power of y, where q is 1 if
/// x or y is 0. Gives the k rows of f(1/y) / q that end with that of y^0.
///
/// With q = e(x²) + x·o(x²), 1 / q is (e − x·o) / (e² − x²·o²), whose denominator has half the width.
fn last_rows_of_quotient<T: Modular>(f: &[T], q: Vec<T>, width: usize) -> Vec<T> {
    if width == 1 {
        return reversed(f);
    }
    // Rows of half the width are padded to the whole, so that their products stay apart.
    let (half, cyclic) = (width / 2, Cyclic::new(2 * f.len()));
    let parts_of = |q: &[T]| {
        [0, 1].map(|parity| {
            let part: Vec<_> = q.iter().skip(parity).step_by(2).copied().collect();
            cyclic.spectrum(&with_width(&part, half, width))
        })
    };
    let [even, odd] = parts_of(&q);
    let mut norm = cyclic.square(&even);
    norm[1..].iter_mut().zip(cyclic.square(&odd)).for_each(|(x, y)| *x -= y);
    // The last row has wrapped around onto the first, which is 1.
    norm = with_width(&norm, width, half);
    norm.extend_from_within(..half);
    norm[1..half].fill(T::zero());
    norm[f.len()] = T::zero();

    // Only one of the two waits for the way back. q is smaller, but must be transformed again.
    let bytes_of_all = (2 * even.bytes()).saturating_mul(f.len().trailing_zeros() as usize);
    let waiting = match ([even, odd], q) {
        (parts, _) if bytes_of_all <= MOST_KEPT_BYTES => Ok(parts),
        (_, q) => Err(q),
    };
    let rows = cyclic.spectrum(&with_width(&last_rows_of_quotient(f, norm, half), half, width));
    // What wraps around lands in the first half of the rows.
    let parts = waiting.unwrap_or_else(|q| parts_of(&q));
    let [even, odd] =
        parts.map(|part| with_width(&cyclic.product(part, &rows)[f.len()..], width, half));
    (0..f.len()).map(|i| if i % 2 == 0 { even[i / 2] } else { -odd[i / 2] }).collect()
}

/// Cuts each row short, or pads it with zeros.
fn with_width<T: Modular>(rows: &[T], old: usize, new: usize) -> Vec<T> {
    let (mut result, kept) = (vec![T::zero(); rows.len() / old * new], old.min(new));
    for (target, row) in result.chunks_exact_mut(new).zip(rows.chunks_exact(old)) {
        target[..kept].copy_from_slice(&row[..kept]);
    }
    result
}

/// The first `terms` coefficients of the g with f(g(x)) = x, for any modulus. Time: twice that of
/// [`series_compose`].
///
/// # Panics
/// If f's constant term is not 0, the next has no inverse, or `terms` exceeds 2^25.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let f = [0, 1, -1].map(ModInt998244353::new);
/// assert_eq!(series_revert(&f, 6), [0, 1, 1, 2, 5, 14].map(ModInt::new));
/// ```
#[doc(alias("compositional_inverse", "lagrange_inversion", "gyakukansuu", "fuheni"))]
#[track_caller]
pub fn series_revert<const M: u32>(f: &[ModInt<M>], terms: usize) -> Vec<ModInt<M>> {
    reverted_series(f, terms)
}

#[track_caller]
pub(super) fn reverted_series<T: Modular>(f: &[T], terms: usize) -> Vec<T> {
    check_composable(terms);
    let (constant, slope) = (coefficient(f, 0), coefficient(f, 1));
    assert!(constant.is_zero(), "the constant term must be 0, but is {}", constant);
    let mut g = match slope.checked_inv() {
        Some(inverse) => vec![constant, inverse],
        None if terms <= 1 => return vec![constant; terms],
        None => panic!("the coefficient {} of x has no inverse modulo {}", slope, T::modulus()),
    };
    while g.len() < terms {
        // Newton's step takes away (f(g) - x) / f'(g), and f'(g) is f(g)' / g'.
        let (n, wanted) = (g.len(), terms.min(2 * g.len()));
        let composed = composed_series(f, &g, wanted);
        let error = convolution_of(&composed[n..], &times_index(&g)[1..]);
        let step = quotient(&error, &times_index(&composed)[1..], wanted - n);
        g.extend(step.iter().map(|&x| -x));
    }
    resized(g, terms)
}

#[track_caller]
fn check_composable(terms: usize) {
    assert!(terms <= LONGEST_NTT / 2, "{} terms are more than the limit, 2^25", terms);
}
