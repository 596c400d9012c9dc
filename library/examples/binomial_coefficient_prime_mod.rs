//! Library Checker: binomial coefficients modulo a large prime.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (count, m) = input.read();
    let queries: Vec<(usize, usize)> = input.vec(count);
    let table = Factorials::new(queries.iter().map(|query| query.0).max().unwrap_or(0), m);
    // With no printing between them, the queries' cache misses overlap.
    let answers: Vec<u64> = queries.iter().map(|&(n, k)| table.binomial(n, k)).collect();
    out.join(answers, "\n");
}
