//! Library Checker: the determinant of a matrix.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    Printer::stdout().line(matrix_det(&input.matrix::<Mint>(n, n)));
}
