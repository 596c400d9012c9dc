//! Library Checker: the power series that undoes another.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(series_revert(&input.vec::<Mint>(n), n));
}
