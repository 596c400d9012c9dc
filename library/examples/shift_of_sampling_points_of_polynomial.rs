//! Library Checker: a run of a polynomial's values, from its first ones.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m, c): (usize, usize, Mint) = input.read();
    Printer::stdout().line(lagrange_shift(&input.vec(n), c, m));
}
