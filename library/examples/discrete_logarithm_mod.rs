//! Library Checker: the least k with x^k = y modulo m.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (x, y, m) = input.read();
        match discrete_log(x, y, m) {
            Some(x) => out.line(x),
            None => out.line(-1),
        }
    }
}
