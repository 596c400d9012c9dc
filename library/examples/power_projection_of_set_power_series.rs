//! Library Checker: a weighted sum of each power of a set power series.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m): (u32, usize) = input.read();
    let (s, weights) = (input.vec::<Mint>(1 << n), input.vec(1 << n));
    Printer::stdout().line(set_power_projection(&s, &weights, m));
}
