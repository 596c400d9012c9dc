//! Library Checker: a determinant modulo 2.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(u8::from(BitMatrix::read(&mut input, n, n).det()));
}
