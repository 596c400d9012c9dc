//! Library Checker: the Bell numbers.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let numbers: Vec<Mint> = bell_numbers(input.read());
    Printer::stdout().line(numbers);
}
