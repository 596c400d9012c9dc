//! Library Checker: the sum of r^i i^d over i below n.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let (r, d, n): (Mint, usize, u64) = Scanner::stdin().read();
    Printer::stdout().line(exponential_polynomial_sum(&kth_powers(d as u64, d), r, n));
}
