//! Library Checker: how many subsets have each sum.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, limit) = input.read();
    let counts: Vec<Mint> = subset_sum_counts(&input.vec(n), limit);
    Printer::stdout().line(&counts[1..]);
}
