//! Library Checker: a product in several variables whose exponents wrap around.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let (p, k) = input.read();
    DynModInt::set_modulus(p);
    let lengths: Vec<usize> = input.vec(k);
    let n = lengths.iter().product();
    let (f, g) = (input.vec::<DynModInt>(n), input.vec(n));
    Printer::stdout().line(multivariate_cyclic_convolution(&lengths, &f, &g));
}
