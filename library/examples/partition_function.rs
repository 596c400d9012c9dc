//! Library Checker: the partition numbers.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let numbers: Vec<Mint> = partition_numbers(Scanner::stdin().read());
    Printer::stdout().line(numbers);
}
