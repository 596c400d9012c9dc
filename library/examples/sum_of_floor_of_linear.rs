//! Library Checker: sums of the floor of a linear function.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (n, m, a, b): (u64, u64, u64, u64) = input.read();
        out.line(floor_sum(n, m, a, b));
    }
}
