//! Library Checker: a tower of b copies of a, modulo m.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, b, m): (u64, u64, u64) = input.read();
        // Past 64 levels only the parity of the height matters, and only for a = 0.
        let height = b.min(64 + b % 2);
        out.line(power_tower(&vec![a; height as usize], m));
    }
}
