//! Reading and printing `BigInteger`s, in linear time.
//!
//! Needs: `big_integer`, `big_text`, `printer`, `scanner`.

use super::big_integer::BigInteger;
use super::big_text::parse_big;
use super::printer::{Printable, Printer};
use super::scanner::{Readable, Scanner};
use std::io;

impl Readable for BigInteger {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        const MOST_SHOWN: usize = 40;
        let token = input.token("BigInteger");
        match parse_big(token) {
            Ok(value) => Self(value),
            Err(error) => {
                let start = String::from_utf8_lossy(&token[..token.len().min(MOST_SHOWN)]);
                panic!("cannot read {:?} as BigInteger: {}", start, error)
            }
        }
    }
}

impl Printable for BigInteger {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        #[cfg(feature = "fast-io")]
        return super::big_printing::print_by_limbs(&self.0, out);
        #[cfg(not(feature = "fast-io"))]
        write!(out, "{}", self);
    }
}
