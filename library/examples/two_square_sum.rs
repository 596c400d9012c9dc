//! Library Checker: all ways to write n as a sum of two squares.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let pairs = two_squares(input.read());
        out.line(pairs.len());
        for pair in pairs {
            out.line(pair);
        }
    }
}
