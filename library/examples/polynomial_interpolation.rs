//! Library Checker: the polynomial through given points.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(poly_interpolate(&input.vec::<Mint>(n), &input.vec(n)));
}
