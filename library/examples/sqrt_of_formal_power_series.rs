//! Library Checker: a square root of a power series.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n = input.read();
    match series_sqrt(&input.vec::<Mint>(n), n) {
        Some(root) => out.line(root),
        None => out.line(-1),
    }
}
