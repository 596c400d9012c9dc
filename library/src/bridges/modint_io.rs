//! Reading and printing modular integers.
//!
//! Needs: `modint`, `printer`, `scanner`.

use super::modint::{DynModInt, ModInt, ModInt64};
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::io;

impl<const M: u32> Readable for ModInt<M> {
    #[inline(always)]
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.integer::<u64, Self>()
    }
}

impl<const M: u32> Printable for ModInt<M> {
    #[inline(always)]
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}

impl Readable for DynModInt {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.integer::<u64, Self>()
    }
}

impl Printable for DynModInt {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}

impl<const M: u64> Readable for ModInt64<M> {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.integer::<u64, Self>()
    }
}

impl<const M: u64> Printable for ModInt64<M> {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}
