//! Library Checker: greatest common divisors of Gaussian integers.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, b, c, d) = input.read();
        let common = Gaussian::new(a, b).gcd(Gaussian::new(c, d));
        out.line((common.re, common.im));
    }
}
