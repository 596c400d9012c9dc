use ntlib::prelude::*;

fn ask(input: &mut Scanner, out: &mut Printer, query: i64) -> i64 {
    out.line(("?", query));
    out.flush();
    input.read()
}

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n = input.read();
    let reply = ask(&mut input, &mut out, n);
    out.line(("!", reply));
}
