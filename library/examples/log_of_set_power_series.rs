//! Library Checker: the logarithm of a set power series.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n: u32 = input.read();
    Printer::stdout().line(set_log(&input.vec::<Mint>(1 << n)));
}
