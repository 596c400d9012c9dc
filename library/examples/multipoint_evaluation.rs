//! Library Checker: the values of a polynomial at many points.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    Printer::stdout().line(poly_evaluate(&input.vec::<Mint>(n), &input.vec(m)));
}
