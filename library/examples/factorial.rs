//! Library Checker: a few factorials of large numbers.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        out.line(factorial_mod(input.read(), 998_244_353));
    }
}
