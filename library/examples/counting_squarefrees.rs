//! Library Checker: the number of squarefree numbers up to n.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    out.line(squarefree_count(input.read()));
}
