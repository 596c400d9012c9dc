//! Library Checker: a far term of a linear recurrence.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let (d, k) = input.read();
    Printer::stdout().line(recurrence_term(&input.vec::<Mint>(d), &input.vec(d), k));
}
