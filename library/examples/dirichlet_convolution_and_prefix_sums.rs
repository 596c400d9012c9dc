//! Library Checker: the prefix sums of a Dirichlet product, from those of its factors.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let n = input.read();
        let f = DirichletSums::<ModInt998244353>::new(n, |_| input.read());
        let g = DirichletSums::new(n, |_| input.read());
        out.line(f.product(&g).to_vec());
    }
}
