//! Library Checker: all solutions of a linear system.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, m) = input.read();
    match matrix_solve(&input.matrix::<Mint>(n, m), &input.vec(n)) {
        Some(LinearSolutions { solution, kernel }) => {
            out.line(kernel.len());
            out.line(solution);
            out.join(kernel, "\n");
        }
        None => out.line(-1),
    }
}
