//! Library Checker: how many different subsequences are not empty.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let n = input.read();
    let count: Mint = count_distinct_subsequences(input.vec::<u64>(n));
    Printer::stdout().line(count - 1);
}
