//! Library Checker: many logarithms to one primitive root.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (p, g, count) = input.read();
    let table = LogTable::new(g, p);
    let log = |x| table.log(x).expect("the value is a unit");
    // With no printing between them, the queries' cache misses overlap.
    let logs: Vec<u64> = input.vec(count).into_iter().map(log).collect();
    out.join(logs, "\n");
}
