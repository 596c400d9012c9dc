//! Library Checker: a polynomial in Newton's basis.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(poly_to_newton_basis(&input.vec::<Mint>(n), &input.vec(n)));
}
