//! `Matrix` against vectors of rows, and `FixedMatrix` against arrays.

use fastrand::Rng;
use ntlib::*;

use super::{Mint, P, calls_for, drawn, duel};

/// What a contestant takes for "no path": two of them can be added.
const INFINITY: i64 = i64::MAX / 2;

type Rows<T> = Vec<Vec<T>>;

/// One kind of entry, as the library has it and as a contestant would.
#[derive(Clone, Copy)]
struct Kind<Ours, Plain> {
    name: &'static str,
    draw: fn(&mut Rng) -> Plain,
    ours: fn(Plain) -> Ours,
    word: fn(Ours) -> u64,
    zero: Plain,
}

const RESIDUES: Kind<Mint, u64> = Kind {
    name: "Mint",
    draw: |rng| rng.u64(..P),
    ours: Mint::new,
    word: |x| x.value().into(),
    zero: 0,
};
const LENGTHS: Kind<MinPlus, i64> = Kind {
    name: "MinPlus",
    draw: |rng| if rng.u8(..4) == 0 { INFINITY } else { rng.i64(0..1_000_000_000) },
    ours: |length| if length < INFINITY { MinPlus(length) } else { MinPlus::default() },
    word: |x| x.0 as u64,
    zero: INFINITY,
};
const FLOATS: Kind<f64, f64> =
    Kind { name: "f64", draw: Rng::f64, ours: |x| x, word: |x| x as u64, zero: 0.0 };
const NARROW: Kind<i32, i32> = Kind {
    name: "i32",
    draw: |rng| rng.i32(-1000..1000),
    ours: |x| x,
    word: |x| x as u64,
    zero: 0,
};
const WIDE: Kind<i64, i64> = Kind {
    name: "i64",
    draw: |rng| rng.i64(-1 << 24..1 << 24),
    ours: |x| x,
    word: |x| x as u64,
    zero: 0,
};

impl<Ours: Semiring + Copy + 'static, Plain: Copy + 'static> Kind<Ours, Plain> {
    /// Both sides get the same two matrices, of these shapes, and give an entry of their result.
    fn race(
        self,
        name: String,
        shapes: [(usize, usize); 2],
        ours: impl Fn(&Matrix<Ours>, &Matrix<Ours>) -> Ours + 'static,
        by_hand: impl Fn(&Rows<Plain>, &Rows<Plain>) -> Plain + 'static,
    ) {
        let mut rng = Rng::with_seed(1);
        let [a, b] = shapes.map(|(h, w)| Matrix::from_fn(h, w, |_, _| (self.draw)(&mut rng)));
        let steps = a.height() * a.width() * b.width();
        let rows = (a.to_vec(), b.to_vec());
        let (a, b) = (a.map(self.ours), b.map(self.ours));
        duel(
            name,
            move |()| (self.word)(ours(&a, &b)),
            move |()| (self.word)((self.ours)(by_hand(&rows.0, &rows.1))),
        )
        .run(calls_for(steps), |_| ());
    }

    fn products(self, add: impl Fn(Plain, Plain, Plain) -> Plain + Copy + 'static) {
        for (n, inner, m) in [(3, 3, 3), (16, 16, 16), (200, 200, 200), (1, 300, 300)] {
            let three_loops = move |a: &Rows<Plain>, b: &Rows<Plain>| {
                let mut product = vec![vec![self.zero; m]; n];
                for (sums, row) in product.iter_mut().zip(a) {
                    for (&x, other) in row.iter().zip(b) {
                        sums.iter_mut().zip(other).for_each(|(sum, &y)| *sum = add(*sum, x, y));
                    }
                }
                kept(product)[0][0]
            };
            let name = format!("`Matrix<{}>`, {n} by {inner} times {inner} by {m}", self.name);
            self.race(name, [(n, inner), (inner, m)], |a, b| kept(a * b)[0][0], three_loops);
        }
        let by_rows = move |a: &Rows<Plain>, b: &Rows<Plain>| {
            let dot = |row: &Vec<Plain>| {
                row.iter().zip(&b[0]).fold(self.zero, |sum, (&x, &y)| add(sum, x, y))
            };
            kept(a.iter().map(dot).collect::<Vec<_>>())[0]
        };
        let name = format!("`Matrix<{}>`, 100 by 100 times a vector", self.name);
        self.race(name, [(100, 100), (1, 100)], |a, b| kept(a * &b[0])[0], by_rows);
    }

    fn sums(self, add: impl Fn(Plain, Plain) -> Plain + Copy + 'static) {
        let zipped = move |a: &Rows<Plain>, b: &Rows<Plain>| {
            let row = |(a, b): (&Vec<Plain>, &Vec<Plain>)| {
                a.iter().zip(b).map(|(&x, &y)| add(x, y)).collect()
            };
            kept(a.iter().zip(b).map(row).collect::<Rows<Plain>>())[0][0]
        };
        let name = format!("`Matrix<{}>`, a sum of 100 by 100", self.name);
        self.race(name, [(100, 100); 2], |a, b| kept(a + b)[0][0], zipped);
    }
}

/// So that the compiler does not work out only the entry that is read.
fn kept<T>(result: T) -> T {
    std::hint::black_box(result)
}

pub fn products() {
    RESIDUES.products(|sum, x, y| (sum + x * y) % P);
    LENGTHS.products(|least, x, y| least.min(x + y));
    FLOATS.products(|sum, x, y| sum + x * y);
    NARROW.products(|sum, x, y| sum + x * y);
    WIDE.products(|sum, x, y| sum + x * y);
}

fn eliminated(a: &Rows<u64>) -> u64 {
    let (mut a, mut determinant) = (a.clone(), 1);
    for i in 0..a.len() {
        let Some(pivot) = (i..a.len()).find(|&j| a[j][i] != 0) else { return 0 };
        if pivot != i {
            a.swap(i, pivot);
            determinant = P - determinant;
        }
        determinant = determinant * a[i][i] % P;
        let (done, rest) = a.split_at_mut(i + 1);
        let inverse = super::power(done[i][i], P - 2, P);
        for row in rest {
            let factor = P - row[i] * inverse % P;
            row[i..].iter_mut().zip(&done[i][i..]).for_each(|(x, y)| *x = (*x + factor * y) % P);
        }
    }
    determinant
}

pub fn other_operations() {
    RESIDUES.sums(|x, y| (x + y) % P);
    LENGTHS.sums(i64::min);
    FLOATS.sums(|x, y| x + y);
    NARROW.sums(|x, y| x + y);
    WIDE.sums(|x, y| x + y);
    let transposed = |a: &Rows<i64>, _: &Rows<i64>| {
        kept((0..a.len()).map(|j| a.iter().map(|row| row[j]).collect()).collect::<Rows<i64>>())[0]
            [1]
    };
    let name = "`Matrix::transpose`, 100 by 100".into();
    WIDE.race(name, [(100, 100), (1, 1)], |a, _| kept(a.transpose())[0][1], transposed);
    for n in [3, 32, 33] {
        let name = format!("`Matrix::det`, {n} by {n}");
        RESIDUES.race(name, [(n, n), (1, 3 * n)], |a, _| a.det(), |a, _| eliminated(a));
    }
}

/// A node holds the product of its leaves. Each step sets a leaf, and works up to the root.
fn tree_root<T: Copy>(values: &[T], times: impl Fn(T, T) -> T) -> T {
    const LEAVES: usize = 16;
    let mut nodes = [values[0]; 2 * LEAVES];
    for (step, &value) in values.iter().enumerate() {
        let mut node = LEAVES + step * 7 % LEAVES;
        nodes[node] = value;
        while node > 1 {
            node /= 2;
            nodes[node] = times(nodes[2 * node], nodes[2 * node + 1]);
        }
    }
    nodes[1]
}

impl<Ours: Semiring + Copy + 'static, Plain: Copy + 'static> Kind<Ours, Plain> {
    fn trees<const N: usize>(self, add: impl Fn(Plain, Plain, Plain) -> Plain + 'static) {
        const STEPS: usize = 20_000;
        let mut rng = Rng::with_seed(1);
        let arrays = drawn(STEPS, || [[(); N]; N].map(|row| row.map(|()| (self.draw)(&mut rng))));
        let matrices = Vec::from_iter(arrays.iter().map(|&a| FixedMatrix::from(a).map(self.ours)));
        let three_loops = move |a: [[Plain; N]; N], b: [[Plain; N]; N]| {
            let mut product = [[self.zero; N]; N];
            for (sums, row) in product.iter_mut().zip(a) {
                for (x, other) in row.into_iter().zip(b) {
                    sums.iter_mut().zip(other).for_each(|(sum, y)| *sum = add(*sum, x, y));
                }
            }
            product
        };
        let mut race = duel(
            format!("`FixedMatrix<{}, {N}>` in a segment tree", self.name),
            move |()| (self.word)(kept(tree_root(&matrices, |a, b| a * b))[0][0]),
            move |()| (self.word)((self.ours)(kept(tree_root(arrays, &three_loops))[0][0])),
        );
        race.operations = STEPS;
        race.run(1, |_| ());
    }
}

pub fn in_a_segment_tree() {
    RESIDUES.trees::<2>(|sum, x, y| (sum + x * y) % P);
    RESIDUES.trees::<4>(|sum, x, y| (sum + x * y) % P);
    LENGTHS.trees::<2>(|least, x, y| least.min(x + y));
    LENGTHS.trees::<5>(|least, x, y| least.min(x + y));
    FLOATS.trees::<3>(|sum, x, y| sum + x * y);
    Kind { draw: |rng| rng.i64(0..3), ..WIDE }.trees::<3>(|sum, x, y| sum + x * y);
}
