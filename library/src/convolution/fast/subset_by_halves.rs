//! The subset convolution of Björklund, Husfeldt, Kaski and Koivisto, one bit at a time.
//!
//! The plain form keeps a whole polynomial for every set. Recursing on the top bit keeps only a few of
//! their terms alive, in one buffer, and soon within the caches. The lowest three bits of a set choose
//! a lane, so a *block* holds the polynomials of eight sets, with a row for each term.
//!
//! Needs: `lanes`, `modint`, `subset_blocks`.

use super::lanes::{run_fastest, Kernel, Lanes, LANES};
use super::modint::ModInt;
use super::subset_blocks::{
    reduces_in_lanes, row_difference, row_sum, BlockProduct, Row, SPARE_BLOCK_ROWS,
};

/// Up to so many sets, going through the subsets of each is quicker.
const MOST_SETS_BY_HAND: usize = 64;

/// The two have one length, a power of two.
pub(super) fn subsets_by_halves<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>]) -> Vec<ModInt<M>> {
    if a.len() <= MOST_SETS_BY_HAND {
        return (0..a.len()).map(|set| sum_over_subsets(a, b, set)).collect();
    }
    let blocks = a.len() / LANES;
    let mut product = vec![[0; LANES]; blocks];
    {
        let [a, b] = [a, b].map(rows_of_words);
        let mut spare = vec![[0; LANES]; spare_rows(blocks) + SPARE_BLOCK_ROWS];
        let shape = Shape { blocks, given: 1, wanted: 1 };
        marked_product::<M>([&a, &b], shape, &mut product, &mut spare);
    }
    let mut product: Vec<_> = product.concat().into_iter().map(ModInt).collect();
    if reduces_in_lanes(M) {
        let radix = ModInt::<M>(((1 << 32) % u64::from(M)) as u32);
        product.iter_mut().for_each(|entry| *entry *= radix);
    }
    product
}

fn rows_of_words<const M: u32>(values: &[ModInt<M>]) -> Vec<Row> {
    values.chunks_exact(LANES).map(|row| std::array::from_fn(|i| row[i].0)).collect()
}

fn sum_over_subsets<const M: u32>(a: &[ModInt<M>], b: &[ModInt<M>], set: usize) -> ModInt<M> {
    let (mut sum, mut subset) = (a[0] * b[set], set);
    while subset != 0 {
        sum += a[subset] * b[set ^ subset];
        subset = (subset - 1) & set;
    }
    sum
}

/// Level i of the recursion has 2^-i of the blocks, and in each of them at most 2(i + 1) spare rows.
fn spare_rows(blocks: usize) -> usize {
    (1..=blocks.trailing_zeros() as usize).map(|level| (blocks >> level) * 2 * (level + 1)).sum()
}

/// How many blocks there are, and how many terms each has in a factor and in the product.
#[derive(Clone, Copy)]
struct Shape {
    blocks: usize,
    given: usize,
    wanted: usize,
}

/// The subset convolution of polynomials. The product's terms start from the factors' top degree,
/// which counts the bits summed over.
fn marked_product<const M: u32>(
    factors: [&[Row]; 2],
    shape: Shape,
    product: &mut [Row],
    spare: &mut [Row],
) {
    if shape.blocks == 1 {
        return run_fastest(BlockProduct::<M> { factors, product, spare });
    }
    let half = Shape { blocks: shape.blocks / 2, ..shape };
    let Shape { blocks, given, wanted } = half;
    let (without_top, with_top) = product.split_at_mut(blocks * wanted);

    // First come all pairs of sets, whether they have the top bit or not.
    let (first_sums, rest) = spare.split_at_mut(blocks * (given + 1));
    let (second_sums, rest) = rest.split_at_mut(first_sums.len());
    run_fastest(SumHalves::<M> { factors, half, sums: [&mut *first_sums, &mut *second_sums] });
    marked_product::<M>(
        [first_sums, second_sums],
        Shape { given: given + 1, ..half },
        with_top,
        rest,
    );

    let (without, rest) = spare.split_at_mut(blocks * (wanted + 1));
    let first_halves = [&factors[0][..blocks * given], &factors[1][..blocks * given]];
    marked_product::<M>(first_halves, Shape { wanted: wanted + 1, ..half }, without, rest);
    run_fastest(SplitPairs::<M> { without, half, without_top, with_top });
}

/// Of each factor, the first half of the blocks plus y times the second.
struct SumHalves<'a, const M: u32> {
    factors: [&'a [Row]; 2],
    half: Shape,
    sums: [&'a mut [Row]; 2],
}

impl<const M: u32> Kernel for SumHalves<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Shape { blocks, given, .. } = self.half;
        for (factor, sums) in self.factors.iter().zip(self.sums) {
            for block in 0..blocks {
                let without = &factor[block * given..][..given];
                let with = &factor[(blocks + block) * given..][..given];
                let sums = &mut sums[block * (given + 1)..][..given + 1];
                let mut lower = L::all(0);
                for term in 0..given {
                    row_sum::<L, M>(L::load(&without[term]), lower).store(&mut sums[term]);
                    lower = L::load(&with[term]);
                }
                lower.store(&mut sums[given]);
            }
        }
    }
}

/// Fills `without_top`, and takes its pairs from `with_top`, whose terms start one degree higher.
struct SplitPairs<'a, const M: u32> {
    without: &'a [Row],
    half: Shape,
    without_top: &'a mut [Row],
    with_top: &'a mut [Row],
}

impl<const M: u32> Kernel for SplitPairs<'_, M> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Shape { blocks, wanted, .. } = self.half;
        for block in 0..blocks {
            let without = &self.without[block * (wanted + 1)..][..wanted + 1];
            let low = &mut self.without_top[block * wanted..][..wanted];
            let high = &mut self.with_top[block * wanted..][..wanted];
            let mut lower = L::load(&without[0]);
            for term in 0..wanted {
                lower.store(&mut low[term]);
                lower = L::load(&without[term + 1]);
                row_difference::<L, M>(L::load(&high[term]), lower).store(&mut high[term]);
            }
        }
    }
}
