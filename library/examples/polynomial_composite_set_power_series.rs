//! Library Checker: a polynomial of a set power series.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (m, n): (usize, u32) = input.read();
    Printer::stdout().line(set_compose(&input.vec::<Mint>(m), &input.vec(1 << n)));
}
