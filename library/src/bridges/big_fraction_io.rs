//! Reading and printing `BigFraction`s.
//!
//! Needs: `big_fraction`, `printer`, `scanner`.

use super::big_fraction::BigFraction;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::io;

impl Readable for BigFraction {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.parse()
    }
}

impl Printable for BigFraction {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        write!(out, "{}", self);
    }
}
