//! Library Checker: integer k-th roots.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, k) = input.read();
        out.line(iroot(a, k));
    }
}
