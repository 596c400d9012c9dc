//! Library Checker: minima of a linear function modulo m.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (n, m, a, b) = input.read();
        out.line(min_of_linear_mod(n, m, a, b));
    }
}
