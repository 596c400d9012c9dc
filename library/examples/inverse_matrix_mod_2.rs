//! Library Checker: the inverse of a matrix modulo 2.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line_or(BitMatrix::read(&mut input, n, n).inverse(), -1);
}
