//! Library Checker: binomial coefficients of huge numbers, modulo any small number.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (count, m): (usize, u64) = input.read();
    let table = Binomials::new(m);
    for _ in 0..count {
        let (n, k) = input.read();
        out.line(table.binomial(n, k));
    }
}
