//! The factorials of many large numbers modulo a prime.
//!
//! Needs: `lagrange`, `modint`, `prime_modulus`, `tabled`.

use super::lagrange::lagrange_shift;
use super::modint::ModInt;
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
    check_prime_modulus::<M>();
    let m = M as usize;
    let lesser_mirror = |&n: &usize| (n < m).then(|| n.min(m - 1 - n));
    let largest = numbers.iter().filter_map(lesser_mirror).fold(1, usize::max);
    let balanced = (2.0 * PRODUCTS_PER_ENTRY * largest as f64 / numbers.len() as f64).sqrt();
    let step = (balanced as usize).clamp(largest / MOST_ENTRIES + 1, LONGEST_STEP).min(largest);
    let table = factorials_in_steps::<M>(step, largest / step);
    let tabled = |n: usize| times_all(table[n / step], n - n % step, n);
    let factorial = |n: &usize| match lesser_mirror(n) {
        None => ModInt::new(0),
        Some(lesser) if lesser == *n => tabled(lesser),
        // Wilson: n! (M - 1 - n)! is 1 for an odd n, and -1 for an even one.
        Some(mirror) => tabled(mirror).inv() * if n % 2 == 1 { 1 } else { -1 },
    };
    numbers.iter().map(factorial).collect()
}

/// (i·step)! for i up to `last`.
fn factorials_in_steps<const M: u32>(step: usize, last: usize) -> Vec<ModInt<M>> {
    let block = |x: usize| times_all(ModInt::new(1), x * step, (x + 1) * step);
    let mut blocks: Vec<_> = (0..last.min(step + 1)).map(block).collect();
    if blocks.len() < last {
        blocks = lagrange_shift(&blocks, ModInt::new(0), last);
    }
    let mut table = vec![ModInt::new(1); last + 1];
    (0..last).for_each(|i| table[i + 1] = table[i] * blocks[i]);
    table
}
