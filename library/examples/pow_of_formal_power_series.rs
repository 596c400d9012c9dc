//! Library Checker: a power of a power series.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, e) = input.read();
    Printer::stdout().line(series_pow(&input.vec::<Mint>(n), e, n));
}
