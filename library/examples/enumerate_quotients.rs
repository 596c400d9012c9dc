//! Library Checker: the distinct quotients of n, ascending.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let quotients: Vec<u64> = quotient_blocks(input.read()).map(|block| block.0).collect();
    out.line(quotients.len());
    out.join(quotients.iter().rev(), " ");
}
