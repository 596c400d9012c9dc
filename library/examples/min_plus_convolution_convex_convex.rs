//! Library Checker: the min-plus convolution of two convex sequences.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (n, m) = input.read();
    Printer::stdout().line(min_plus_convolution(&input.vec(n), &input.vec(m)));
}
