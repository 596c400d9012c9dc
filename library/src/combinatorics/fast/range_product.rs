//! The product of a run of consecutive numbers, in vector lanes.
//!
//! One chain of products waits for each in turn. Here 32 chains each take every 32nd number, in
//! Montgomery's form with the radix 2^32, and are multiplied together at the end.
//!
//! Needs: `lanes`, `modint`, `redc`.

use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::modint::ModInt;
use super::redc::word_inverse;

/// So many rows of lanes hide the time that one product takes.
const ROWS: usize = 4;
const CHAINS: usize = ROWS * LANES;

/// About how many products in lanes take as long as one alone.
pub(super) fn gain_in_lanes(modulus: u32) -> f64 {
    if suits_lanes(modulus) {
        10.0
    } else {
        1.0
    }
}

/// Twice the modulus must fit a lane.
fn suits_lanes(modulus: u32) -> bool {
    modulus % 2 == 1 && modulus >> 31 == 0
}

/// The product of the numbers above `low` up to `high`, which is below the modulus. `None` if they
/// are few, or the modulus does not suit the lanes.
pub(super) fn product_in_chains<const M: u32>(low: usize, high: usize) -> Option<ModInt<M>> {
    if !suits_lanes(M) || high - low < CHAINS {
        return None;
    }
    let mut words = [0; LANES];
    run_fastest(Chains::<M> { low: low as u32, count: (high - low) as u32, products: &mut words });
    let [a, b, c, d, e, f, g, h] = words.map(ModInt::new);
    Some((a * b) * (c * d) * ((e * f) * (g * h)))
}

struct Chains<'a, const M: u32> {
    low: u32,
    count: u32,
    /// Their product is the answer.
    products: &'a mut [u32; LANES],
}

impl<const M: u32> Kernel for Chains<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let (p, radix) = (L::all(M), (1 << 32) % u64::from(M));
        let radix_squared = L::all((radix * radix % u64::from(M)) as u32);
        let stride = L::all((radix * CHAINS as u64 % u64::from(M)) as u32);

        // The numbers that do not fill a round are the chains' first values, and the others start at 1.
        let odd = self.count % CHAINS as u32;
        let (mut first_values, mut first_factors) = ([0; CHAINS], [0; CHAINS]);
        for i in 0..CHAINS as u32 {
            first_values[i as usize] = if i < odd { self.low + 1 + i } else { 1 };
            first_factors[i as usize] = self.low + 1 + odd + i;
        }
        let (mut values, mut factors) = ([p; ROWS], [p; ROWS]);
        for row in 0..ROWS {
            values[row] = L::load(&first_values[row * LANES..]);
            let plain_factors = L::load(&first_factors[row * LANES..]);
            factors[row] = lane_product::<L, M>(plain_factors, radix_squared).reduce_once(p);
        }

        // A plain value times a factor in Montgomery's form is a plain value.
        for _ in 0..self.count / CHAINS as u32 {
            for (value, factor) in values.iter_mut().zip(&mut factors) {
                *value = lane_product::<L, M>(*value, *factor);
                *factor = factor.plus(stride).reduce_once(p);
            }
        }
        let mut product = values[0];
        for &value in &values[1..] {
            let factor = lane_product::<L, M>(value, radix_squared).reduce_once(p);
            product = lane_product::<L, M>(product, factor);
        }
        product.store(self.products);
    }
}

/// x·y / 2^32, below 2M. x is below 2M too, and y below M.
#[inline(always)]
fn lane_product<L: Lanes, const M: u32>(x: L, y: L) -> L {
    let inverse = word_inverse(M.into()) as u32;
    L::over_radix(L::add_product(L::no_sums(), x, y), L::all(M), L::all(inverse))
}
