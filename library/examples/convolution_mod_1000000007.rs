//! Library Checker: the product of two polynomials modulo 10^9 + 7.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    let (a, b) = (input.vec::<ModInt1000000007>(n), input.vec(m));
    Printer::stdout().line(convolve(&a, &b));
}
