//! Library Checker: which numbers are prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        out.line(if is_prime(input.read()) { "Yes" } else { "No" });
    }
}
