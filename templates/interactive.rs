use ntlib::*;

fn ask(input: &mut Scanner, out: &mut Printer, query: u64) -> u64 {
    out.line(("?", query));
    out.flush();
    input.read()
}

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let n: u64 = input.read();
    let reply = ask(&mut input, &mut out, n);
    out.line(("!", reply));
}
