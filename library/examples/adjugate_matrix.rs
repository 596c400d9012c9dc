//! Library Checker: the adjugate of a matrix.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(Matrix::<Mint>::read(&mut input, n, n).adjugate());
}
