//! Library Checker: all solutions of a linear system modulo 2.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, m) = input.read();
    let (a, b) = (BitMatrix::read(&mut input, n, m), BitMatrix::read(&mut input, 1, n));
    match a.solve(&b[0].to_vec()) {
        Some(SolutionSpace { solution, kernel }) => {
            out.line(kernel.len());
            out.line(BitMatrix::from([vec![solution], kernel].concat()));
        }
        None => out.line(-1),
    }
}
