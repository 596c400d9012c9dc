//! Library Checker: the sum of r^i i^d over all i.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let (r, d): (Mint, usize) = Scanner::stdin().read();
    Printer::stdout().line(exponential_polynomial_limit(&kth_powers(d as u64, d), r));
}
