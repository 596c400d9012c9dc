//! Products of polynomials by the number-theoretic transform, modulo a constant that has one.
//!
//! Needs: `binary_power`.

use super::binary_power::binary_power;

/// The product modulo x^size − 1 and `P`, for a power of two that neither length exceeds; `None` if
/// `P` has no root of unity of that order.
pub(super) fn cyclic_product<const P: u32>(a: &[u64], b: &[u64], size: usize) -> Option<Vec<u64>> {
    let p = u64::from(P);
    let root = root_of_order::<P>(size as u64)?;
    let values_of = |f: &[u64]| {
        let mut padded: Vec<u64> = f.iter().map(|x| x % p).collect();
        padded.resize(size, 0);
        transformed::<P>(padded, root)
    };
    let inverse_size = p - (p - 1) / size as u64;
    let pairs = values_of(a).into_iter().zip(values_of(b));
    let values = pairs.map(|(x, y)| x * y % p * inverse_size % p).collect();
    // Transforming twice multiplies by the size, and reverses all terms but the first.
    let mut product = transformed::<P>(values, root);
    product[1..].reverse();
    Some(product)
}

/// A root whose power to half the `order` is −1. That is all that the transform needs, so `P` need
/// not be prime.
fn root_of_order<const P: u32>(order: u64) -> Option<u64> {
    const MOST_TRIES: u64 = 100;
    let p = u64::from(P);
    if p % order.max(2) != 1 {
        return None;
    }
    let non_square = (2..MOST_TRIES).find(|&g| power_modulo::<P>(g, p / 2) == p - 1)?;
    Some(power_modulo::<P>(non_square, (p - 1) / order))
}

pub(super) fn power_modulo<const P: u32>(base: u64, e: u64) -> u64 {
    binary_power(base, e, 1, |x, y| x * y % u64::from(P))
}

/// The values at the powers of `root`, whose order is the length (Cooley and Tukey).
fn transformed<const P: u32>(mut f: Vec<u64>, root: u64) -> Vec<u64> {
    let (n, p) = (f.len(), u64::from(P));
    let reduced = |sum: u64| sum.min(sum.wrapping_sub(p));
    for i in 1..n {
        let mirrored = i.reverse_bits() >> (usize::BITS - n.trailing_zeros());
        if i < mirrored {
            f.swap(i, mirrored);
        }
    }
    for half in (0..n.trailing_zeros()).map(|level| 1 << level) {
        let step = power_modulo::<P>(root, (n / (2 * half)) as u64);
        let powers: Vec<u64> =
            std::iter::successors(Some(1), |w| Some(w * step % p)).take(half).collect();
        for block in f.chunks_exact_mut(2 * half) {
            let (evens, odds) = block.split_at_mut(half);
            for ((x, y), w) in evens.iter_mut().zip(odds).zip(&powers) {
                let turned = *y * w % p;
                (*x, *y) = (reduced(*x + turned), reduced(*x + p - turned));
            }
        }
    }
    f
}
