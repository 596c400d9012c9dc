//! Library Checker: a determinant modulo any number.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    DynModInt::set_modulus(m);
    Printer::stdout().line(Matrix::<DynModInt>::read(&mut input, n, n).det());
}
