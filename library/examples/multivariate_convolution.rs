//! Library Checker: the product of two series in several variables.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let k = input.read();
    let lengths: Vec<usize> = input.vec(k);
    let n = lengths.iter().product();
    let (f, g) = (input.vec::<Mint>(n), input.vec(n));
    Printer::stdout().line(multivariate_convolution(&lengths, &f, &g));
}
