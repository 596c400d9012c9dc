//! Library Checker: the sums of many pairs of 128-bit numbers.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, b): (i128, i128) = input.read();
        out.line(a + b);
    }
}
