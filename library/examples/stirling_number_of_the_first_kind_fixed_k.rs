//! Library Checker: a column of Stirling numbers of the first kind.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let (n, k) = Scanner::stdin().read();
    let column: Vec<Mint> = stirling_first_column(n, k);
    Printer::stdout().line(&column[k..]);
}
