//! Library Checker: k-th roots modulo a prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (k, y, p) = input.read();
        match kth_root_mod(y, k, p) {
            Some(x) => out.line(x),
            None => out.line(-1),
        }
    }
}
