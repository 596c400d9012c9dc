//! Input and output of all but numbers, whose peers are libraries.

use std::hint::black_box;
use std::io::{BufWriter, Read, Write};

use fastrand::Rng;
use ntlib::{Printer, Scanner};

use super::{drawn, duel};
use crate::everyday::Tally;

const COUNT: usize = 1_000_000;

fn printed<T: Copy + 'static>(
    name: &str,
    values: &'static [T],
    ours: impl Fn(&mut Printer<&mut Tally>, &[T]) + 'static,
    by_hand: impl Fn(&mut BufWriter<&mut Tally>, &[T]) -> std::io::Result<()> + 'static,
) {
    let mut race = duel(
        name,
        move |values| {
            let mut tally = Tally(0);
            ours(&mut Printer::new(&mut tally), values);
            tally.0
        },
        move |values| {
            let mut tally = Tally(0);
            by_hand(&mut BufWriter::new(&mut tally), values).expect("a tally takes everything");
            tally.0
        },
    );
    race.operations = values.len();
    race.run(1, |_| values);
}

pub fn printing() {
    let mut rng = Rng::with_seed(1);
    printed(
        "`Printer::join` of `char`s",
        drawn(COUNT, || rng.lowercase()),
        |out, letters| out.join(letters, ""),
        |out, letters| writeln!(out, "{}", letters.iter().collect::<String>()),
    );
    printed(
        "`Printer::yes_no`",
        drawn(COUNT, || rng.bool()),
        |out, answers| answers.iter().for_each(|&answer| out.yes_no(answer)),
        |out, answers| {
            answers.iter().try_for_each(|&yes| writeln!(out, "{}", if yes { "Yes" } else { "No" }))
        },
    );
    printed(
        "`Printer`, `f64`s to 9 places",
        drawn(COUNT / 10, || rng.f64()),
        |out, values| values.iter().for_each(|value| writeln!(out, "{value:.9}")),
        |out, values| values.iter().try_for_each(|value| writeln!(out, "{value:.9}")),
    );
}

/// By hand, the whole input is read into a `String`, and split at its spaces.
fn read(
    name: &str,
    (count, length): (usize, usize),
    ours: impl Fn(&mut Scanner<&[u8]>) -> u64 + 'static,
    by_hand: impl Fn(&str) -> u64 + 'static,
) {
    let mut rng = Rng::with_seed(1);
    let mut token = |_| (0..length).map(|_| rng.digit(10)).chain(['\n']).collect::<String>();
    let text: &str = (0..count).map(&mut token).collect::<String>().leak();
    let mut race = duel(
        name,
        move |text: &[u8]| {
            let mut input = Scanner::new(text);
            (0..count).map(|_| ours(&mut input)).sum()
        },
        move |mut text| {
            let mut whole = String::new();
            text.read_to_string(&mut whole).expect("it is text");
            whole.split_ascii_whitespace().map(&by_hand).sum()
        },
    );
    race.operations = count;
    race.run(1, |_| text.as_bytes());
}

pub fn reading() {
    let last = |letters: Vec<char>| u64::from(black_box(letters)[0]);
    let (ours, by_hand) = (
        move |input: &mut Scanner<&[u8]>| last(input.chars()),
        move |token: &str| last(token.chars().collect()),
    );
    read("`Scanner::chars`, 8 at a time", (COUNT / 8, 8), ours, by_hand);
    read("`Scanner::chars`, 1000 at a time", (1000, 1000), ours, by_hand);
    let first = |bytes: Vec<u8>| u64::from(black_box(bytes)[0]);
    read(
        "`Scanner::bytes`, 1000 at a time",
        (1000, 1000),
        move |input| first(input.bytes()),
        move |token| first(token.into()),
    );
    let (ours, by_hand) = (
        move |input: &mut Scanner<&[u8]>| first(input.read_line().into()),
        move |token: &str| first(token.into()),
    );
    read("`Scanner::read_line`, 1000 at a time", (1000, 1000), ours, by_hand);
    read(
        "`Scanner`, `char`s",
        (COUNT, 1),
        |input| input.read::<char>().into(),
        |token| token.parse::<char>().map_or(0, u64::from),
    );
    read(
        "`Scanner`, `f64`s",
        (COUNT / 8, 8),
        |input| input.read::<f64>() as u64,
        |token| token.parse::<f64>().map_or(0, |x| x as u64),
    );
}
