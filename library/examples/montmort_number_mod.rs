//! Library Checker: the numbers of derangements, modulo any number.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    DynModInt::set_modulus(m);
    Printer::stdout().line(&derangement_numbers::<DynModInt>(n)[1..]);
}
