//! Library Checker: products of integers of any size.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, b): (BigInteger, BigInteger) = input.read();
        out.line(a * b);
    }
}
