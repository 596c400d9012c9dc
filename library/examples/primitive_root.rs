//! Library Checker: a primitive root of each prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        out.line(primitive_root(input.read()).expect("every prime has one"));
    }
}
