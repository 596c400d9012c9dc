//! Library Checker: the sums of many pairs.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, b): (u64, u64) = input.read();
        out.line(a + b);
    }
}
