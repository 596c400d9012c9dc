//! Library Checker: the sum of the totients up to n.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    out.line(totient_sum(input.read()) % 998_244_353);
}
