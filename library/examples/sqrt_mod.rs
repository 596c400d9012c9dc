//! Library Checker: square roots modulo a prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (y, p) = input.read();
        match sqrt_mod_prime(y, p) {
            Some(x) => out.line(x),
            None => out.line(-1),
        }
    }
}
