//! Library Checker: nim products of 64-bit numbers.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        out.line(nim_product(input.read(), input.read()));
    }
}
