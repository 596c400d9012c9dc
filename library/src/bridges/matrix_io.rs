//! Reading and printing `Matrix`es, row by row.
//!
//! Needs: `matrix`, `printer`, `scanner`, `shapes`.

use super::matrix::Matrix;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use super::shapes::area;
use std::io;

impl<T> Matrix<T> {
    /// Reads it row by row.
    #[track_caller]
    pub fn read<R: io::Read>(input: &mut Scanner<R>, height: usize, width: usize) -> Self
    where
        T: Readable,
    {
        Self { height, width, entries: input.vec(area(height, width)) }
    }
}

impl<T: Printable> Printable for Matrix<T> {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.separated(self.rows(), "\n");
    }
}
