//! Library Checker: the quotient and remainder of two polynomials.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, m) = input.read();
    let (quotient, remainder) = poly_div_rem(&input.vec::<Mint>(n), &input.vec(m));
    out.line((quotient.len(), remainder.len()));
    out.line(quotient);
    out.line(remainder);
}
