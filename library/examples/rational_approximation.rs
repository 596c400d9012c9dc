//! Library Checker: the nearest fractions with bounded parts.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (n, x, y) = input.read();
        out.line(rational_bounds(x, y, n));
    }
}
