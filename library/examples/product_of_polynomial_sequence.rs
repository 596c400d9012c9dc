//! Library Checker: the product of many polynomials.

use ntlib::*;

type Mint = ModInt998244353;

fn main() {
    let mut input = Scanner::stdin();
    let mut factors: Vec<Vec<Mint>> = Vec::new();
    for _ in 0..input.read::<usize>() {
        let degree: usize = input.read();
        factors.push(input.vec(degree + 1));
    }
    Printer::stdout().line(poly_product(&factors));
}
