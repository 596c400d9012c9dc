//! Reading and printing `MinPlus` and `MaxPlus`.
//!
//! Needs: `printer`, `scanner`, `tropical`.

use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use super::tropical::{MaxPlus, MinPlus};
use std::io;

macro_rules! tropical_io {
    ($name:ident, $shown:expr) => {
        impl Readable for $name {
            fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
                Self(input.read())
            }
        }

        impl Printable for $name {
            fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
                match self.value() {
                    Some(length) => out.print(length),
                    None => out.print($shown),
                }
            }
        }
    };
}

tropical_io!(MinPlus, "INF");
tropical_io!(MaxPlus, "-INF");
