//! Library Checker: the rank of a matrix modulo 2.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    Printer::stdout().line(BitMatrix::read(&mut input, n, m).rank());
}
