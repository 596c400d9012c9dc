//! Reading and printing `Fraction`s, as `3/4` or as an integer.
//!
//! Needs: `fraction`, `printer`, `scanner`.

use super::fraction::Fraction;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::io;

impl Readable for Fraction {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.parse()
    }
}

impl Printable for Fraction {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.numerator());
        if self.denominator() != 1 {
            out.print("/");
            out.print(self.denominator());
        }
    }
}
