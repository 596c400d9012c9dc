//! Library Checker: the coefficients of f(x + c).

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, c): (usize, Mint) = input.read();
    Printer::stdout().line(taylor_shift(&input.vec(n), c));
}
