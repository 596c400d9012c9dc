//! A power of a matrix modulo a prime in O(n³ + n² log e), by its Frobenius form (after Giesbrecht,
//! "Nearly optimal algorithms for canonical matrix forms").
//!
//! A row vector v spans a *block* v, vA, vA², …, which ends where the next depends on the vectors so
//! far. That relation is v·f(A) = Σ v_i·g_i(A), over the first vectors v_i of the earlier blocks.
//! For random vectors, f almost surely divides each g_i. Then u = v − Σ v_i·(g_i / f)(A) has
//! u·f(A) = 0, and so u·A^e is u·r(A) for r = x^e mod f. That gives the image under A^e of a whole
//! basis. The divisions are checked, so bad luck costs only time.
//!
//! Needs: `dot_product`, `modint`, `prime_modulus`, `recurrence`, `series_terms`.

use super::dot_product::dot_product;
use super::modint::ModInt;
use super::prime_modulus::is_prime_modulus;
use super::recurrence::weights_of_term;
use super::series_terms::scaled;

/// With fewer rows, or where it takes fewer products, squaring is quicker.
const FEWEST_ROWS: usize = 8;
const FEWEST_PRODUCTS_FOR_BLOCKS: u32 = 20;

type Vector<const M: u32> = Vec<ModInt<M>>;

/// The entries of the power of an n by n matrix; `None` where squaring is to be used.
pub(super) fn power_by_blocks<const M: u32>(
    entries: &[ModInt<M>],
    n: usize,
    e: u64,
) -> Option<Vector<M>> {
    let products = u64::BITS - e.leading_zeros() + e.count_ones();
    // Each block fails with a chance of about 1 / M.
    if n < FEWEST_ROWS
        || products < FEWEST_PRODUCTS_FOR_BLOCKS
        || n as u64 > M.into()
        || !is_prime_modulus::<M>()
    {
        return None;
    }
    let (mut a, mut images, mut basis) = (Rows::new(n), Rows::new(n), Basis::new(n));
    entries.chunks(n).for_each(|row| a.push(row));
    let (mut blocks, mut seed) = (Vec::new(), 0);
    while basis.pivots.len() < n {
        let first: Vector<M> = (0..n).map(|_| next_random(&mut seed)).collect();
        let start = basis.pivots.len();
        let mut relation = basis.add_block(first.clone(), &a);
        // f is x^d less the last d coordinates, which are so a recurrence from its far end.
        let recurrence: Vector<M> = relation.drain(start..).rev().collect();
        for block in blocks.iter().cloned() {
            divide_exactly(&mut relation[block], &recurrence)?;
        }
        blocks.push(start..basis.pivots.len());

        let own = plus_multiple(&first, ModInt::new(-1), &basis.vectors.combination(&relation));
        let mut image = vec![ModInt::new(0); n];
        for &weight in weights_of_term(&recurrence, e)[..recurrence.len()].iter().rev() {
            image = plus_multiple(&a.combination(&image), weight, &own);
        }
        image = plus_multiple(&image, ModInt::new(1), &images.combination(&relation));
        for _ in &recurrence {
            images.push(&image);
            image = a.combination(&image);
        }
    }
    let row = |i: usize| images.combination(&basis.split(&unit_row(n, i)).0);
    Some((0..n).flat_map(row).collect())
}

/// Replaces g by its quotient by the recurrence's polynomial; `None` if that leaves a remainder.
fn divide_exactly<const M: u32>(g: &mut [ModInt<M>], recurrence: &[ModInt<M>]) -> Option<()> {
    let degree = recurrence.len().min(g.len());
    for top in (degree..g.len()).rev() {
        let term = g[top];
        g[..top].iter_mut().rev().zip(recurrence).for_each(|(x, &c)| *x += term * c);
    }
    g[..degree].iter().all(|x| x.is_zero()).then(|| g.rotate_left(degree))
}

/// Knuth's linear congruential generator. The power does not depend on what it gives.
fn next_random<const M: u32>(state: &mut u64) -> ModInt<M> {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    ModInt::new(*state >> 32)
}

fn plus_multiple<const M: u32>(a: &[ModInt<M>], factor: ModInt<M>, b: &[ModInt<M>]) -> Vector<M> {
    a.iter().zip(b).map(|(&x, &y)| x + factor * y).collect()
}

fn unit_row<const M: u32>(n: usize, i: usize) -> Vector<M> {
    (0..n).map(|j| ModInt::new(u8::from(i == j))).collect()
}

/// Rows that are stored by column, so that a combination of them takes only dot products.
struct Rows<const M: u32> {
    columns: Vec<Vector<M>>,
}

impl<const M: u32> Rows<M> {
    fn new(n: usize) -> Self {
        Self { columns: (0..n).map(|_| Vec::with_capacity(n)).collect() }
    }

    fn push(&mut self, row: &[ModInt<M>]) {
        self.columns.iter_mut().zip(row).for_each(|(column, &x)| column.push(x));
    }

    /// Of as many rows as there are `weights`.
    fn combination(&self, weights: &[ModInt<M>]) -> Vector<M> {
        self.columns.iter().map(|column| dot_product(weights, column)).collect()
    }
}

/// Independent vectors, with the elimination that finds a vector's coordinates in them.
struct Basis<const M: u32> {
    vectors: Rows<M>,
    /// Each is 1 at its pivot, and 0 at those before it.
    cleared: Rows<M>,
    pivots: Vec<usize>,
    /// The coordinates of each cleared row.
    origins: Rows<M>,
}

impl<const M: u32> Basis<M> {
    fn new(n: usize) -> Self {
        Self {
            vectors: Rows::new(n),
            cleared: Rows::new(n),
            pivots: Vec::new(),
            origins: Rows::new(n),
        }
    }

    /// Adds the vector and its products with `a` while they are independent. Returns the coordinates
    /// of the first that is not.
    fn add_block(&mut self, mut vector: Vector<M>, a: &Rows<M>) -> Vector<M> {
        loop {
            let (mut coordinates, rest) = self.split(&vector);
            let pivot = match rest.iter().position(|x| !x.is_zero()) {
                Some(pivot) => pivot,
                None => return coordinates[..self.pivots.len()].to_vec(),
            };
            let scale = rest[pivot].inv();
            coordinates[self.pivots.len()] = ModInt::new(-1);
            self.origins.push(&scaled(&coordinates, -scale));
            self.cleared.push(&scaled(&rest, scale));
            self.pivots.push(pivot);
            self.vectors.push(&vector);
            vector = a.combination(&vector);
        }
    }

    /// The coordinates of the vector's part within the span, and the rest of it.
    fn split(&self, vector: &[ModInt<M>]) -> (Vector<M>, Vector<M>) {
        let mut multiples = Vec::with_capacity(self.pivots.len());
        for &j in &self.pivots {
            multiples.push(vector[j] - dot_product(&multiples, &self.cleared.columns[j]));
        }
        let within = self.cleared.combination(&multiples);
        (self.origins.combination(&multiples), plus_multiple(vector, ModInt::new(-1), &within))
    }
}
