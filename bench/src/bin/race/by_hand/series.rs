//! Series and polynomials that are short, or whose arguments are.

use fastrand::Rng;
use ntlib::*;

use super::products::schoolbook;
use super::{Mint, P, calls_for, digest, duel, residues};

type Series = &'static [Mint];

/// `steps` is about how many products either side makes.
fn on_series(
    name: impl Into<String>,
    steps: usize,
    arguments: (Series, Series),
    ours: impl Fn(Series, Series) -> Vec<Mint> + 'static,
    by_hand: impl Fn(Series, Series) -> Vec<Mint> + 'static,
) {
    duel(name, move |(f, g)| digest(&ours(f, g)), move |(f, g)| digest(&by_hand(f, g)))
        .run(calls_for(steps), |_| arguments);
}

fn starting_with(constant: u32, terms: usize) -> Series {
    let rest = residues(&mut Rng::with_seed(terms as u64), terms - 1);
    Vec::leak([&[Mint::new(constant)], rest].concat())
}

fn cut(mut f: Vec<Mint>, terms: usize) -> Vec<Mint> {
    f.truncate(terms);
    f
}

fn padded(mut f: Vec<Mint>, terms: usize) -> Vec<Mint> {
    f.resize(terms, Mint::new(0));
    f
}

fn inverse_by_recurrence(f: &[Mint], terms: usize) -> Vec<Mint> {
    let first = f[0].inv();
    let mut g = vec![first];
    for _ in 1..terms {
        let sum: Mint = f[1..].iter().zip(g.iter().rev()).map(|(x, y)| x * y).sum();
        g.push(-sum * first);
    }
    g
}

fn exp_by_recurrence(f: &[Mint], terms: usize) -> Vec<Mint> {
    let slopes: Vec<Mint> = f.iter().enumerate().map(|(i, x)| x * i).collect();
    let (mut g, mut inverses) = (vec![Mint::new(1)], vec![Mint::new(1); terms + 1]);
    for i in 1..terms {
        if i > 1 {
            inverses[i] = -inverses[P as usize % i] * (P as usize / i);
        }
        let sum: Mint = slopes[1..].iter().zip(g.iter().rev()).map(|(x, y)| x * y).sum();
        g.push(sum * inverses[i]);
    }
    g
}

pub fn short_series() {
    for n in [5, 48, 49, 88, 89] {
        let arguments = (starting_with(7, n), starting_with(0, n));
        let name = |function: &str| format!("`{function}`, {n} terms");
        let (inverse, exp) = (move |f, _| series_inv(f, n), move |_, g| series_exp(g, n));
        on_series(name("series_inv"), n * n, arguments, inverse, move |f, _| {
            inverse_by_recurrence(f, n)
        });
        on_series(name("series_exp"), n * n, arguments, exp, move |_, g| exp_by_recurrence(g, n));
    }
}

pub fn short_arguments() {
    const TERMS: usize = 1 << 18;
    let by_recurrence = |f: Series, _| {
        let mut g = vec![f[0], -f[1]];
        (2..TERMS).for_each(|i| g.push(-(f[1] * g[i - 1] + f[2] * g[i - 2])));
        g
    };
    let three = (starting_with(1, 3), &[][..]);
    on_series(
        "`series_inv` of 3 terms, to 2^18",
        TERMS,
        three,
        |f, _| series_inv(f, TERMS),
        by_recurrence,
    );
    for given in [8, 32, 33] {
        let name = format!("`series_inv` of {given} terms, to 2^18");
        let by_hand = |f, _| inverse_by_recurrence(f, TERMS);
        on_series(
            name,
            given * TERMS,
            (starting_with(7, given), &[]),
            |f, _| series_inv(f, TERMS),
            by_hand,
        );
    }
    for (given, e, terms) in
        [(100, 100, TERMS), (2, 10, TERMS), (30, 2, TERMS), (1000, 30, 10_000), (10, 5, 10)]
    {
        let by_squaring = move |f: Series, _| {
            let times = |a: &Vec<Mint>, b: &Vec<Mint>| cut(convolve(a, b), terms);
            padded(binary_power(f.to_vec(), e, vec![Mint::new(1)], times), terms)
        };
        let name = format!("`series_pow` of {given} terms, to the power {e}, for {terms}");
        let ours = move |f, _| series_pow(f, e, terms);
        on_series(name, 10 * terms, (starting_with(7, given), &[]), ours, by_squaring);
    }
    let sizes = [
        (3, 50_000, 50_000),
        (30, 50_000, 50_000),
        (60, 50_000, 50_000),
        (200, 3, 50_000),
        (100, 100, 50_000),
        (17, 17, 17),
    ];
    for (outer, inner, terms) in sizes {
        let by_horner = move |f: Series, g: Series| {
            let step = |sum: Vec<Mint>, &c: &Mint| {
                let mut next = cut(convolve(&sum, g), terms);
                next[0] += c;
                next
            };
            padded(f.iter().rfold(vec![Mint::new(0)], step), terms)
        };
        let name = format!("`series_compose` of {outer} and {inner} terms, for {terms}");
        let arguments = (starting_with(7, outer), starting_with(0, inner));
        on_series(name, 100 * terms, arguments, move |f, g| series_compose(f, g, terms), by_horner);
    }
}

pub fn polynomials() {
    let long_division = |f: Series, g: Series| {
        let (mut rest, over_lead) = (f.to_vec(), g[g.len() - 1].inv());
        let mut quotient = vec![Mint::new(0); f.len() + 1 - g.len()];
        for (i, term) in quotient.iter_mut().enumerate().rev() {
            *term = rest[i + g.len() - 1] * over_lead;
            rest[i..].iter_mut().zip(g).for_each(|(x, &y)| *x -= *term * y);
        }
        quotient
    };
    for (n, m) in [(10, 3), (1000, 2), (1000, 999)] {
        let arguments = (starting_with(7, n), starting_with(7, m));
        let name = format!("`poly_div_rem`, {n} by {m}");
        on_series(name, 10 * n, arguments, |f, g| poly_div_rem(f, g).0, long_division);
    }
    let by_horner = |f: Series, points: Series| {
        points.iter().map(|&x| f.iter().rfold(Mint::new(0), |sum, &c| sum * x + c)).collect()
    };
    for (n, m) in [(5, 5), (100, 100), (100_000, 3)] {
        let arguments = (starting_with(7, n), starting_with(7, m));
        on_series(
            format!("`poly_evaluate`, {n} terms at {m} points"),
            n * m,
            arguments,
            poly_evaluate,
            by_horner,
        );
    }
    for n in [5, 40] {
        let arguments = (starting_with(7, n), starting_with(7, 2));
        on_series(
            format!("`taylor_shift`, {n} terms"),
            n * n,
            arguments,
            |f, c| taylor_shift(f, c[1]),
            |f, c| {
                let mut f = f.to_vec();
                for i in 0..f.len() {
                    for j in (i + 1..f.len()).rev() {
                        f[j - 1] = f[j - 1] + f[j] * c[1];
                    }
                }
                f
            },
        );
    }
    on_series(
        "`poly_product` of 10 linear factors",
        500,
        (starting_with(7, 20), &[]),
        |f, _| poly_product(f.as_chunks::<2>().0),
        |f, _| {
            f.chunks(2).fold(vec![Mint::new(1)], |all, factor| {
                schoolbook(factor, &all, |sum, x, y| sum + x * y)
            })
        },
    );
    const FAR: u64 = 1_000_000_000_000_000_000;
    on_series(
        "`recurrence_term` of order 2",
        1000,
        (starting_with(7, 2), starting_with(3, 2)),
        |first, recurrence| vec![recurrence_term(first, recurrence, FAR)],
        |first, recurrence| {
            let [zero, one] = [0, 1].map(Mint::new);
            let step = [[zero, one], [recurrence[1], recurrence[0]]];
            let power = binary_power(step, FAR, [[one, zero], [zero, one]], |a, b| {
                a.map(|row| [0, 1].map(|j| row[0] * b[0][j] + row[1] * b[1][j]))
            });
            vec![power[0][0] * first[0] + power[0][1] * first[1]]
        },
    );
}
