//! Library Checker: Gaussian binomial coefficients modulo a prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (count, m, q): (usize, u64, u64) = input.read();
    DynModInt::set_modulus(m);
    let queries: Vec<(usize, usize)> = input.vec(count);
    let limit = queries.iter().map(|query| query.0).max().unwrap_or(0);
    let table = QBinomials::new(limit, DynModInt::new(q));
    Printer::stdout().join(queries.iter().map(|&(n, k)| table.binomial(n, k)), "\n");
}
