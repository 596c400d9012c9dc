//! Library Checker: the inverse of a matrix.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n = input.read();
    match matrix_inv(&input.matrix::<Mint>(n, n)) {
        Some(inverse) => out.join(inverse, "\n"),
        None => out.line(-1),
    }
}
