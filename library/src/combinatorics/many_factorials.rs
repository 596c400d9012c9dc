//! The factorials of many large numbers modulo a prime.
//!
//! Needs: `lagrange`, `modint`, `modular_impls`, `prefix_products`, `prime_modulus`, `tabled`.

use super::lagrange::lagrange_shift;
use super::modint::ModInt;
use super::prefix_products::prefix_products;
use super::prime_modulus::check_prime_modulus;
use super::tabled::times_all;

/// An entry of the table takes about as long as this many products in a query.
const PRODUCTS_PER_ENTRY: f64 = 32.0;
const MOST_ENTRIES: usize = 1 << 20;
/// Starting the table takes the square of this.
const LONGEST_STEP: usize = 2048;

/// n! for each n of `numbers`, which may be as large as the modulus. Time: O(√(q·N)) for q numbers
/// up to N, with a table of at most 2^20 entries.
///
/// It tables every d-th factorial. The product of the x-th block of d numbers is a polynomial in x
/// of degree d, so the first blocks give all the others.
///
/// # Panics
/// If the modulus is not prime.
///
/// # Examples
/// ```
/// use ntlib::*;
/// let factorials: Vec<ModInt1000000007> = factorials_of(&[5, 1_000_000_000]);
/// assert_eq!(factorials, [120, 698_611_116].map(ModInt::new));
/// ```
#[doc(alias("many_factorials", "factorial_queries", "kaijou_umekomi", "fenkuai_dabiao"))]
#[track_caller]
pub fn factorials_of<const M: u32>(numbers: &[usize]) -> Vec<ModInt<M>> {
    check_prime_modulus::<ModInt<M>>();
    let m = M as usize;
    let lesser_mirror = |&n: &usize| (n < m).then(|| n.min(m - 1 - n));
    let largest = numbers.iter().filter_map(lesser_mirror).fold(1, usize::max);
    let products_per_entry = PRODUCTS_PER_ENTRY;
    #[cfg(feature = "fast-factorials")]
    let products_per_entry = products_per_entry * super::range_product::gain_in_lanes(M);
    let balanced = (4.0 * products_per_entry * largest as f64 / numbers.len() as f64).sqrt();
    let step = (balanced as usize).clamp(largest / MOST_ENTRIES + 1, LONGEST_STEP).min(largest);
    let nearest_entry = |n: usize| (n + step / 2) / step;
    let table = factorials_in_steps::<M>(step, nearest_entry(largest));
    let tabled = |n: usize| {
        let entry = nearest_entry(n);
        match n < entry * step {
            true => (table[entry], product_between(n, entry * step)),
            false => (table[entry] * product_between::<M>(entry * step, n), ModInt::new(1)),
        }
    };
    // Each is first a fraction, so that one inverse serves them all.
    let fraction = |n: &usize| match lesser_mirror(n) {
        None => (ModInt::new(0), ModInt::new(1)),
        Some(lesser) if lesser == *n => tabled(lesser),
        // Wilson: n! (M - 1 - n)! is 1 for an odd n, and -1 for an even one.
        Some(mirror) => {
            let (above, below) = tabled(mirror);
            (if n % 2 == 1 { below } else { -below }, above)
        }
    };
    let (above, below): (Vec<_>, Vec<_>) = numbers.iter().map(fraction).unzip();
    let (products, inverses) = prefix_products(below);
    (0..numbers.len()).map(|i| above[i] * products[i] * inverses[i + 1]).collect()
}

/// (i·step)! for i up to `last`.
fn factorials_in_steps<const M: u32>(step: usize, last: usize) -> Vec<ModInt<M>> {
    let block = |x: usize| product_between::<M>(x * step, (x + 1) * step);
    let mut blocks: Vec<_> = (0..last.min(step + 1)).map(block).collect();
    if blocks.len() < last {
        blocks = lagrange_shift(&blocks, ModInt::new(0), last);
    }
    let mut table = vec![ModInt::new(1); last + 1];
    (0..last).for_each(|i| table[i + 1] = table[i] * blocks[i]);
    table
}

/// Of the numbers above `low`, up to `high`.
fn product_between<const M: u32>(low: usize, high: usize) -> ModInt<M> {
    #[cfg(feature = "fast-factorials")]
    if let Some(product) = super::range_product::product_in_chains(low, high) {
        return product;
    }
    times_all(ModInt::new(1), low, high)
}
