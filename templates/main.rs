use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n: u64 = input.read();
    out.line(n);
}
