//! Factorials and binomials, against two tables of `u64`.

use std::hint::black_box;

use ntlib::{DynModInt, Factorials};
use ntlib_bench::is_selected;

use super::{Mint, P, drawn, duel, power};

const QUERIES: usize = 500_000;

struct Tables {
    factorials: Vec<u64>,
    inverses: Vec<u64>,
}

impl Tables {
    fn new(limit: usize) -> Self {
        let (mut factorials, mut inverses) = (vec![1; limit + 1], vec![1; limit + 1]);
        (1..=limit).for_each(|i| factorials[i] = factorials[i - 1] * i as u64 % P);
        inverses[limit] = power(factorials[limit], P - 2, P);
        (1..=limit).rev().for_each(|i| inverses[i - 1] = inverses[i] * i as u64 % P);
        Self { factorials, inverses }
    }

    #[inline]
    fn choose(&self, n: usize, k: usize, m: u64) -> u64 {
        if k > n { 0 } else { self.factorials[n] * self.inverses[k] % m * self.inverses[n - k] % m }
    }
}

/// Each side adds up its answers, for pairs with k ≤ n < `limit`.
fn at_random<T: std::iter::Sum + Into<Residue>>(
    name: &str,
    limit: usize,
    ours: impl Fn(usize, usize) -> T + 'static,
    by_hand: impl Fn(&Tables, usize, usize) -> u64 + 'static,
) {
    if ![name, "by hand"].into_iter().any(is_selected) {
        return;
    }
    // A Catalan number needs the factorial of 2n.
    let tables = Tables::new(2 * limit);
    let mut race = duel(
        name,
        move |pairs: &[(usize, usize)]| pairs.iter().map(|&(n, k)| ours(n, k)).sum::<T>().into().0,
        move |pairs| pairs.iter().fold(0, |sum, &(n, k)| sum + by_hand(&tables, n, k)) % P,
    );
    race.operations = QUERIES;
    race.run(1, |rng| drawn(QUERIES, || (rng.usize(limit / 2..limit), rng.usize(..limit / 2))));
}

/// A sum of either side, as a number below `P`.
struct Residue(u64);

impl From<Mint> for Residue {
    fn from(sum: Mint) -> Self {
        Self(sum.value().into())
    }
}

impl From<DynModInt> for Residue {
    fn from(sum: DynModInt) -> Self {
        Self(sum.value())
    }
}

impl From<u64> for Residue {
    fn from(sum: u64) -> Self {
        Self(sum % P)
    }
}

pub fn tables() {
    const ROWS: usize = 2000;
    const LIMIT: usize = 200_000;
    let tables = Tables::new(ROWS);
    let pairs = |rows: usize| (0..rows).flat_map(|n| (0..n + 1).map(move |k| (n, k)));
    let mut race = duel(
        "`Mint::choose`, row by row",
        move |rows| pairs(rows).map(|(n, k)| Mint::choose(n, k)).sum::<Mint>().value().into(),
        move |rows| pairs(rows).fold(0, |sum, (n, k)| sum + tables.choose(n, k, P)) % P,
    );
    race.operations = ROWS * ROWS / 2;
    race.run(1, |_| ROWS);

    let choose = |tables: &Tables, n: usize, k: usize| tables.choose(n, k, P);
    at_random("`Mint::choose`, at random", LIMIT, Mint::choose, choose);
    at_random("`Mint::factorial`", LIMIT, |n, _| Mint::factorial(n), |t, n, _| t.factorials[n]);
    let ours = |n, _| Mint::inverse_factorial(n);
    at_random("`Mint::inverse_factorial`", LIMIT, ours, |t, n, _| t.inverses[n]);
    let permutations = |t: &Tables, n: usize, k: usize| t.factorials[n] * t.inverses[n - k] % P;
    at_random("`Mint::permutations`", LIMIT, Mint::permutations, permutations);
    let catalan =
        |t: &Tables, n: usize, _| t.factorials[2 * n] * t.inverses[n] % P * t.inverses[n + 1] % P;
    at_random("`Mint::catalan`", LIMIT, |n, _| Mint::catalan(n), catalan);

    let m = black_box(P);
    DynModInt::set_modulus(m);
    let choose_modulo = move |tables: &Tables, n: usize, k: usize| tables.choose(n, k, m);
    at_random("`DynModInt::choose`", LIMIT, DynModInt::choose, choose_modulo);
    let own = Factorials::new(LIMIT, m);
    at_random("`Factorials::binomial`", LIMIT, move |n, k| own.binomial(n, k), choose_modulo);

    // A new thread has no tables yet.
    fn with_new_tables(work: impl FnOnce() -> u64 + Send + 'static) -> u64 {
        std::thread::spawn(work).join().expect("it does not panic")
    }
    duel(
        "`Mint::choose`, with its tables, up to 10^6",
        |n| {
            with_new_tables(move || {
                (0..n).map(|i| Mint::choose(i, i / 2)).sum::<Mint>().value().into()
            })
        },
        |n| {
            with_new_tables(move || {
                let tables = Tables::new(n);
                (0..n).map(|i| tables.choose(i, i / 2, P)).sum::<u64>() % P
            })
        },
    )
    .run(1, |_| 1_000_000);
    at_random("`Mint::choose`, at random up to 10^7", 10_000_000, Mint::choose, choose);
}
