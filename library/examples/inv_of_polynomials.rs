//! Library Checker: the inverse of one polynomial modulo another.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, m) = input.read();
    let (f, g) = (Poly::<Mint>::read(&mut input, n), Poly::read(&mut input, m));
    match f.inv_mod(&g) {
        Some(inverse) => {
            out.line(inverse.len());
            out.line(inverse);
        }
        None => out.line(-1),
    }
}
