//! Reading and printing `Poly`s, the lowest coefficient first.
//!
//! Needs: `poly`, `printer`, `scanner`.

use super::poly::Poly;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::io;

impl<T: Readable> Poly<T> {
    /// Reads so many coefficients, the lowest first.
    #[track_caller]
    pub fn read<R: io::Read>(input: &mut Scanner<R>, terms: usize) -> Self {
        Self(input.vec(terms))
    }
}

impl<T: Printable> Printable for Poly<T> {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(&self.0);
    }
}
