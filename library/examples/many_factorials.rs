//! Library Checker: the factorials of many large numbers.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let count = input.read();
    let factorials: Vec<Mint> = factorials_of(&input.vec(count));
    Printer::stdout().join(factorials, "\n");
}
