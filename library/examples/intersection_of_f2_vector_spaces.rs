//! Library Checker: the intersection of two spans under xor.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read() {
        let [a, b] = [(); 2].map(|_| (0..input.read()).map(|_| input.read()).collect::<XorBasis>());
        let common = a.intersection(&b);
        out.line((common.len(), common.vectors()));
    }
}
