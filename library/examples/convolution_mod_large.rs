//! Library Checker: the product of two polynomials of up to 2^24 terms each.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    let (a, b) = (input.vec::<ModInt998244353>(n), input.vec(m));
    Printer::stdout().line(convolve(&a, &b));
}
