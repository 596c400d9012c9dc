//! Library Checker: the convolution over products of indices modulo a prime.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let p = input.read();
    Printer::stdout().line(multiplicative_convolution(&input.vec::<Mint>(p), &input.vec(p)));
}
