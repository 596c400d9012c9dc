//! Library Checker: a square root of a power series with few terms.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, k) = input.read();
    let mut f = vec![Mint::new(0); n];
    input.vec::<(usize, Mint)>(k).into_iter().for_each(|(i, c)| f[i] = c);
    Printer::stdout().line_or(series_sqrt(&f, n), -1);
}
