//! Library Checker: the Pfaffian of an alternating matrix.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = 2 * input.read::<usize>();
    Printer::stdout().line(Matrix::<Mint>::read(&mut input, n, n).pfaffian());
}
