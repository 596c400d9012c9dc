//! Library Checker: huge Stirling numbers of the first kind, modulo a small prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (count, p): (usize, u64) = input.read();
    let table = StirlingNumbers::new(p);
    for _ in 0..count {
        out.line(table.first(input.read(), input.read()));
    }
}
