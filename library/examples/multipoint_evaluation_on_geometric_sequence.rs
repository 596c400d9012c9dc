//! Library Checker: a polynomial's values at a geometric sequence.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m, a, r): (usize, usize, Mint, Mint) = input.read();
    Printer::stdout().line(poly_evaluate_geometric(&input.vec(n), a, r, m));
}
