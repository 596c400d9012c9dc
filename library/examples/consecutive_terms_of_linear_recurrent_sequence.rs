//! Library Checker: a run of far terms of a linear recurrence.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (d, start, count) = input.read();
    let (first, recurrence) = (input.vec::<Mint>(d), input.vec(d));
    Printer::stdout().line(recurrence_terms(&first, &recurrence, start, count));
}
