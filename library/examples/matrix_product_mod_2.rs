//! Library Checker: the product of two matrices modulo 2.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m, k) = input.read();
    let (a, b) = (BitMatrix::read(&mut input, n, m), BitMatrix::read(&mut input, m, k));
    Printer::stdout().line(a * b);
}
