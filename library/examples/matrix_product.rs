//! Library Checker: the product of two matrices.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m, k) = input.read();
    let (a, b) = (input.matrix::<Mint>(n, m), input.matrix::<Mint>(m, k));
    Printer::stdout().join(matrix_product(&a, &b), "\n");
}
