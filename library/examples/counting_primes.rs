//! Library Checker: the number of primes up to n.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    out.line(prime_count(input.read()));
}
