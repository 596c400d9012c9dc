//! Library Checker: the logarithm of a power series.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(series_log(&input.vec::<Mint>(n), n));
}
