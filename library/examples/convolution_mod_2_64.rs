//! Library Checker: the product of two polynomials modulo 2^64.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    let (a, b) = (input.vec::<u64>(n), input.vec(m));
    Printer::stdout().line(convolve_wrapping(&a, &b));
}
