//! Library Checker: a row of Stirling numbers of the first kind.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let row: Vec<Mint> = stirling_first_row(Scanner::stdin().read());
    Printer::stdout().line(row);
}
