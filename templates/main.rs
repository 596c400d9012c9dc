use ntlib::prelude::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n: usize = input.read();
    out.line(n);
}
