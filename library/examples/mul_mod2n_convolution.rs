//! Library Checker: the convolution over products of indices modulo a power of two.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = 1 << input.read::<u32>();
    Printer::stdout().line(multiplicative_convolution(&input.vec::<Mint>(n), &input.vec(n)));
}
