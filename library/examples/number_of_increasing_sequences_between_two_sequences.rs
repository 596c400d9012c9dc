//! Library Checker: how many non-decreasing sequences lie between two others.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (n, _): (usize, u64) = input.read();
    let (starts, ends): (Vec<u64>, Vec<u64>) = (input.vec(n), input.vec(n));
    let bounds: Vec<_> = (0..n).map(|i| starts[i]..ends[i]).collect();
    let count: Mint = count_monotone_sequences(&bounds);
    Printer::stdout().line(count);
}
