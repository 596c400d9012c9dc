//! Library Checker: the convolution over the lcm of the indices.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    let mut from_one = || [vec![Mint::new(0)], input.vec(n)].concat();
    Printer::stdout().line(&lcm_convolution(&from_one(), &from_one())[1..]);
}
