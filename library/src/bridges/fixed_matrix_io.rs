//! Reading and printing `FixedMatrix`es, row by row.
//!
//! Needs: `fixed_matrix`, `printer`, `scanner`.

use super::fixed_matrix::FixedMatrix;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::io;

impl<T: Readable, const N: usize> Readable for FixedMatrix<T, N> {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        Self { rows: input.read() }
    }
}

impl<T: Printable, const N: usize> Printable for FixedMatrix<T, N> {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.separated(&self.rows, "\n");
    }
}
