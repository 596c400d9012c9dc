//! Library Checker: the shortest linear recurrence of a sequence.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n = input.read();
    let recurrence = berlekamp_massey(&input.vec::<Mint>(n));
    out.line(recurrence.len());
    out.line(recurrence);
}
