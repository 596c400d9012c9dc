//! Library Checker: the prefix sums of a function's Dirichlet inverse, from its own.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let f = DirichletSums::<ModInt998244353>::new(input.read(), |_| input.read());
        out.line(f.inverse().to_vec());
    }
}
