//! Library Checker: a power of a matrix.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, k) = input.read();
    Printer::stdout().line(Matrix::<ModInt998244353>::read(&mut input, n, n).pow(k));
}
