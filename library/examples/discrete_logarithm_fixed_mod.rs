//! Library Checker: many logarithms to one primitive root.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (p, g) = input.read();
    let table = LogTable::new(g, p);
    for _ in 0..input.read::<usize>() {
        out.line(table.log(input.read()).expect("the value is a unit"));
    }
}
