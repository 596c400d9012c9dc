//! Library Checker: a row of Stirling numbers of the second kind.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let row: Vec<Mint> = stirling_second_row(Scanner::stdin().read());
    Printer::stdout().line(row);
}
