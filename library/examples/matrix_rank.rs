//! Library Checker: the rank of a matrix.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    Printer::stdout().line(Matrix::<ModInt998244353>::read(&mut input, n, m).rank());
}
