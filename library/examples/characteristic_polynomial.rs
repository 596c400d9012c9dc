//! Library Checker: the characteristic polynomial of a matrix.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    let a = Matrix::<ModInt998244353>::read(&mut input, n, n);
    Printer::stdout().line(a.characteristic_polynomial());
}
