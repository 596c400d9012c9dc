//! `Fraction` against pairs of `i64`.

use ntlib::Fraction;

use super::{drawn, duel, euclid_gcd};

type Pair = (i64, i64);

fn reduced((above, below): Pair) -> Pair {
    let common = euclid_gcd(above, below);
    (above / common, below / common)
}

pub fn everyday() {
    const COUNT: usize = 200_000;
    const LIMIT: i64 = 1_000_000_000;
    duel(
        "Sorting 200,000 `Fraction`s",
        |(fractions, _): (&[Fraction], &[Pair])| {
            let mut sorted = fractions.to_vec();
            sorted.sort();
            sorted[COUNT / 3].numerator() as u64
        },
        |(_, pairs)| {
            let mut sorted = pairs.to_vec();
            let crosswise = |x: &Pair, y: &Pair| i128::from(x.0) * i128::from(y.1);
            sorted.sort_by(|x, y| crosswise(x, y).cmp(&crosswise(y, x)));
            sorted[COUNT / 3].0 as u64
        },
    )
    .run(1, |rng| {
        let pairs = drawn(COUNT, || reduced((rng.i64(-LIMIT..LIMIT), rng.i64(1..LIMIT))));
        (&*Vec::leak(pairs.iter().map(|&(a, b)| Fraction::new(a, b)).collect()), pairs)
    });
    fn on_pairs(
        name: &str,
        ours: impl Fn(Fraction, Fraction) -> Fraction + 'static,
        by_hand: impl Fn(Pair, Pair) -> Pair + 'static,
    ) {
        duel(
            name,
            move |([x, y], _): ([Fraction; 2], [Pair; 2])| ours(x, y).numerator() as u64,
            move |(_, [x, y])| reduced(by_hand(x, y)).0 as u64,
        )
        .run(50_000, |rng| {
            let pairs = [0; 2].map(|_| reduced((rng.i64(-1000..1000), rng.i64(1..1000))));
            (pairs.map(|(a, b)| Fraction::new(a, b)), pairs)
        });
    }
    on_pairs("`Fraction` sum, three digits", |x, y| x + y, |(a, b), (c, d)| (a * d + c * b, b * d));
    on_pairs("`Fraction` product, three digits", |x, y| x * y, |(a, b), (c, d)| (a * c, b * d));
}
