//! Library Checker: the irreducible factors of a polynomial modulo a prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (degree, p): (usize, u64) = input.read();
    DynModInt::set_modulus(p);
    let factors = poly_factorize(&input.vec::<DynModInt>(degree + 1));
    out.line(factors.len());
    for (factor, multiplicity) in factors {
        out.line((multiplicity, factor.len() - 1, factor));
    }
}
