//! Library Checker: the Bernoulli numbers B(0) … B(n) modulo 998244353.

use ntlib::*;

fn main() {
    let numbers: Vec<ModInt998244353> = bernoulli_numbers(Scanner::stdin().read());
    Printer::stdout().line(numbers);
}
