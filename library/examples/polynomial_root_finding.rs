//! Library Checker: the roots of a polynomial modulo a prime.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let degree: usize = input.read();
    let roots = poly_roots(&input.vec::<Mint>(degree + 1));
    out.line(roots.len());
    out.line(roots);
}
