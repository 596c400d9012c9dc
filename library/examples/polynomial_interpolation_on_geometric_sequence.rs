//! Library Checker: a polynomial from its values at a geometric sequence.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, start, ratio) = input.read();
    Printer::stdout().line(poly_interpolate_geometric(&input.vec::<Mint>(n), start, ratio));
}
