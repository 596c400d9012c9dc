//! The last step of `subset_by_halves`: the three bits that choose a lane, and the products.
//!
//! A polynomial is marked with y^(the number of bits in its lane), and summed over the lane's subsets.
//! Then the lanes multiply their polynomials side by side, and both steps are undone.
//!
//! Needs: `lanes`, `modint`, `redc`.

use super::lanes::{products_per_sum, Kernel, Lanes, LANES};
use super::modint::ModInt;
use super::redc::word_inverse;

/// The stored forms of one term of eight polynomials.
pub(super) type Row = [u32; LANES];

const LANE_BITS: usize = 3;
/// A polynomial has at most a term for each bit of a set, and a block's product needs three of them.
pub(super) const SPARE_BLOCK_ROWS: usize = 3 * usize::BITS as usize;
/// Below 2^30, the sum of so many products has a high word below four times the modulus.
const MOST_PRODUCTS: usize = 16;

/// For each bit: the lanes without it, and a mask of those that have it.
const WITHOUT_BIT: [Row; LANE_BITS] =
    [[0, 0, 2, 2, 4, 4, 6, 6], [0, 1, 0, 1, 4, 5, 4, 5], [0, 1, 2, 3, 0, 1, 2, 3]];
const HAS_BIT: [Row; LANE_BITS] =
    [[0, !0, 0, !0, 0, !0, 0, !0], [0, 0, !0, !0, 0, 0, !0, !0], [0, 0, 0, 0, !0, !0, !0, !0]];
/// For each number of bits, a mask of the lanes that have so many.
const HAS_COUNT: [Row; LANE_BITS + 1] = [
    [!0, 0, 0, 0, 0, 0, 0, 0],
    [0, !0, !0, 0, !0, 0, 0, 0],
    [0, 0, 0, !0, 0, !0, !0, 0],
    [0, 0, 0, 0, 0, 0, 0, !0],
];

#[inline(always)]
pub(super) fn row_sum<L: Lanes, const M: u32>(x: L, y: L) -> L {
    if M >> 31 == 0 {
        return x.plus(y).reduce_once(L::all(M));
    }
    row_difference::<L, M>(x, L::all(M).minus(y))
}

#[inline(always)]
pub(super) fn row_difference<L: Lanes, const M: u32>(x: L, y: L) -> L {
    let difference = x.minus(y);
    if M >> 31 == 0 {
        return difference.lesser(difference.plus(L::all(M)));
    }
    let borrow = y.minus(x.lesser(y)).lesser(L::all(1));
    difference.plus(borrow.times(L::all(M)))
}

/// `marked_product` for one block.
pub(super) struct BlockProduct<'a, const M: u32> {
    pub factors: [&'a [Row]; 2],
    pub product: &'a mut [Row],
    pub spare: &'a mut [Row],
}

impl<const M: u32> Kernel for BlockProduct<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let given = self.factors[0].len();
        let (first, rest) = self.spare.split_at_mut(given + LANE_BITS);
        let (second, rest) = rest.split_at_mut(first.len());
        mark::<L, M>(self.factors[0], first);
        mark::<L, M>(self.factors[1], second);

        let terms = &mut rest[..self.product.len() + LANE_BITS];
        for (term, degree) in terms.iter_mut().zip(given - 1..) {
            let start = (degree + 1).saturating_sub(first.len()).min(first.len());
            let end = first.len().min(degree + 1);
            dot_products::<L, M>(&first[start..end], &second[start..end]).store(term);
        }

        // A lane with k bits wants the terms from k degrees higher.
        let mut window = [L::all(0); LANE_BITS + 1];
        for (i, term) in terms.iter().enumerate() {
            let mut row = L::load(term);
            for bit in 0..LANE_BITS {
                row = row_difference::<L, M>(row, lower_lanes(row, bit));
            }
            window = [window[1], window[2], window[3], row];
            if i >= LANE_BITS {
                by_count(window).store(&mut self.product[i - LANE_BITS]);
            }
        }
    }
}

/// Raises each lane by a degree for each of its bits, and sums over the subsets of the lanes.
#[inline(always)]
fn mark<L: Lanes, const M: u32>(block: &[Row], marked: &mut [Row]) {
    let mut window = [L::all(0); LANE_BITS + 1];
    for (degree, term) in marked.iter_mut().enumerate() {
        let newest = if degree < block.len() { L::load(&block[degree]) } else { L::all(0) };
        window = [newest, window[0], window[1], window[2]];
        let mut row = by_count(window);
        for bit in 0..LANE_BITS {
            row = row_sum::<L, M>(row, lower_lanes(row, bit));
        }
        row.store(term);
    }
}

/// A lane with k bits comes from row k.
#[inline(always)]
fn by_count<L: Lanes>(rows: [L; LANE_BITS + 1]) -> L {
    let mut chosen = L::all(0);
    for (row, mask) in rows.iter().zip(&HAS_COUNT) {
        chosen = chosen.plus(row.lesser(L::load(mask)));
    }
    chosen
}

/// In each lane that has the bit, the word of the lane without it; and 0 in the others.
#[inline(always)]
fn lower_lanes<L: Lanes>(row: L, bit: usize) -> L {
    row.permuted(L::load(&WITHOUT_BIT[bit])).lesser(L::load(&HAS_BIT[bit]))
}

/// Whether sums of products are reduced in lanes, which leaves them 2^32 times too small.
pub(super) const fn reduces_in_lanes(modulus: u32) -> bool {
    modulus % 2 == 1 && modulus >> 30 == 0
}

/// Lane by lane, of `a` with `b` reversed.
#[inline(always)]
fn dot_products<L: Lanes, const M: u32>(mut a: &[Row], mut b: &[Row]) -> L {
    let mut total = L::all(0);
    while !a.is_empty() {
        let count = a.len().min(products_per_sum(M)).min(MOST_PRODUCTS);
        let mut sums = L::no_sums();
        for (x, y) in a[..count].iter().zip(b.iter().rev()) {
            sums = L::add_product(sums, L::load(x), L::load(y));
        }
        total = row_sum::<L, M>(total, reduced_row::<L, M>(sums));
        (a, b) = (&a[count..], &b[..b.len() - count]);
    }
    total
}

#[inline(always)]
fn reduced_row<L: Lanes, const M: u32>(sums: L::Sums) -> L {
    if reduces_in_lanes(M) {
        let (p, p_inverse) = (L::all(M), L::all(word_inverse(M.into()) as u32));
        let below_thrice_p = L::over_radix(L::reduce_sums(sums, M << 1), p, p_inverse);
        return below_thrice_p.reduce_once(p.plus(p)).reduce_once(p);
    }
    let (mut low, mut high) = ([0; LANES], [0; LANES]);
    L::low_words(sums).store(&mut low);
    L::high_words(sums).store(&mut high);
    for (form, high) in low.iter_mut().zip(high) {
        *form = ModInt::<M>::unscaled(u64::from(high) << 32 | u64::from(*form));
    }
    L::load(&low)
}
