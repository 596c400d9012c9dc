//! Library Checker: the convolution over disjoint subsets.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = 1 << input.read::<u32>();
    let (a, b) = (input.vec::<Mint>(n), input.vec(n));
    Printer::stdout().line(subset_convolution(&a, &b));
}
