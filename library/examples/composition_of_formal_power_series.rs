//! Library Checker: one power series put into another.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    let (f, g) = (input.vec::<Mint>(n), input.vec(n));
    Printer::stdout().line(series_compose(&f, &g, n));
}
