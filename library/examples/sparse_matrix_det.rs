//! Library Checker: the determinant of a matrix with few entries.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, k) = input.read();
    Printer::stdout().line(sparse_det(n, &input.vec::<(usize, usize, Mint)>(k)));
}
