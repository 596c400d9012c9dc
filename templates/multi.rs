use ntlib::prelude::*;

fn solve(input: &mut Scanner, out: &mut Printer) {
    let n: usize = input.read();
    out.line(n);
}

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let cases: usize = input.read();
    for _ in 0..cases {
        solve(&mut input, &mut out);
    }
}
